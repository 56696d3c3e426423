import { type Box, boxAt, edge, intersection } from '../../geometry/box.js';
import { flowAt, inLine } from '../../geometry/flow.js';
import { across, clamp, extent, invert, transform, untransform } from '../../geometry/vector.js';
import { spaceInside, zoomOf } from '../core/space.js';
import { createKitNode } from '../preview/sheets.js';
import { visibleBoxOf } from '../preview/visible.js';
import type { Slot } from './slots.js';

const THICKNESS = 2;
const LOOKS = /* css */ `
  :host { border: 0; padding: 0; background: Highlight; forced-color-adjust: none; pointer-events: none }
  :host::backdrop { display: none }
`;

/** The thin box between two slots, or at the end of a line of them, that marks a place. Like them, it is in the host's own pixels. */
export function lineBox(host: HTMLElement, slots: Slot[], index: number): Box {
  const [space, visible] = [spaceInside(host), visibleBoxOf(host)];
  const view = boxAt(untransform(space, visible), extent(invert(space), visible.size));
  if (!slots.length) return { ...view, size: { x: view.size.x, y: THICKNESS } };
  const boxes = slots.map(({ box }) => box);
  const next = slots.findIndex((slot) => slot.index >= index);
  const at = next < 0 ? slots.length - 1 : next;
  const { axis, sign } = flowAt(boxes, at);
  const [box, previous] = [boxes[at], boxes[at - 1]];
  let position = edge(box, axis, next < 0 ? sign : -sign);
  if (next > 0 && inLine(box, previous, axis)) position = (position + edge(previous, axis, sign)) / 2;
  const cross = across(axis);
  const shown = intersection(box, view);
  return {
    ...shown,
    [axis]: clamp(position, edge(view, axis, -1), edge(view, axis, 1)),
    size: { ...shown.size, [axis]: THICKNESS, [cross]: shown.size[cross] },
  };
}

/** The indicator of `sort="line"`. In the top layer, it takes no room in any layout. */
export class Line {
  readonly element: HTMLElement;

  constructor(near: Element) {
    this.element = createKitNode(near, 'drag-indicator', LOOKS);
    this.element.popover = 'manual';
    this.element.ariaHidden = 'true';
  }

  show(host: HTMLElement, box: Box): void {
    const { element } = this;
    if (element.parentNode !== host) host.appendChild(element).showPopover();
    // The top layer keeps the host's zoom, but not its transforms.
    const space = spaceInside(host);
    const { a, b, c, d } = space;
    const { x, y } = transform(space, box);
    const matrix = [a, b, c, d, x, y].map((each) => each / zoomOf(host));
    element.style.cssText = `position:fixed;margin:0;inset:0 auto auto 0;width:${box.size.x}px;height:${box.size.y}px;translate:-50% -50%;transform:matrix(${matrix})`;
  }
}
