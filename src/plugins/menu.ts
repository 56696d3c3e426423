// `menu`: an item's move control opens a menu of moves, in place of picking it up.
import {
  type Message,
  canDrag,
  containerOf,
  defineFlag,
  itemsIn,
  lineage,
  refreshMoveControls,
  translate,
  use,
} from '../toolkit.js';
import { closeMenu, isMenuOpenFor, itemWithMenu, openMenu } from './menu/open-menu.js';

declare module '../types/options.js' {
  interface ContainerOptions {
    /**
     * An item's move control opens a menu of moves, in place of picking it up. Dragging works as before.
     * @default false
     */
    menu: boolean;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** Takes the place of `instructions` on a move control that opens a menu. */
    menuInstructions: Message;
    /** A menu entry: one place up. */
    moveUp: Message;
    /** A menu entry: one place down. */
    moveDown: Message;
    /** A menu entry: one place to the left, as it is seen. */
    moveLeft: Message;
    /** A menu entry: one place to the right, as it is seen. */
    moveRight: Message;
    /** A menu entry: to the top of the list. */
    moveToTop: Message;
    /** A menu entry: to the bottom of the list. */
    moveToBottom: Message;
    /** A menu entry: to the left end of a row, as it is seen. */
    moveFarLeft: Message;
    /** A menu entry: to the right end of a row, as it is seen. */
    moveFarRight: Message;
    /** A menu entry: to another list or zone. Values: `container`. */
    moveTo: Message;
    /** The last menu entry, where a picked-up item can do more than the other entries. */
    pickUp: Message;
    /** The only entry of a menu that has no move to offer. */
    noMoves: Message;
  }
}

const hasMenu = defineFlag('menu');
const isTree = defineFlag('tree');

/** The item's container, if that has a menu. The lists of a tree share that of its outer one. */
function menuContainerOf(item: HTMLElement): HTMLElement | undefined {
  const container = containerOf(item);
  if (!container || hasMenu(container)) return container;
  const isTreeWithMenu = (element: HTMLElement): boolean => !!itemsIn(element) && isTree(element) && hasMenu(element);
  return lineage(container).some(isTreeWithMenu) ? container : undefined;
}

function closeIfOutdated(): void {
  const item = itemWithMenu();
  if (item && !(canDrag(item) && menuContainerOf(item))) closeMenu();
}

use({
  name: 'menu',
  options: [hasMenu],
  messages: {
    menuInstructions: 'Press Space for a menu of moves.',
    moveUp: 'Move up',
    moveDown: 'Move down',
    moveLeft: 'Move left',
    moveRight: 'Move right',
    moveToTop: 'Move to top',
    moveToBottom: 'Move to bottom',
    moveFarLeft: 'Move to far left',
    moveFarRight: 'Move to far right',
    moveTo: 'Move to {container}',
    pickUp: 'Pick up',
    noMoves: 'Nowhere to move it',
  },
  setup(container, signal) {
    // The element may still be on its way into the page.
    const refreshSoon = (): void => queueMicrotask(() => refreshMoveControls(container));
    refreshSoon();
    signal.addEventListener('abort', refreshSoon);
  },
  update: closeIfOutdated,
  instruct(item, instructions) {
    if (!menuContainerOf(item)) return instructions;
    // Other plug-ins may have added words of their own.
    return instructions.replace(translate(item, 'instructions'), () => translate(item, 'menuInstructions'));
  },
  equip(item, control): Record<string, string> {
    if (!menuContainerOf(item)) return {};
    // On a row or a tree's node, `aria-expanded` would speak of its children.
    if (control === item) return { 'aria-haspopup': 'menu' };
    return { 'aria-haspopup': 'menu', 'aria-expanded': String(isMenuOpenFor(item)) };
  },
  pick(item, event) {
    const container = menuContainerOf(item);
    if (!container) return false;
    if (isMenuOpenFor(item)) closeMenu();
    else openMenu(item, container, event);
    return true;
  },
  start: closeMenu,
});
