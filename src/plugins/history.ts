// Undo and redo, one step for each drop.
import {
  type Change,
  announce,
  canDrag,
  defineFlag,
  isControlled,
  isDragUnderWay,
  isLocked,
  itemOf,
  itemsIn,
  labelOf,
  lineage,
  locationOf,
  moveControlOf,
  relocate,
  translate,
  use,
  valueOf,
} from '../toolkit.js';
import { holderAround, holderOf, holdersOf, isThere, movesBack, presentHolder, tiesOf } from './history/steps.js';

declare module '../types/options.js' {
  interface SharedOptions {
    /**
     * Its drops can be undone and redone.
     * @default false
     */
    undoable: boolean;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** Values: `label`. */
    undone: Message;
    /** Values: `label`. */
    redone: Message;
    /** Said for a key that finds no step. */
    nothingToUndo: Message;
    /** Said for a key that finds no step. */
    nothingToRedo: Message;
  }
}

type Direction = 'undo' | 'redo';
type Step = Change[];

const MOST_STEPS = 100;
/** How long a controlling app may take to render a step. */
const PATIENCE_MS = 500;
const MOST_LABELS = 3;
/** These have an undo of their own. */
const TEXT_FIELDS =
  'textarea,input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=reset],[type=range],[type=color],[type=file])';

const isUndoable = defineFlag('undoable');
const stacks: Record<Direction, Step[]> = { undo: [], redo: [] };
/** Where the last step took an item out of the page, and the focus with it. */
let vacated: WeakRef<HTMLElement> | undefined;

const madeAt = new WeakMap<Step, number>();

/** Elements only: a free item's parent may be a shadow root. */
const isInUndoable = (node: HTMLElement): boolean => node.nodeType === 1 && lineage(node).some(isUndoable);

const isAppOwned = (node: HTMLElement): boolean => node.nodeType === 1 && isControlled(node);

function keepSteps(direction: Direction, isKept: (step: Step) => unknown): void {
  stacks[direction] = stacks[direction].filter(isKept).slice(-MOST_STEPS);
}

/** The steps of one board: those in `holders`, and in whatever is tied to them by a group, by nesting or by another step. */
function stepsAround(holders: HTMLElement[]): Set<Step> {
  const tiesIn = (all: HTMLElement[]): unknown[] => all.flatMap((holder) => tiesOf(presentHolder(holder) ?? holder));
  const ties = new Set(tiesIn(holders));
  const others = new Map([...stacks.undo, ...stacks.redo].map((step) => [step, tiesIn(holdersOf(step))]));
  const steps = new Set<Step>();
  // A set's loop also visits what is added on the way.
  for (const tie of ties) {
    for (const [step, own] of others) {
      if (!own.includes(tie)) continue;
      others.delete(step);
      steps.add(step);
      for (const each of own) ties.add(each);
    }
  }
  return steps;
}

/** A step that an app is yet to render would be taken for undone, and the next one planned on the old order. */
function isAwaited(step: Step): boolean {
  const moves =
    performance.now() - madeAt.get(step)! < PATIENCE_MS && holdersOf(step).concat(step[0].item).some(isAppOwned)
      ? movesBack(step)
      : [];
  return moves.length > 0 && moves.every(isThere);
}

function record(direction: Direction, step: Step): void {
  stacks[direction].push(step);
  madeAt.set(step, performance.now());
  const holder = holderOf(step.find(({ to }) => !to)?.from ?? null);
  vacated = holder && new WeakRef(holder);
}

/** False if there is no step, and undefined if it has to wait. */
function travel(direction: Direction, near?: HTMLElement): boolean | undefined {
  if (isDragUnderWay() || Object.values(stacks).some((steps) => steps.slice(-1).some(isAwaited))) return undefined;
  const board = near && stepsAround([near]);
  for (const step of stacks[direction].filter((each) => !board || board.has(each)).reverse()) {
    const moves = movesBack(step);
    if (moves.every(isThere)) {
      keepSteps(direction, (each) => each !== step);
      continue;
    }
    const page = step[0].item.ownerDocument;
    // A pending or locked item has not gone, so its step waits.
    if (moves.some(({ item, to }) => !canDrag(item) || (to && 'container' in to && isLocked(to.container))))
      return undefined;
    const sources = new Map(step.map(({ value, sourceValue }) => [value, sourceValue]));
    const inverse = moves.map(({ item, to }) => ({
      item,
      to,
      value: valueOf(item),
      sourceValue: sources.get(valueOf(item)),
      from: locationOf(item),
    }));
    const label = moves
      .slice(0, MOST_LABELS)
      .map(({ item }) => labelOf(item))
      .join(', ');
    if (!relocate(moves, direction)) return undefined;
    keepSteps(direction, (each) => each !== step);
    record(direction === 'undo' ? 'redo' : 'undo', inverse);
    const shown = moves.find(({ item, to }) => to && item.isConnected)?.item;
    if (near && shown && page.activeElement === page.body) moveControlOf(shown).focus();
    const speaker =
      shown ?? holdersOf(inverse).find((holder) => holder.isConnected && holder.nodeType === 1) ?? page.body;
    announce(speaker, translate(speaker, direction === 'undo' ? 'undone' : 'redone', { label }));
    return true;
  }
  return false;
}

/** Takes back the page's last drop. False if there is none, or it cannot be taken back now. */
export const undo = (): boolean => !!travel('undo');

/** Makes the last undone drop again. False if there is none, or it cannot be made now. */
export const redo = (): boolean => !!travel('redo');

function directionOf(event: KeyboardEvent): Direction | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return undefined;
  // A keyboard with no Latin letters goes by the key's position.
  const letter = (/^[ -~]+$/.test(event.key) ? event.key : event.code.slice(3)).toLowerCase();
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'y' && event.ctrlKey ? 'redo' : undefined;
}

function onKeyDown(event: KeyboardEvent): void {
  const direction = directionOf(event);
  const target = event.composedPath()[0] as HTMLElement;
  if (!direction || target.isContentEditable || target.matches?.(TEXT_FIELDS)) return;
  const item = itemOf(target);
  const focused = lineage(target).find((element) => element === item || itemsIn(element));
  const holder = focused && isInUndoable(focused) && (focused === item ? holderAround(item) : focused);
  const near = holder || (target === target.ownerDocument?.body && vacated?.deref());
  if (!near) return;
  event.preventDefault();
  if (travel(direction, near) === false)
    announce(target, translate(target, direction === 'undo' ? 'nothingToUndo' : 'nothingToRedo'));
}

/** Lets go of the steps whose lists and items have all left the page. */
function forgetRemoved(): void {
  const isAlive = (step: Step): boolean =>
    step.some(
      ({ item, from, to }) =>
        item.isConnected ||
        [from, to].some((location) => location && 'container' in location && presentHolder(location.container)),
    );
  keepSteps('undo', isAlive);
  keepSteps('redo', isAlive);
}

use({
  name: 'history',
  options: [isUndoable],
  messages: {
    undone: 'Undid the move of {label}.',
    redone: 'Redid the move of {label}.',
    nothingToUndo: 'Nothing to undo.',
    nothingToRedo: 'Nothing to redo.',
  },
  attach(root) {
    root.addEventListener('keydown', onKeyDown as EventListener);
    for (const type of ['pointerdown', 'focusin']) root.addEventListener(type, () => (vacated = undefined), true);
  },
  setup(_, signal) {
    // A framework may be only moving the element.
    signal.addEventListener('abort', () => queueMicrotask(forgetRemoved));
  },
  change(changes, reason) {
    if (reason === 'rollback') return keepSteps('undo', (step) => step !== changes);
    const holders = holdersOf(changes);
    if (
      (reason !== 'drop' && reason !== 'reset') ||
      ![...holders, ...changes.map(({ item }) => item)].some(isInUndoable)
    )
      return;
    const board = stepsAround(holders);
    if (reason === 'drop') record('undo', changes);
    keepSteps('undo', (step) => reason === 'drop' || !board.has(step));
    keepSteps('redo', (step) => !board.has(step));
  },
});
