import { createKitNode } from '../../dom/new-nodes.js';
import { spaceInside, zoomOf } from '../../dom/space.js';
import { showOnTop } from '../../dom/top-layer.js';
import { visibleBoxOf } from '../../dom/visible.js';
import { type Box, boxAt, edge, intersection } from '../../geometry/box.js';
import { flowAt, inLine } from '../../geometry/flow.js';
import { clamp, extent, invert, transform, untransform } from '../../geometry/vector.js';
import type { Slot } from '../drag/slots.js';

const THICKNESS = 2;
const STYLES = /* css */ `
  :host { border: 0; padding: 0; background: Highlight; forced-color-adjust: none; pointer-events: none }
  :host::backdrop { display: none }
`;

/** The thin box between two slots, or at the end of a line of them, that marks a place. Like them, it is in the host's own pixels. */
function lineBox(host: HTMLElement, slots: Slot[], index: number): Box {
  const space = spaceInside(host);
  const visible = visibleBoxOf(host);
  const view = boxAt(untransform(space, visible), extent(invert(space), visible.size));
  if (!slots.length) return boxAt(view, { x: view.size.x, y: THICKNESS });

  const boxes = slots.map(({ box }) => box);
  const next = slots.findIndex((slot) => slot.index >= index);
  const isAtEnd = next < 0;
  const at = isAtEnd ? slots.length - 1 : next;
  const { axis, sign } = flowAt(boxes, at);
  let position = edge(boxes[at], axis, isAtEnd ? sign : -sign);
  if (next > 0 && inLine(boxes[at], boxes[at - 1], axis)) position = (position + edge(boxes[at - 1], axis, sign)) / 2;
  const line = intersection(boxes[at], view);
  line[axis] = clamp(position, edge(view, axis, -1), edge(view, axis, 1));
  line.size[axis] = THICKNESS;
  return line;
}

/** The indicator of `sort="line"`. In the top layer, it takes no room in any layout. */
export function createLine(near: Element): HTMLElement {
  const line = createKitNode(near, 'drag-indicator', STYLES);
  line.ariaHidden = 'true';
  return line;
}

export function showLine(line: HTMLElement, host: HTMLElement, slots: Slot[], index: number): void {
  const box = lineBox(host, slots, index);
  if (line.parentNode !== host) showOnTop(host.appendChild(line));
  // The top layer keeps the host's zoom, but not its transforms.
  const space = spaceInside(host);
  const { x, y } = transform(space, box);
  const matrix = [space.a, space.b, space.c, space.d, x, y].map((each) => each / zoomOf(host));
  line.style.cssText = `position:fixed;margin:0;inset:0 auto auto 0;width:${box.size.x}px;height:${box.size.y}px;translate:-50% -50%;transform:matrix(${matrix.join()})`;
}
