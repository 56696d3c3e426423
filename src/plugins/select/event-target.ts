// Which selectable item a click or a key is about.
import { canDrag, isDragUnderWay, itemOf, lineage } from '../../toolkit.js';
import { scopeOf } from './scope.js';

/** A click on one of these is theirs. */
export const CONTROLS = 'a[href],button,input,select,textarea,summary,label,[contenteditable],[role=button]';

export interface SelectionTarget {
  item: HTMLElement;
  scope: HTMLElement;
  /** The elements from the event's target up to the item, both included. */
  path: HTMLElement[];
}

/** Undefined if the event is not one that may select. */
export function selectionTargetOf(event: Event): SelectionTarget | undefined {
  const target = event.composedPath()[0] as HTMLElement;
  if (target.nodeType !== Node.ELEMENT_NODE || event.defaultPrevented || isDragUnderWay()) return undefined;
  const item = itemOf(target);
  if (!item) return undefined;
  const scope = scopeOf(item);
  if (!scope || !canDrag(item)) return undefined;
  const path = lineage(target);
  return { item, scope, path: path.slice(0, path.indexOf(item) + 1) };
}

export const hasCtrlOrMeta = (event: MouseEvent | KeyboardEvent): boolean => event.ctrlKey || event.metaKey;
