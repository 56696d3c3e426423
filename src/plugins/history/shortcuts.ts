// Ctrl+Z and its kin.
import { announce, itemOf, itemsIn, lineage, listen, listenAfterPage, translate } from '../../toolkit.js';
import { parentOf } from './parents.js';
import { isInUndoable } from './recording.js';
import { revertLastStep } from './revert.js';
import { type Direction, forgetLostFocus, parentThatLostFocus } from './stacks.js';

/** These have an undo of their own. */
const TEXT_FIELDS =
  'textarea,input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=reset],[type=range],[type=color],[type=file])';
const PRINTABLE_ASCII = /^[ -~]+$/;

function letterOf({ key, code }: KeyboardEvent): string {
  if (PRINTABLE_ASCII.test(key)) return key.toLowerCase();
  // A keyboard with no Latin letters goes by the key's position, such as `KeyZ`.
  return code.slice('Key'.length).toLowerCase();
}

function directionOf(event: KeyboardEvent): Direction | undefined {
  const hasModifier = event.ctrlKey || event.metaKey;
  if (!hasModifier || event.altKey) return undefined;
  const letter = letterOf(event);
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  if (letter === 'y' && event.ctrlKey) return 'redo';
  return undefined;
}

/** The parent whose board a key is meant for; undefined if the focus is in nothing undoable. */
function focusedParentOf(target: HTMLElement): HTMLElement | undefined {
  const item = itemOf(target);
  const itemOrContainer = lineage(target).find((element) => element === item || itemsIn(element));
  if (itemOrContainer && isInUndoable(itemOrContainer)) {
    return itemOrContainer === item ? parentOf(item) : itemOrContainer;
  }
  if (target === target.ownerDocument?.body) return parentThatLostFocus();
  return undefined;
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented) return;
  const direction = directionOf(event);
  if (!direction) return;
  // A script may send a key to the document itself, which has no `matches` and no `ownerDocument`.
  const target = event.composedPath()[0] as HTMLElement;
  if (target.isContentEditable || target.matches?.(TEXT_FIELDS)) return;
  const focusedParent = focusedParentOf(target);
  if (!focusedParent) return;

  event.preventDefault();
  if (revertLastStep(direction, focusedParent) === 'no-step') {
    announce(target, translate(target, direction === 'undo' ? 'nothingToUndo' : 'nothingToRedo'));
  }
}

export function listenForShortcuts(root: Document | ShadowRoot): void {
  listenAfterPage(root, 'keydown', onKeyDown);
  listen(root, 'pointerdown focusin', forgetLostFocus);
}
