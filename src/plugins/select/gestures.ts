// The clicks, taps and keys that select.
import { canDrag, isDragUnderWay, itemOf, lineage, moveControlOf } from '../../toolkit.js';
import { itemsOfScope, reflect, scopeOf, select } from './selection.js';

/** A click on one of these is theirs. */
const CONTROLS = 'a[href],button,input,select,textarea,summary,label,[contenteditable],[role=button]';
const ARROWS: Record<string, number> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };

/** Where each scope's next range starts. */
const anchors = new WeakMap<Element, WeakRef<HTMLElement>>();
/** Safari says `mouse` in the click of a tap, so the press is asked. */
let isMouse = false;

const anchorAt = (item: HTMLElement): unknown => anchors.set(scopeOf(item)!, new WeakRef(item));

const isSelectable = (item: HTMLElement): boolean =>
  canDrag(item) && (item.checkVisibility?.() ?? item.getClientRects().length > 0);

export function toggle(item: HTMLElement): void {
  anchorAt(item);
  select(item, (selection) =>
    selection.includes(item) ? selection.filter((other) => other !== item) : [...selection, item],
  );
}

function selectRange(item: HTMLElement, keepsOthers?: boolean): void {
  const scope = scopeOf(item)!;
  const items = itemsOfScope(scope);
  if (!items.includes(anchors.get(scope)?.deref() as HTMLElement)) anchorAt(item);
  const [first, last] = [anchors.get(scope)!.deref()!, item].map((end) => items.indexOf(end)).sort((a, b) => a - b);
  select(item, (selection) => [
    ...(keepsOthers ? selection : []),
    ...items.slice(first, last + 1).filter(isSelectable),
  ]);
}

/** The selectable item that an event is about, with the elements from its target up to that item. */
function aimOf(event: Event): { item: HTMLElement; inside: HTMLElement[] } | undefined {
  const target = event.composedPath()[0] as HTMLElement;
  const item = target.nodeType === 1 && !event.defaultPrevented && !isDragUnderWay() && itemOf(target);
  if (!item || !scopeOf(item) || !canDrag(item)) return undefined;
  const path = lineage(target);
  return { item, inside: path.slice(0, path.indexOf(item) + 1) };
}

const isOnOwnControl = (inside: HTMLElement[], moveControl: HTMLElement): boolean =>
  inside.some((element) => element !== moveControl && element.matches(CONTROLS));

function onClick(event: MouseEvent): void {
  const isByMouse = isMouse;
  isMouse = false;
  const aim = aimOf(event);
  if (!aim) return;
  const { item, inside } = aim;
  const control = moveControlOf(item);
  const isToggle = inside.some((element) => element.matches('[data-select]'));
  const adds = event.ctrlKey || event.metaKey;
  if (!isToggle && isOnOwnControl(inside, control)) return;
  if (event.shiftKey) selectRange(item, adds || isToggle);
  else if (isToggle || adds) toggle(item);
  // A plain click on the move control picks the item up.
  else if (inside.includes(control)) return;
  else if (!isByMouse && event.isTrusted) toggle(item);
  else {
    anchorAt(item);
    return void select(item, () => []);
  }
  reflect(item);
  if (!isToggle) control.focus({ preventScroll: true });
}

/** Keeps Shift from selecting text, and Firefox from selecting table cells. */
function onMouseDown(event: MouseEvent): void {
  const aim = (event.shiftKey || event.ctrlKey || event.metaKey) && aimOf(event);
  if (aim && !isOnOwnControl(aim.inside, moveControlOf(aim.item))) event.preventDefault();
}

function extend(item: HTMLElement, key: string): void {
  const scope = scopeOf(item)!;
  const items = itemsOfScope(scope);
  const isMirrored = /Left|Right/.test(key) && getComputedStyle(scope).direction === 'rtl';
  const step = isMirrored ? -ARROWS[key] : ARROWS[key];
  let index = items.indexOf(item) + step;
  while (items[index] && !isSelectable(items[index])) index += step;
  const next = items[index] ?? item;
  if (!item.hasAttribute('selected') || !anchors.get(scope)?.deref()?.hasAttribute('selected')) anchorAt(item);
  moveControlOf(next).focus();
  selectRange(next);
}

function onKeyDown(event: KeyboardEvent): void {
  const aim = aimOf(event);
  if (!aim || event.altKey || aim.inside[0] !== moveControlOf(aim.item)) return;
  const { item } = aim;
  const { key, shiftKey } = event;
  const adds = event.ctrlKey || event.metaKey;
  if ((key === ' ' || key === 'Enter') && (adds || shiftKey)) {
    if (shiftKey) selectRange(item, adds);
    else if (!event.repeat) toggle(item);
    // Firefox clicks a button when Space comes up, whatever happened to its keydown.
    if (key === ' ') item.addEventListener('keyup', blockSpace);
  } else if (shiftKey && key in ARROWS) extend(item, key);
  else if (adds && key.toLowerCase() === 'a') select(item, () => itemsOfScope(scopeOf(item)!).filter(isSelectable));
  else if (key !== 'Escape' || !select(item, () => [])) return;
  event.preventDefault();
}

function blockSpace(event: KeyboardEvent): void {
  if (event.key !== ' ') return;
  event.preventDefault();
  (event.currentTarget as HTMLElement).removeEventListener('keyup', blockSpace);
}

export function listenForGestures(root: Document | ShadowRoot): void {
  root.addEventListener('pointerdown', (event) => (isMouse = (event as PointerEvent).pointerType === 'mouse'), true);
  root.addEventListener('mousedown', onMouseDown as EventListener);
  root.addEventListener('click', onClick as EventListener);
  root.addEventListener('keydown', onKeyDown as EventListener);
}
