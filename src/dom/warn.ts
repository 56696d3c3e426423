const warned = new WeakMap<Element, Set<string>>();

let isSilenced = false;

/** Warns once for each element and problem. */
export function warn(element: Element, problem: string): void {
  const problems = warned.get(element) ?? new Set();
  if (problems.has(problem)) return;
  warned.set(element, problems.add(problem));
  if (isSilenced) return;
  const id = element.id ? ` id="${element.id}"` : '';
  console.warn(`Dragwell: <${element.localName}${id}> ${problem}`, element);
}

/** The problems that `action` meets count as told. */
export function withoutWarnings<T>(action: () => T): T {
  isSilenced = true;
  const result = action();
  isSilenced = false;
  return result;
}
