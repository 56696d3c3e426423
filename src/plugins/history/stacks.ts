// The page's undo stack and redo stack.
import type { Change } from '../../toolkit.js';
import { parentAt } from './parents.js';

export type Direction = 'undo' | 'redo';

/** What one drop, undo or redo changed. */
export interface Step {
  changes: Change[];
  /** When it was made, by `performance.now()`. */
  time: number;
}

export const stacks: Record<Direction, Step[]> = { undo: [], redo: [] };

/** The parent from which the last step took an item out of the page, and the focus with it. */
let lostFocusParent: WeakRef<HTMLElement> | undefined;

export const parentThatLostFocus = (): HTMLElement | undefined => lostFocusParent?.deref();

export function forgetLostFocus(): void {
  lostFocusParent = undefined;
}

export function pushStep(direction: Direction, changes: Change[]): void {
  stacks[direction].push({ changes, time: performance.now() });
  const removal = changes.find((change) => !change.to);
  const parent = parentAt(removal?.from ?? null);
  lostFocusParent = parent ? new WeakRef(parent) : undefined;
}

export function forgetSteps(direction: Direction, shouldForget: (step: Step) => boolean): void {
  stacks[direction] = stacks[direction].filter((step) => !shouldForget(step));
}
