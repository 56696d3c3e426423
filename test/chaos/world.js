// One board, and the page's own record of what ought to be on it.
import { CONTAINERS, ITEMS, renderAsApp } from './board.js';

const EVENTS = ['drag-start', 'drag-move', 'drag-enter', 'drag-leave', 'drag-over', 'drag-drop', 'drag-end', 'order-change', 'position-change'];

function* nodesIn(node) {
  yield node;
  for (const child of node.childNodes) yield* nodesIn(child);
}

export class World {
  /** What has been done, to show when a sequence fails. */
  story = [];
  /** The kit's events, in the order in which the last listener hears them. */
  events = [];
  /** Elements that the page took out, with their former parents. */
  removed = new Map();
  /** Items that a drop may have taken out, and the values of copies that one may have added. */
  binned = new Set();
  copied = new Set();
  /** Each element's own inline style. */
  styles = new Map();
  #authored = new Set();
  #delayed = [];
  #stopper = new AbortController();

  constructor(root, random, board) {
    this.root = root;
    this.random = random;
    this.board = board;
    this.eventTypes = [...EVENTS, ...(board.events ?? [])];
    this.#adopt(root);
    const { signal } = this.#stopper;
    const log = (event) => this.events.push(event);
    // A container that was removed still gets its drag-leave, which the window cannot hear.
    const pairs = ['drag-enter', 'drag-leave'];
    for (const container of this.containers()) for (const type of pairs) container.addEventListener(type, (event) => event.target === container && log(event));
    for (const type of this.eventTypes) if (!pairs.includes(type)) addEventListener(type, log, { signal });
    addEventListener('drag-drop', (event) => this.#noteDrop(event), { signal });
  }

  items = () => [...this.root.querySelectorAll(ITEMS)];
  containers = () => [...this.root.querySelectorAll(CONTAINERS)];
  authored = () => [...this.#authored];
  isAuthored = (node) => this.#authored.has(node) || this.copied.has(node.getAttribute?.('value'));

  createCard() {
    const card = Object.assign(document.createElement('drag-item'), { id: `new${this.#authored.size}`, textContent: 'new' });
    // It has a home even if no list is left to take it.
    this.root.append(card);
    this.#adopt(card);
    return card;
  }

  remove(element) {
    this.removed.set(element, element.parentNode);
    element.remove();
  }

  putBack() {
    const [element, parent] = [...this.removed].at(-1) ?? [];
    if (!element || element.contains(parent)) return;
    this.removed.delete(element);
    parent.append(element);
  }

  setStyle(element, name, value) {
    element.style.setProperty(name, value);
    this.styles.set(element, { ...this.styles.get(element), [name]: value });
  }

  /** Runs `reaction` in the next event of a type, ahead of the listeners that keep the record. */
  onNext(type, reaction) {
    addEventListener(type, reaction, { capture: true, once: true, signal: this.#stopper.signal });
  }

  /** Runs `action` a few steps from now. */
  later(action) {
    return new Promise((resolve) => this.#delayed.push(() => resolve(action())));
  }

  runDelayed() {
    for (const action of this.#delayed.splice(0)) action();
  }

  close() {
    this.#stopper.abort();
    this.root.remove();
  }

  #adopt(root) {
    for (const node of nodesIn(root)) {
      this.#authored.add(node);
      if (node.style) this.styles.set(node, Object.fromEntries([...node.style].map((name) => [name, node.style.getPropertyValue(name)])));
    }
  }

  #noteDrop(event) {
    if (event.defaultPrevented) return;
    const { action, items, copies } = event.detail;
    if (action === 'remove') for (const item of items) this.binned.add(item);
    for (const { value } of copies) this.copied.add(value);
    renderAsApp(this, event);
  }
}
