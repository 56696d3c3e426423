// What examples expect of a real page, and a frame lacks.

/** A sandboxed frame may not use storage, so there it gets one that lasts as long as the frame. */
export function provideStorage() {
  if (window.origin !== 'null') return;
  for (const name of ['localStorage', 'sessionStorage']) {
    const values = new Map();
    const storage = {
      get length() {
        return values.size;
      },
      key: (index) => [...values.keys()][index] ?? null,
      getItem: (key) => values.get(String(key)) ?? null,
      setItem: (key, value) => void values.set(String(key), String(value)),
      removeItem: (key) => void values.delete(String(key)),
      clear: () => values.clear(),
    };
    Object.defineProperty(window, name, { value: storage });
  }
}

/** The manual's examples call `save()` where an app would call its server. */
export function provideSave() {
  window.save = () => new Promise((resolve) => setTimeout(resolve, 600));
}

/** The frame's `<base>` would send a link to an anchor off to another page. */
export function keepLinksInFrame() {
  addEventListener('click', (event) => {
    const address = event.target.closest?.('a[href^="#"]')?.getAttribute('href');
    if (!address || event.defaultPrevented) return;
    event.preventDefault();
    document.getElementById(address.slice(1))?.scrollIntoView({ block: 'nearest' });
  });
}

/**
 * Lets a module import the package's entries by name. Each gives what the single script has.
 * @param {string[]} specifiers
 */
export function mapImports(specifiers) {
  // The kit's script comes next, and its exports are known only when it has run.
  document.addEventListener('load', addImportMap, { capture: true });

  function addImportMap() {
    if (!window.Dragwell) return;
    document.removeEventListener('load', addImportMap, { capture: true });
    const module = `data:text/javascript,export const { ${Object.keys(Dragwell)} } = Dragwell;`;
    const imports = Object.fromEntries(specifiers.map((specifier) => [specifier, module]));
    const map = Object.assign(document.createElement('script'), { type: 'importmap' });
    map.textContent = JSON.stringify({ imports });
    document.head.append(map);
  }
}
