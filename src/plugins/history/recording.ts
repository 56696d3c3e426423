// Which changes become steps, and when steps are forgotten.
import {
  type Change,
  type ChangeReason,
  type ItemLocation,
  type Reader,
  count,
  defineOption,
  lineage,
} from '../../toolkit.js';
import { stepsOnBoard } from './boards.js';
import { findInPage, isElement, parentsIn } from './parents.js';
import { type Step, forgetSteps, pushStep, stacks } from './stacks.js';

const DEFAULT_STEPS = 100;

const stepsReader: Reader<boolean | number> = {
  // Without a digit it is a flag, which any word but "false" switches on.
  read: (text) => (/\d/.test(text) ? count.read(text) : text.toLowerCase() !== 'false'),
  accepts: 'no value, or a whole number of steps',
  readsEmpty: true,
};

export const isUndoable = defineOption('undoable', stepsReader, false);

/** The largest number that one of the elements, or one around it, asks for. */
function stepsToKeep(elements: HTMLElement[]): number {
  const settings = elements.filter(isElement).flatMap(lineage).map(isUndoable);
  return Math.max(...settings.map((setting) => (setting === true ? DEFAULT_STEPS : Number(setting))));
}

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
    const onBoard = stacks.undo.filter((step) => board.has(step) || step.changes === changes);
    const tooOld = new Set(onBoard.slice(0, -stepsToKeep([...parents, ...items])));
    forgetSteps('undo', (step) => tooOld.has(step));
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
