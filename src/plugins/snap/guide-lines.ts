// The lines that show what the held item is in line with.
import { type Box, boxAt, edge, union } from '../../geometry/box.js';
import { type Axis, add, across, distance, subtract, times } from '../../geometry/vector.js';
import { type ActiveDrag, createKitNode, drawBox, pointAt } from '../../toolkit.js';

/** A line that crosses `axis` at `line`, and runs the length of `span`. It is in terms of the drag's offset. */
export interface Guide {
  axis: Axis;
  line: number;
  span: Box;
}

const THICKNESS = 1;
const STYLES = /* css */ `
  :host { border: 0; padding: 0; overflow: visible; background: #e0218a; forced-color-adjust: none }
  :host::backdrop { display: none }
  @media (forced-colors: active) { :host { background: Highlight } }
`;

const nodesByDrag = new WeakMap<ActiveDrag, HTMLElement[]>();

function nodesOf(drag: ActiveDrag): HTMLElement[] {
  const known = nodesByDrag.get(drag);
  if (known) return known;
  const nodes: HTMLElement[] = [];
  nodesByDrag.set(drag, nodes);
  drag.signal.addEventListener('abort', () => nodes.forEach((node) => node.remove()));
  return nodes;
}

/** Targets that share a line get one guide between them. */
function joined(guides: Guide[]): Guide[] {
  const result: Guide[] = [];
  for (const guide of guides) {
    const same = result.find(({ axis, line }) => axis === guide.axis && Math.abs(line - guide.line) < 1);
    if (same) same.span = union(same.span, guide.span);
    else result.push({ ...guide });
  }
  return result;
}

/** Only its ends are mapped to the viewport, so it is as thin at any zoom. */
function draw(drag: ActiveDrag, node: HTMLElement, { axis, line, span }: Guide): void {
  const along = across(axis);
  const [start, end] = [-1, 1].map((side) =>
    pointAt(drag, { ...span, [axis]: line, [along]: edge(span, along, side) }),
  );
  const way = subtract(end, start);
  const box = boxAt(times(add(start, end), 0.5), { x: distance(way), y: THICKNESS });
  node.setAttribute('drag-guide', axis);
  drawBox(node, drag.from?.container ?? drag.item, box, (Math.atan2(way.y, way.x) * 180) / Math.PI);
}

export function showGuides(drag: ActiveDrag, guides: Guide[]): void {
  const nodes = nodesOf(drag);
  const lines = joined(guides);
  for (const spare of nodes.splice(lines.length)) spare.remove();
  for (const [i, guide] of lines.entries()) {
    nodes[i] ??= createKitNode(drag.item, 'drag-guide', STYLES);
    draw(drag, nodes[i], guide);
  }
}
