// The one menu that is open: what it does, and all that closes it.
import { area } from '../../geometry/box.js';
import { boxOf, containerOf, lineage, listen, moveControlOf, showOnTop, takeKey, visibleBoxOf } from '../../toolkit.js';
import { type Entry, entriesFor } from './entries.js';
import { createMenu, holderFor, rowForKey } from './menu-element.js';
import { placeBeside } from './position.js';

let current: OpenMenu | undefined;

class OpenMenu {
  readonly item: HTMLElement;
  readonly #container: HTMLElement;
  readonly #control: HTMLElement;
  readonly #entries: Entry[];
  readonly #menu: HTMLElement;
  readonly #holder: HTMLElement;
  readonly #rows: HTMLElement[];
  readonly #stopper = new AbortController();

  constructor(item: HTMLElement, container: HTMLElement) {
    const groups = entriesFor(item, container);
    const { menu, rows } = createMenu(item, groups);
    this.item = item;
    this.#container = container;
    this.#control = moveControlOf(item);
    this.#entries = groups.flat();
    this.#menu = menu;
    this.#holder = holderFor(menu, container);
    this.#rows = rows;
  }

  show(event: KeyboardEvent | MouseEvent): void {
    // Here it is inside any dialog that the list is in, and no selector for the list's children counts it.
    (this.#container.shadowRoot ?? this.#container).append(this.#holder);
    showOnTop(this.#menu);
    placeBeside(this.#menu, this.#control);
    this.#rows[0].focus({ preventScroll: true, focusVisible: event.type === 'keydown' });
    this.#listenToMenu();
    this.#listenToPage();
    this.#watchItem();
    // Asking for the control brings its `aria-expanded` up to date.
    moveControlOf(this.item);
  }

  close(): void {
    // `:focus-within` stops matching in Safari while its window is not the active one.
    const hasFocus = (this.#menu.getRootNode() as Document | ShadowRoot).activeElement === this.#menu;
    this.#stopper.abort();
    if (this.item.isConnected) {
      const control = moveControlOf(this.item);
      if (hasFocus) control.focus({ preventScroll: true });
    }
    this.#holder.remove();
  }

  #listenToMenu(): void {
    const menu = this.#menu;
    const rowIn = (event: Event): number => this.#rows.indexOf(event.composedPath()[0] as HTMLElement);
    menu.addEventListener('keydown', (event) => this.#onKey(event, rowIn(event)));
    menu.addEventListener('click', (event) => {
      // To the page it would be a click on the list, and a link or label around that would follow it.
      event.stopPropagation();
      event.preventDefault();
      this.#choose(rowIn(event), event);
    });
    menu.addEventListener('pointermove', (event) => {
      if (event.pointerType !== 'touch') this.#rows[rowIn(event)]?.focus({ preventScroll: true, focusVisible: false });
    });
  }

  #listenToPage(): void {
    const { signal } = this.#stopper;
    const view = this.item.ownerDocument.defaultView ?? window;
    const roots = new Set(lineage(this.item).map((element) => element.getRootNode()));
    // A closed root hides the path from those around it, so each root judges only the events that it can see into.
    const hosts = [...roots].map((root) => (root as Partial<ShadowRoot>).host).filter((host) => !host?.shadowRoot);
    const closeIfOutside = (event: Event): void => {
      const path = event.composedPath();
      // A click on the control closes the menu by itself.
      const isInside = path.includes(this.#menu) || path.includes(this.#control) || hosts.includes(path[0] as Element);
      if (!isInside) closeMenu();
    };
    for (const root of roots) {
      listen(root, 'pointerdown focusin', closeIfOutside, signal);
      listen(root, 'scroll', () => this.#follow(), signal);
    }
    view.addEventListener('resize', () => this.#follow(), { signal });
    view.addEventListener('blur', closeMenu, { signal });
  }

  /** The page may take the item away, or hide it. */
  #watchItem(): void {
    const resizes = globalThis.ResizeObserver && new ResizeObserver(() => this.#follow());
    resizes?.observe(this.item);
    resizes?.observe(this.#container);
    this.#stopper.signal.addEventListener('abort', () => resizes?.disconnect());
  }

  #follow(): void {
    const isThere = containerOf(this.item) === this.#container && area(boxOf(this.#control)) > 0;
    if (isThere && area(visibleBoxOf(this.item)) > 0) placeBeside(this.#menu, this.#control);
    else closeMenu();
  }

  #onKey(event: KeyboardEvent, at: number): void {
    const { key, code, ctrlKey, metaKey, altKey } = event;
    // WebKitGTK has no name for Tab with Shift.
    if (key === 'Tab' || code === 'Tab') {
      // The browser then goes on from the control.
      closeMenu();
      return;
    }
    if (ctrlKey || metaKey || altKey || /^F\d/.test(key)) return;
    takeKey(event);
    if (key === 'Escape') closeMenu();
    else if (key !== 'Enter' && key !== ' ') rowForKey(this.#rows, at, key)?.focus({ focusVisible: true });
    // The key that opened the menu may still be down.
    else if (!event.repeat) this.#choose(at, event);
  }

  #choose(at: number, event: KeyboardEvent | MouseEvent): void {
    if (at < 0) return;
    const entry = this.#entries.at(at);
    closeMenu();
    entry?.choose(event);
  }
}

/** The item whose menu is open. */
export const itemWithMenu = (): HTMLElement | undefined => current?.item;

export const isMenuOpenFor = (item: HTMLElement): boolean => current?.item === item;

export function closeMenu(): void {
  const closing = current;
  current = undefined;
  closing?.close();
}

export function openMenu(item: HTMLElement, container: HTMLElement, event: KeyboardEvent | MouseEvent): void {
  closeMenu();
  current = new OpenMenu(item, container);
  current.show(event);
}
