// `tree`, `max-depth` and `leaf`.
import { type ActiveDrag, type Message, labelOf, translate, use } from '../toolkit.js';
import { cleanUpBranches, showBranch, supplyBranch, watchTree } from './tree/branches.js';
import { closeUnusedBranches, openAround, openOnHover } from './tree/opening.js';
import { canEnterNode, offerNodes, placeByKey, placeByPointer } from './tree/places.js';
import { isLeaf, isTree, levelOf, maxDepthOf, nodeAround, treeAccepts, treeOf, trees } from './tree/shape.js';

declare module '../types/options.js' {
  interface ListOptions {
    /**
     * Makes this list and those nested in its items one tree: a node can be dropped before, after or inside any other.
     * @default false
     */
    tree: boolean;
    /** The most levels that a `tree` may have, its own list being the first. */
    maxDepth: number | string | null;
  }
  interface ItemOptions {
    /**
     * In a `tree`, nothing can be dropped inside it.
     * @default false
     */
    leaf: boolean;
  }
}

declare module '../types/events.js' {
  interface DragwellEventMap {
    /** On a node of a tree, when a drag opens or closes it. Cancel it to do that yourself. */
    'node-toggle': CustomEvent<{ open: boolean }>;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** The `place` in a tree. Values: `place`, `level`. */
    level: Message;
    /** The `place` in a nested list of a tree. Values: `place`, and `target`, the parent's label. */
    inside: Message;
  }
}

/** Adds the level, and the parent node, to the words for a place in a tree. */
function describeLevel({ to, from }: ActiveDrag, words: string, isHome: boolean): string {
  const described = isHome ? from : (to ?? from);
  const list = described?.container;
  if (!list || !treeOf(list)) return words;
  const place = translate(list, 'level', { place: words, level: levelOf(list) });
  const parent = nodeAround(list);
  if (!parent) return place;
  const target = labelOf(parent);
  // A list that goes by its node's name, as one with no name does, has said it already.
  if (list.ariaLabel === target || !list.matches('[aria-label],[aria-labelledby],[title]')) return place;
  return translate(list, 'inside', { place, target });
}

use({
  name: 'tree',
  options: [isTree, maxDepthOf, isLeaf],
  messages: { level: '{place}, level {level}', inside: 'inside {target}, {place}' },
  setup: watchTree,
  branch: supplyBranch,
  accepts: treeAccepts,
  // Nodes that made way would slide from under a pointer that is aiming inside them.
  showsLine: (list) => trees.size > 0 && treeOf(list) !== undefined,
  place(drag, proposed, isPointed) {
    if (trees.size === 0) return proposed;
    if (isPointed) {
      const place = proposed && treeOf(proposed.container) ? placeByPointer(drag, proposed) : proposed;
      openOnHover(drag, place);
      return place;
    }
    // A key or a button ends any hover, and opens its way at once.
    openOnHover(drag, null);
    if (proposed) openAround(drag, proposed.container);
    return proposed;
  },
  needsPickUp: canEnterNode,
  key: placeByKey,
  offer: offerNodes,
  drop(drag) {
    if (drag.to) openAround(drag, drag.to.container);
    // An item can only settle and take the focus in a list that is shown.
    if (drag.to) showBranch(drag.to.container);
  },
  end(drag) {
    closeUnusedBranches(drag);
    cleanUpBranches(drag);
  },
  describe: describeLevel,
});
