type State = 'active' | 'over' | 'refused';

/** What each drag under way has marked. Two drags may mark the same element. */
const marked = new Map<object, Partial<Record<State, Set<Element | null | undefined>>>>();

/** Makes `elements` the ones that have a state on account of `owner`. */
export function showState(owner: object, state: State, elements: (Element | null | undefined)[]): void {
  const own = marked.get(owner) ?? {};
  const before = own[state] ?? [];
  if (elements.length === own[state]?.size && elements.every((element) => own[state]!.has(element))) return;
  own[state] = new Set(elements);
  marked.set(owner, own);
  const all = [...marked.values()];
  for (const element of [...before, ...elements])
    element?.toggleAttribute(
      state,
      all.some((each) => each[state]?.has(element)),
    );
}

export function clearStates(owner: object): void {
  for (const state of ['active', 'over', 'refused'] as const) showState(owner, state, []);
  marked.delete(owner);
}
