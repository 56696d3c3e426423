const MARK = Symbol.for('dragwell');

/** Defines a tag, unless there is no DOM or the tag is taken. A second copy of the kit is no cause for a warning. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!('customElements' in globalThis)) return;
  const existing = customElements.get(tag);
  if (existing) {
    if (!(MARK in existing)) {
      console.warn(
        `Dragwell: <${tag}> is already defined by another script. Define the class from dragwell/elements under another name.`,
      );
    }
    return;
  }
  // A class can have only one name, and the page may have given it another.
  const unnamed = customElements.getName?.(element) ? class extends element {} : element;
  customElements.define(tag, Object.assign(unnamed, { [MARK]: true }));
}
