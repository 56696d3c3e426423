// Which changes become steps, and when steps are forgotten.
import { type Change, type ChangeReason, type ItemLocation, defineFlag, lineage } from '../../toolkit.js';
import { stepsOnBoard } from './boards.js';
import { findInPage, isElement, parentsIn } from './parents.js';
import { type Step, forgetSteps, pushStep, trimStack } from './stacks.js';

export const isUndoable = defineFlag('undoable');

export const isInUndoable = (node: HTMLElement): boolean => isElement(node) && lineage(node).some(isUndoable);

export function recordChange(changes: Change[], reason: ChangeReason): void {
  if (reason === 'rollback') {
    forgetSteps('undo', (step) => step.changes === changes);
    return;
  }
  if (reason !== 'drop' && reason !== 'reset') return;
  const parents = parentsIn(changes);
  const items = changes.map((change) => change.item);
  if (![...parents, ...items].some(isInUndoable)) return;

  const board = stepsOnBoard(parents);
  forgetSteps('redo', (step) => board.has(step));
  if (reason === 'reset') {
    forgetSteps('undo', (step) => board.has(step));
  } else {
    pushStep('undo', changes);
    trimStack('undo');
  }
}

function hasContainerInPage(location: ItemLocation): boolean {
  if (!location || !('container' in location)) return false;
  return findInPage(location.container) !== undefined;
}

const isRemoved = ({ changes }: Step): boolean =>
  !changes.some(({ item, from, to }) => item.isConnected || hasContainerInPage(from) || hasContainerInPage(to));

/** Lets go of the steps whose lists and items have all left the page. */
export function forgetRemovedSteps(): void {
  forgetSteps('undo', isRemoved);
  forgetSteps('redo', isRemoved);
}
