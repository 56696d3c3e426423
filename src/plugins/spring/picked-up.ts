// Springs for an item that keys or a click have picked up. It keeps its place while it stops at one.
import type { Point } from '../../geometry/vector.js';
import {
  type ActionOffer,
  type ActiveDrag,
  type StyleLoan,
  announce,
  borrowStyle,
  clickDuringDrag,
  destinationsOf,
  keys,
  labelOf,
  listen,
  renewOffers,
  stepForKey,
  translate,
} from '../../toolkit.js';
import { springUnder } from './pointer.js';
import { Rest } from './rest.js';
import { canSpring, findSprings, isCarried, nameOfSpring, springAround } from './springs.js';
import { enter, leadsAcross, stopToward, stopsInTurn } from './stops.js';

/** What a click reveals may come late, after a transition or from a server, so it is looked for this often. */
const LOOK_MS = 100;
const RING = { outline: '2px solid Highlight' };

const isShortcut = ({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean => ctrlKey || metaKey || altKey;

export class PickedUpSprings {
  readonly #drag: ActiveDrag;
  readonly #rest = new Rest((spring) => this.#click(spring));
  /** The spring whose click revealed each stop. */
  readonly #openers = new WeakMap<HTMLElement, HTMLElement>();
  #lastClicked?: HTMLElement;
  /** The stops at the last look. */
  #known: HTMLElement[] = [];
  /** False while a free item is carried over the page by the arrows. */
  #isAtStop = false;
  #ring?: StyleLoan;
  #looking = 0;
  #isClicking = false;

  constructor(drag: ActiveDrag) {
    const { item, signal } = drag;
    this.#drag = drag;
    // These come before the kit's listeners, to which a click is a place to drop at. A closed root keeps its paths to itself.
    for (const target of [item.ownerDocument.defaultView ?? window, item.getRootNode()]) {
      listen(target, 'click', (click) => this.#onClick(click), signal);
    }
    signal.addEventListener('abort', () => {
      clearInterval(this.#looking);
      this.leave();
    });
  }

  leave(): void {
    this.#isAtStop = false;
    this.#rest.moveTo(undefined);
    this.#ring?.giveBack();
    this.#ring = undefined;
  }

  followFreeItem(): void {
    const drag = this.#drag;
    queueMicrotask(() => {
      if (!drag.signal.aborted && !this.#isAtStop) this.#rest.pointAt(springUnder(drag), drag.pointer);
    });
  }

  describe(): string | undefined {
    const { spring } = this.#rest;
    if (!spring || !this.#isAtStop || !canSpring(spring)) return undefined;
    return translate(this.#drag.item, 'atSpring', { target: nameOfSpring(spring) });
  }

  offers(): ActionOffer[] {
    return findSprings(this.#drag, destinationsOf(this.#drag.items)).map((spring) => ({
      text: translate(this.#drag.item, 'openSpring', { target: nameOfSpring(spring) }),
      // The kit speaks after a button, and the click's words have to come after that.
      run: () => queueMicrotask(() => this.#open(spring)),
    }));
  }

  /** True if the key is dealt with. */
  handleKey(event: KeyboardEvent): boolean {
    if (isShortcut(event)) return false;
    const stop = this.#isAtStop && this.#rest.spring?.isConnected ? this.#rest.spring : undefined;
    if (keys.drop.includes(event.key)) return !!stop && this.#press(stop, event);
    const step = stepForKey(event);
    if (!step) return false;
    if (step === 'next' || step === 'previous') return this.#goInTurn(stop, step === 'next' ? 1 : -1);
    if (typeof step === 'object' && this.#drag.from && !event.shiftKey) return this.#handleArrow(stop, step);
    if (this.#isAtStop) this.leave();
    return false;
  }

  #handleArrow(stop: HTMLElement | undefined, direction: Point): boolean {
    if (!stop) {
      this.leave();
      this.#goAcrossIfStuck(direction);
      return false;
    }
    const next = stopToward(this.#findStops(), stop, direction);
    if (next) this.#goTo(next);
    return true;
  }

  #findStops(): HTMLElement[] {
    const containers = destinationsOf(this.#drag.items);
    return [...new Set([...containers, ...findSprings(this.#drag, containers)])];
  }

  /** The drop key clicks without the wait. On a spring that is itself a zone, it drops. */
  #press(spring: HTMLElement, event: KeyboardEvent): boolean {
    if (spring === this.#drag.to?.container || !canSpring(spring)) return false;
    // The kit speaks after a key, and the click's words have to come after that.
    if (!event.repeat) queueMicrotask(() => this.#rest.clickNow());
    return true;
  }

  #goInTurn(stop: HTMLElement | undefined, way: number): boolean {
    const drag = this.#drag;
    const stops = this.#lookAround();
    if (!this.#lastClicked && !stops.some(canSpring)) return false;
    const current = stop ?? (drag.to ?? drag.from)?.container ?? drag.item;
    return stopsInTurn(stops, current, way, (each) => this.#openers.get(each)).some((next) => this.#goTo(next));
  }

  /** An arrow that leads to no place may lead to a spring. One along the list never does: it may be held down to reach the end. */
  #goAcrossIfStuck(direction: Point): void {
    const drag = this.#drag;
    const { item, to: before, target } = drag;
    if (!before) return;
    queueMicrotask(() => {
      const { to } = drag;
      const isStuck = to?.container === before.container && to.index === before.index && drag.target === target;
      if (drag.signal.aborted || !isStuck) return;
      const springs = findSprings(drag, [to.container]);
      if (springs.length === 0 || !leadsAcross(drag, to.container, direction)) return;
      const spring = stopToward(springs, drag.placeholder ?? item, direction);
      if (!spring || !this.#goTo(spring)) return;
      announce(item, translate(item, 'moved', { label: labelOf(item), place: this.describe() ?? '' }));
    });
  }

  /** False if the stop refuses. */
  #goTo(stop: HTMLElement): boolean {
    const drag = this.#drag;
    const isEntered = destinationsOf(drag.items).includes(stop) && enter(drag, stop);
    if (!isEntered && !canSpring(stop)) return false;
    this.leave();
    if (!canSpring(stop) || drag.signal.aborted) return true;
    this.#isAtStop = true;
    this.#rest.moveTo(stop);
    stop.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    // Nothing else shows where the keys are, unless the page styles `over`.
    if (getComputedStyle(stop).outlineStyle === 'none') this.#ring = borrowStyle(stop, RING);
    return true;
  }

  #onClick(click: Event): void {
    const spring = springAround(click.composedPath().find((target) => 'matches' in target) as Element | undefined);
    if (this.#isClicking || !spring || !canSpring(spring) || isCarried(this.#drag, spring)) return;
    // A click on a zone means a drop there.
    if (destinationsOf(this.#drag.items).includes(spring)) return;
    click.preventDefault();
    click.stopImmediatePropagation();
    this.#open(spring);
  }

  #open(spring: HTMLElement): void {
    this.leave();
    if (canSpring(spring)) this.#click(spring);
  }

  #click(spring: HTMLElement): void {
    const drag = this.#drag;
    if (drag.signal.aborted) return;
    const words = translate(drag.item, 'springOpened', { target: nameOfSpring(spring) });
    this.#lookAround();
    this.#lastClicked = spring;
    this.#isClicking = true;
    clickDuringDrag(spring);
    this.#isClicking = false;
    if (drag.signal.aborted) return;
    announce(spring.isConnected ? spring : drag.item, words);
    this.#lookAround();
    this.#looking ||= setInterval(() => this.#lookAround(), LOOK_MS);
  }

  /** Gives the present stops. Those that have appeared since a click are that spring's, and get their buttons. */
  #lookAround(): HTMLElement[] {
    const stops = this.#findStops();
    const revealed = stops.filter((stop) => !this.#known.includes(stop));
    const hasChanged = revealed.length > 0 || stops.length !== this.#known.length;
    this.#known = stops;
    const opener = this.#lastClicked;
    if (!opener || !hasChanged) return stops;
    // A tab that the click has closed is a stop again, and keeps its own turn.
    for (const stop of revealed) if (!canSpring(stop) && opener.isConnected) this.#openers.set(stop, opener);
    renewOffers(this.#drag);
    return stops;
  }
}
