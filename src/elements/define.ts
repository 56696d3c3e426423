const MARK = Symbol.for('dragwell');

/** Defines a tag, unless there is no DOM or the tag is taken. A second copy of the kit is no cause for a warning. */
export function define(tag: string, element: CustomElementConstructor): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  const existing = registry?.get(tag);
  // A class can have only one name, and the page may have given it another.
  if (!existing)
    registry?.define(
      tag,
      Object.assign(registry.getName?.(element) ? class extends element {} : element, { [MARK]: true }),
    );
  else if (!(MARK in existing))
    console.warn(
      `Dragwell: <${tag}> is already defined by another script. Define the class from dragwell/elements under another name.`,
    );
}
