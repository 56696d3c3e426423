// `tree`, `max-depth` and `leaf`.
import { type Message, labelOf, translate, use } from '../toolkit.js';
import { clearBranches, showReceiver, supplyBranch, watchTree } from './tree/branches.js';
import { closeOthers, openAround, openOnHover } from './tree/opening.js';
import { offerNodes, placeByKey, placeByPointer } from './tree/places.js';
import { admits, isLeaf, isTree, levelOf, maxDepthOf, nodeAround, treeOf, trees } from './tree/shape.js';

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

use({
  name: 'tree',
  options: [isTree, maxDepthOf, isLeaf],
  messages: { level: '{place}, level {level}', inside: 'inside {target}, {place}' },
  setup: watchTree,
  branch: supplyBranch,
  accepts: admits,
  // Nodes that made way would slide from under a pointer that is aiming inside them.
  showsLine: (list) => trees.size > 0 && !!treeOf(list),
  place(drag, wish, isPointed) {
    if (!trees.size) return wish;
    const place = wish && isPointed && treeOf(wish.container) ? placeByPointer(drag, wish) : wish;
    openOnHover(drag, isPointed ? place : null);
    if (place && !isPointed) openAround(drag, place.container);
    return place;
  },
  key: placeByKey,
  offer: offerNodes,
  drop(drag) {
    if (drag.to) openAround(drag, drag.to.container);
    showReceiver(drag);
  },
  end(drag) {
    closeOthers(drag);
    clearBranches(drag);
  },
  describe({ to, from }, words, isHome) {
    const list = ((!isHome && to) || from)?.container;
    if (!list || !treeOf(list)) return words;
    const parent = nodeAround(list);
    const place = translate(list, 'level', { place: words, level: levelOf(list) });
    // A list that goes by its node's name has said it already.
    return parent && list.ariaLabel !== labelOf(parent)
      ? translate(list, 'inside', { place, target: labelOf(parent) })
      : place;
  },
});
