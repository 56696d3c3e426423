// Where a template engine's loop ends, when it has rendered nothing.
import { nextLandmark } from './landmarks.js';
import { isText } from './tree.js';

/** As in `<!--]-->`, `<!-- /ko -->`, `<!-- end for -->` and `<!--[if ENDBLOCK]><![endif]-->`. */
const CLOSING = /^\s*(\/|]|end|\[if end)/i;

const isMarker = (node: Node | undefined): node is CharacterData =>
  !!node && (node.nodeType === Node.COMMENT_NODE || (isText(node) && !node.data));

/** The second of two markers with nothing between them. */
export function endOfEmptyLoop(parent: ParentNode): Node | undefined {
  const ends = [...parent.childNodes].filter(isMarker).map(nextLandmark).filter(isMarker);
  // Other comments may stand for anything, so they count only at the very end.
  return ends.find(({ data }) => CLOSING.test(data)) ?? ends.findLast((end) => isText(end) || !nextLandmark(end));
}
