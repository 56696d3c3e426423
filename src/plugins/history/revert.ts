// Undo and redo are one act: take back the last step of one stack, and put what that changed on the other.
import {
  type Change,
  type Move,
  announce,
  canDrag,
  isControlled,
  isDragUnderWay,
  isLocked,
  labelOf,
  locationOf,
  moveControlOf,
  relocate,
  translate,
  valueOf,
} from '../../toolkit.js';
import { stepsOnBoard } from './boards.js';
import { changesNothing, movesBack } from './moves-back.js';
import { isElement, parentsIn } from './parents.js';
import { type Direction, type Step, forgetSteps, pushStep, stacks } from './stacks.js';

/** `blocked` means that the step stays, to be tried again. */
type Result = 'done' | 'blocked' | 'no-step';

/** How long a controlling app may take to render a step. */
const RENDER_TIMEOUT_MS = 500;
/** So many of a step's items are named aloud. */
const MOST_LABELS = 3;

/** A step that an app is yet to render would be taken for undone, and the next one planned on the old order. */
function awaitsRender(step: Step | undefined): boolean {
  if (!step || performance.now() - step.time >= RENDER_TIMEOUT_MS) return false;
  const { changes } = step;
  const elements = [...parentsIn(changes), changes[0].item].filter(isElement);
  if (!elements.some(isControlled)) return false;
  const moves = movesBack(changes);
  return moves.length > 0 && moves.every(changesNothing);
}

/** A pending or locked item has not gone, so its step waits and is not skipped. */
function isBlocked({ item, to, isIncidental }: Move): boolean {
  if (!isIncidental && !canDrag(item)) return true;
  return to !== null && 'container' in to && isLocked(to.container);
}

/** What the moves that take a step back are about to change. */
function changesFor(moves: Move[], step: Step): Change[] {
  const sourceValues = new Map(step.changes.map(({ value, sourceValue }) => [value, sourceValue]));
  return moves.map(({ item, to, isIncidental }) => {
    const value = valueOf(item);
    return { item, to, value, isIncidental, sourceValue: sourceValues.get(value), from: locationOf(item) };
  });
}

function labelFor(moves: Move[]): string {
  const named = moves.filter((move) => !move.isIncidental);
  const labels = named.slice(0, MOST_LABELS).map((move) => labelOf(move.item));
  return labels.join(', ');
}

function revertStep(direction: Direction, step: Step, moves: Move[], focusedParent?: HTMLElement): Result {
  if (moves.some(isBlocked)) return 'blocked';
  const page = step.changes[0].item.ownerDocument;
  const changes = changesFor(moves, step);
  const label = labelFor(moves);
  const isAllowed = relocate(moves, direction);
  if (!isAllowed) return 'blocked';

  forgetSteps(direction, (other) => other === step);
  pushStep(direction === 'undo' ? 'redo' : 'undo', changes);

  const movedItem = moves.find(({ item, to }) => to && item.isConnected)?.item;
  const isFocusLost = focusedParent !== undefined && page.activeElement === page.body;
  if (movedItem && isFocusLost) moveControlOf(movedItem).focus();

  const speaker =
    movedItem ?? parentsIn(changes).find((parent) => parent.isConnected && isElement(parent)) ?? page.body;
  announce(speaker, translate(speaker, direction === 'undo' ? 'undone' : 'redone', { label }));
  return 'done';
}

function stepsInReach(direction: Direction, focusedParent?: HTMLElement): Step[] {
  if (!focusedParent) return [...stacks[direction]];
  const board = stepsOnBoard([focusedParent]);
  return stacks[direction].filter((step) => board.has(step));
}

/** A key gives the `focusedParent`: then only the steps of its board count, and a focus that is lost comes back. */
export function revertLastStep(direction: Direction, focusedParent?: HTMLElement): Result {
  if (isDragUnderWay()) return 'blocked';
  if (awaitsRender(stacks.undo.at(-1)) || awaitsRender(stacks.redo.at(-1))) return 'blocked';
  for (const step of stepsInReach(direction, focusedParent).reverse()) {
    const moves = movesBack(step.changes);
    if (!moves.every(changesNothing)) return revertStep(direction, step, moves, focusedParent);
    // Its items have gone, or are back already.
    forgetSteps(direction, (other) => other === step);
  }
  return 'no-step';
}
