// A template engine marks the ends of a loop with comments or empty text, and loses track of what is put outside them.
import { kitNodes } from './kit-nodes.js';
import { isWhiteSpace } from './lineage.js';

/** The next node that is neither white space, which moves with inline items, nor the kit's. */
export function nextLandmark(node: Node): Node | undefined {
  let next = node.nextSibling;
  while (next && (isWhiteSpace(next) || kitNodes.has(next))) next = next.nextSibling;
  return next ?? undefined;
}
