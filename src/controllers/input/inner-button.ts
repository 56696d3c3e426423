import { INTERACTIVE } from '../model/move-control.js';

/** The controls that a component draws itself, also through the components that it is built from. */
function controlsDrawnBy(host: Element): Element[] {
  const parts = [...(host.shadowRoot?.querySelectorAll('*') ?? [])];
  return parts.flatMap((part) => (part.matches(`${INTERACTIVE},[tabindex]`) ? [part] : controlsDrawnBy(part)));
}

/** Whether an element is the real button of a component, and so stands for it. Of several, none does. */
export function isInnerButton(element: Element, host: Element): boolean {
  const controls = controlsDrawnBy(host);
  return controls.length === 1 && controls[0] === element;
}
