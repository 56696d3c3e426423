// A board is the parents that are connected by a group, by nesting or by a step between them.
// The keys reach only the steps of one board, and a drop clears only that board's redo steps.
import { groupsOf, itemsIn, lineage } from '../../toolkit.js';
import { findInPage, parentsIn } from './parents.js';
import { type Step, stacks } from './stacks.js';

/** An element or the name of a group. Parents that share one are on the same board. */
type Link = HTMLElement | string;

function linksOf(recordedParent: HTMLElement): Link[] {
  const parent = findInPage(recordedParent) ?? recordedParent;
  const containers = lineage(parent).filter(itemsIn);
  return [parent, ...containers, ...containers.flatMap(groupsOf)];
}

/** The steps, in both stacks, of the board that `parents` are on. */
export function stepsOnBoard(parents: HTMLElement[]): Set<Step> {
  const unreached = new Map<Step, Link[]>();
  for (const step of [...stacks.undo, ...stacks.redo]) unreached.set(step, parentsIn(step.changes).flatMap(linksOf));

  const boardLinks = new Set(parents.flatMap(linksOf));
  const boardSteps = new Set<Step>();
  // A set's loop also visits what is added on the way.
  for (const link of boardLinks) {
    for (const [step, stepLinks] of unreached) {
      if (!stepLinks.includes(link)) continue;
      unreached.delete(step);
      boardSteps.add(step);
      for (const stepLink of stepLinks) boardLinks.add(stepLink);
    }
  }
  return boardSteps;
}
