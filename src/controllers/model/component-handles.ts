// A design system's button is a component around a real <button>. As a handle, that inner one takes the focus.
import { windowOf } from '../../dom/tree.js';
import { ownText } from './item.js';
import { refreshAll } from './registry.js';

const FOCUSABLE = 'button,[tabindex]';

const awaitedTags = new Set<string>();
const awaitedHandles = new WeakSet<Element>();

/** The button that is all of a component. A title bar with a close button in it has none. */
export function innerButtonOf({ shadowRoot }: Element): HTMLElement | undefined {
  if (!shadowRoot) return undefined;
  const parts = [...shadowRoot.querySelectorAll<HTMLElement>('*')];
  const [button, another] = parts.filter((part) => part.matches(FOCUSABLE) || innerButtonOf(part));
  if (!button || another || ownText(shadowRoot, '', `style,${FOCUSABLE},${button.localName}`)) return undefined;
  const hasContentBeside = parts.some((part) => part.localName === 'slot' && !button.contains(part));
  return hasContentBeside ? undefined : (innerButtonOf(button) ?? button);
}

/** A component may be defined late, and renders a moment after that. */
function awaitComponent(handle: HTMLElement, lookAgain: () => void): void {
  const tag = handle.localName;
  if (!tag.includes('-') || awaitedHandles.has(handle)) return;
  const registry = windowOf(handle).customElements;
  if (registry.get(tag)) {
    awaitedHandles.add(handle);
    setTimeout(lookAgain);
  } else if (!awaitedTags.has(tag)) {
    // The tag may never be defined, so the wait must hold no element.
    awaitedTags.add(tag);
    void registry.whenDefined(tag).then(refreshAll);
  }
}

export function buttonOf(handle: HTMLElement, lookAgain: () => void): HTMLElement | undefined {
  const button = innerButtonOf(handle);
  if (!button) awaitComponent(handle, lookAgain);
  return button;
}
