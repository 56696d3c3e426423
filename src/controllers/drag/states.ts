// The attributes that containers and items have on account of a drag.
import { removeMark, setMark } from '../../dom/marks.js';

type State = 'active' | 'over' | 'refused';

const STATES: State[] = ['active', 'over', 'refused'];

/** What each drag under way has marked. Two drags may mark the same element. */
const marksByOwner = new Map<object, Partial<Record<State, Set<Element>>>>();

/** Makes `elements` the ones that have a state on account of `owner`. */
export function showState(owner: object, state: State, elements: (Element | null | undefined)[]): void {
  const marks = marksByOwner.get(owner) ?? {};
  const before = marks[state] ?? new Set();
  const after = new Set(elements.filter((element) => !!element));
  if (after.size === before.size && [...after].every((element) => before.has(element))) return;
  marks[state] = after;
  marksByOwner.set(owner, marks);
  const allMarks = [...marksByOwner.values()];
  for (const element of [...before, ...after]) {
    const isMarked = allMarks.some((each) => each[state]?.has(element));
    if (!isMarked) removeMark(element, state);
    else if (!before.has(element)) setMark(element, state);
  }
}

/** Takes away all the states that elements have on account of `owner`. */
export function clearStates(owner: object): void {
  for (const state of STATES) showState(owner, state, []);
  marksByOwner.delete(owner);
}
