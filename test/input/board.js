// The pages and checks that the tests of input and of the page's life share.
import { $$, at, expect, fixture, mouse, orderOf, settled, until } from '../support/index.js';

export const CSS = `
  body { --drag-duration: 30ms }
  main { display: flex; align-items: start; gap: 40px; padding: 20px }
  sortable-list { width: 260px }
  drag-item { box-sizing: border-box; min-height: 50px; margin-bottom: 10px; padding: 10px; background: #cde }`;

/** Items with one-letter ids. `inner` gives some of them more content: `{ a: '<input>' }`. */
export const items = (ids, inner = {}) => [...ids].map((id) => `<drag-item id="${id}">${id} ${inner[id] ?? ''}</drag-item>`).join('');

/** `#L` holds a to d, and `#M` holds x and y. */
export const board = ({ attributes = '', inner, css = '', after = '' } = {}) =>
  fixture(`<main>
    <sortable-list id="L" group="g" ${attributes}>${items('abcd', inner)}</sortable-list>
    <sortable-list id="M" group="g">${items('xy', inner)}</sortable-list>${after}</main>`, CSS + css);

export const order = (list = '#L') => orderOf(list).join('');
export const above = (item) => at(item, 0.8, 0.15);
export const below = (item) => at(item, 0.8, 0.85);
export const isDragging = () => $$('[dragging]').length > 0;

const TRACES = '[dragging], [settling], [over], [active], [refused], [popover], [drag-placeholder], [drag-indicator], [drag-preview], drag-item[style]';

export async function expectAtRest(...detached) {
  await settled();
  // The page does not list the animations of what has left it.
  await until(() => !detached.some((element) => element.matches('[settling]')));
  const elements = [document.body, ...detached].flatMap((root) => [root, ...$$('*', root)]);
  expect(elements.filter((element) => element.matches(TRACES))).to.eql([]);
}

/** The kit still works: the first two items of a list can change places. */
export async function expectToSort(list = '#M') {
  const [first, second, ...rest] = order(list);
  await mouse.drag(`#${first}`, below(`#${second}`));
  expect(order(list)).to.equal([second, first, ...rest].join(''));
}
