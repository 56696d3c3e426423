// A template engine marks the ends of a loop with comments or empty text, and loses track of what is put outside them.
import { kitNodes } from './kit-nodes.js';
import { isWhiteSpace } from './move-node.js';
import { isText } from './tree.js';

/** As in `<!--]-->`, `<!-- /ko -->`, `<!-- end for -->` and `<!--[if ENDBLOCK]><![endif]-->`. */
const CLOSING = /^\s*(\/|]|end|\[if end)/i;

/** The next node that is neither white space, which moves with inline items, nor the kit's. */
export function nextLandmark(node: Node): Node | undefined {
  let next = node.nextSibling;
  while (next && (isWhiteSpace(next) || kitNodes.has(next))) next = next.nextSibling;
  return next ?? undefined;
}

const isMarker = (node: Node | undefined): node is CharacterData =>
  !!node && (node.nodeType === Node.COMMENT_NODE || (isText(node) && !node.data));

/** The second of two markers with nothing between them. */
export function endOfEmptyLoop(parent: ParentNode): Node | undefined {
  const ends = [...parent.childNodes].filter(isMarker).map(nextLandmark).filter(isMarker);
  // Other comments may stand for anything, so they count only at the very end.
  return ends.find(({ data }) => CLOSING.test(data)) ?? ends.findLast((end) => isText(end) || !nextLandmark(end));
}
