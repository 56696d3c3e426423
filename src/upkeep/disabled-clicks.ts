// A disabled form control cuts the path of real mouse events from inside it, so that no delegated listener, and so
// none of React's, hears a button in a disabled list. The list's shadow root still hears them, and passes them on.
import { isElement, rootOf } from '../dom/tree.js';

const CUT_EVENTS = ['mousedown', 'mouseup', 'click', 'dblclick', 'auxclick'];

/** The copy sets out from the list, so that no listener inside hears it twice, and no link or checkbox acts twice. */
function passOn(event: Event): void {
  const { host } = event.currentTarget as ShadowRoot;
  const innerPath = event.composedPath();
  if (innerPath.includes(host)) return;
  const { target } = event;
  const copy = new (event.constructor as typeof MouseEvent)(event.type, event);
  const composedPath = (): EventTarget[] => [...innerPath, ...Event.prototype.composedPath.call(copy)];
  const findTarget = (): EventTarget | null => {
    // Outside the list's own tree, the browser names a component that is around it.
    const named = Reflect.get(Event.prototype, 'target', copy);
    if (named === host) return target;
    return composedPath().find((node) => isElement(node) && rootOf(node) === rootOf(named as Node)) ?? named;
  };
  Object.defineProperties(copy, { composedPath: { value: composedPath }, target: { get: findTarget } });
  if (event.defaultPrevented) copy.preventDefault();
  if (!host.dispatchEvent(copy)) event.preventDefault();
}

export function passOnCutClicks({ shadowRoot }: HTMLElement): void {
  for (const type of CUT_EVENTS) shadowRoot?.addEventListener(type, passOn);
}
