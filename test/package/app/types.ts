// Compiles only if each marked line is an error and no other is.
import { DragController, configure, moveItem, use, type DropDetail, type OutsideDropDetail } from 'dragwell';
import { load } from 'dragwell/auto';

void load('history').then(({ configure, undo }) => undo() && configure({}));
// @ts-expect-error only that plug-in has it
void load().then(({ undo }) => undo);
// @ts-expect-error no such plug-in
void load('histroy');

const list = document.createElement('sortable-list');
list.sort = 'line';
// @ts-expect-error no such keyword
list.sort = 'sideways';
// @ts-expect-error a zone's option
list.effect = 'remove';
list.value = moveItem(list.value, 0, 1);
// @ts-expect-error the value is an array
list.value = 'a b';
list.required = list.checkValidity() && list.validity.valueMissing;

const item = document.querySelector('drag-item')!;
item.x = '50%';
item.x satisfies number;
// @ts-expect-error no such axis
item.axis = 'z';

document.addEventListener('drag-drop', ({ detail }) => {
  detail satisfies DropDetail;
  detail.waitUntil(Promise.resolve(detail.to?.index));
  // @ts-expect-error no such field
  void detail.newIndex;
  // @ts-expect-error a free item comes from no place
  void detail.from.index;
});
document.addEventListener('drag-drop', ({ detail }) => detail.item.id);
document.addEventListener('drag-drop', ({ detail }: CustomEvent<DropDetail | OutsideDropDetail>) => {
  // @ts-expect-error a drop from outside has no item
  void detail.item.id;
  if (detail.item === null) detail.files satisfies File[];
  else detail.item satisfies HTMLElement;
});
// @ts-expect-error only a drop can wait
list.addEventListener('drag-start', ({ detail }) => detail.waitUntil);

new DragController(document.createElementNS('http://www.w3.org/2000/svg', 'circle'), { axis: 'x' });
// @ts-expect-error no such option
new DragController(item, { direction: 'x' });

configure({ defaults: { grip: true }, messages: { move: 'Shift {label}' } });
// @ts-expect-error no such message
configure({ messages: { shift: 'Shift {label}' } });

use({ name: 'level', move: (drag, { x }) => ({ x, y: drag.offset.y }) });
// @ts-expect-error the hook returns a point
use({ name: 'level', move: () => 0 });
