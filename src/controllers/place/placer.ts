import type { Point } from '../../geometry/vector.js';
import type { OverDetail } from '../../types/events.js';
import type { Proposal } from '../../types/plugin.js';
import type { Aim, Drag, ListPreview, Look, Placer, Step } from '../drag/drag.js';
import { defaultPlace, isSamePlace, resolvePlace } from '../drag/indices.js';
import { clearStates, showState } from '../drag/states.js';
import { revision } from '../model/container.js';
import { passThroughPlugins, pluginsWith } from '../model/plugins.js';
import { type Container, containerAt } from '../model/registry.js';
import { sortModeOf } from '../model/rules.js';
import { hoveredItem } from './hovered-item.js';
import { type End, seekEnd } from './list-end.js';
import { placesForStep } from './steps.js';
import { type Targets, findTargets, reachableFrom } from './targets.js';
import { Tracker } from './tracker.js';

const looksTheSame = (a: Proposal | null, b: Proposal | null): boolean =>
  isSamePlace(a, b) && !a?.leansBack === !b?.leansBack;

/** Not enumerable, so that a listener which copies the detail does not have the orders worked out. */
function lazyOrders(drag: Drag): object {
  let orders: OverDetail['orders'] | undefined;
  const get = (): OverDetail['orders'] => {
    orders ??= drag.hasEnded ? [] : drag.findOrders();
    return orders;
  };
  return Object.defineProperty({}, 'orders', { get });
}

/** Holds a drag's place: asks the plug-ins, the rules and the page about each new one, and has it shown. */
export class ListPlacer implements Placer {
  readonly preview: ListPreview;

  readonly #drag: Drag;
  readonly #tracker: Tracker;
  #targets: Targets = { exist: false, accepting: [], hitByBox: new Map() };
  /** The revision of the page's containers that `#targets` were found in. */
  #revision = -1;
  #place: Proposal | null = null;
  #lastHost?: HTMLElement;
  /** The container that has had `drag-enter` and no `drag-leave` yet. */
  #entered?: HTMLElement;
  /** The last place that a listener refused, so that it is not asked again in every frame. */
  #vetoed?: Proposal;
  /** The container of the last place that was pointed at, if the rules or a listener refused it. */
  #refuser?: Container;

  constructor(drag: Drag, preview: ListPreview) {
    this.#drag = drag;
    this.preview = preview;
    this.#lastHost = drag.source?.host;
    this.#tracker = new Tracker(drag, (place, afterLayout) => this.#pointAt(place, afterLayout));
  }

  get place(): Proposal | null {
    return this.#place;
  }

  get hovered(): Element | undefined {
    return this.#tracker.hovered;
  }

  get hoveredItem(): HTMLElement | undefined {
    return this.#drag.follows === 'place' ? undefined : hoveredItem(this.#drag, this.hovered);
  }

  get lastHost(): HTMLElement | undefined {
    return this.#lastHost;
  }

  get refuser(): Container | undefined {
    return this.#refuser ?? this.#tracker.refuser;
  }

  begin(): void {
    const drag = this.#drag;
    this.#findTargets();
    const home = drag.source ? resolvePlace(drag, defaultPlace(drag, drag.source)) : null;
    this.#setPlace(home);
    this.preview.show(home);
    this.#enter(home);
  }

  track(aim: Aim, look: Look): void {
    this.#catchUp();
    if (!this.#drag.hasEnded) this.#tracker.track(aim, look, this.#targets);
    this.#showStates();
  }

  choose(wish: Proposal | null): boolean {
    const drag = this.#drag;
    const previous = this.#place;
    const place = resolvePlace(drag, this.#askPlugins(wish, { isPointed: false }));
    if (drag.hasEnded || (wish && !place)) return false;
    this.#tracker.reset();
    this.#refuser = undefined;
    if (!this.#tryPlace(place)) {
      this.#setPlace(previous);
      this.#enter(previous);
      return false;
    }
    this.#showChangeFrom(previous);
    return !drag.hasEnded;
  }

  takeStep(step: Step): boolean {
    const hasMoved = this.#takeFirstAllowed(step);
    if (step === 'first' || step === 'last') this.#goOnToUnrendered(step);
    return hasMoved;
  }

  findAnchor(): Point | undefined {
    this.#catchUp();
    this.#showStates();
    return this.preview.anchor();
  }

  reachable(): Container[] {
    return reachableFrom(this.#drag.eventTarget, this.#targets.accepting);
  }

  reconsider(): void {
    this.#revision = -1;
  }

  leave(): void {
    clearStates(this);
    this.#enter(null);
  }

  #takeFirstAllowed(step: Step): boolean {
    const drag = this.#drag;
    for (const place of placesForStep(drag, this, step)) if (drag.hasEnded || drag.placeAt(place)) return true;
    return false;
  }

  #goOnToUnrendered(end: End): void {
    const drag = this.#drag;
    const container = containerAt(this.#place);
    if (drag.hasEnded || !container?.isVirtual || sortModeOf(container) === 'none') return;
    void seekEnd(drag, container, end, () => {
      if (this.#takeFirstAllowed(end) && !drag.hasEnded) drag.say('moved');
    });
  }

  #pointAt(wish: Proposal | null, afterLayout: () => void): void {
    const drag = this.#drag;
    const previous = this.#place;
    const wanted = this.#askPlugins(wish, { isPointed: true });
    const place = isSamePlace(wanted, previous) ? wanted : resolvePlace(drag, wanted);
    if (drag.hasEnded) return;
    this.#refuser = place ? undefined : containerAt(wanted);
    const isKnownVeto = !!place && isSamePlace(place, this.#vetoed);
    if (isKnownVeto || !this.#tryPlace(place)) this.#fallBack(place, previous);
    this.#showChangeFrom(previous, afterLayout);
  }

  #askPlugins(wish: Proposal | null, { isPointed }: { isPointed: boolean }): Proposal | null {
    const drag = this.#drag;
    const placers = drag.cached(pluginsWith, 'place');
    return passThroughPlugins(wish, (plugin, place) => plugin.place?.(drag, place, isPointed), placers);
  }

  /** Takes a place and fires its events. False if a listener of `drag-over` refuses it. */
  #tryPlace(place: Proposal | null): boolean {
    const drag = this.#drag;
    const isNew = !isSamePlace(place, this.#place);
    this.#vetoed = undefined;
    this.#setPlace(place);
    this.#enter(place);
    if (!place || !isNew || drag.hasEnded || drag.fire(place.container, 'drag-over', lazyOrders(drag))) return true;
    this.#vetoed = place;
    return false;
  }

  /** Within one container the last allowed place stands. Elsewhere there is none. */
  #fallBack(vetoed: Proposal | null, previous: Proposal | null): void {
    const isSameContainer = vetoed?.container === previous?.container;
    this.#setPlace(isSameContainer ? previous : null);
    if (!isSameContainer) this.#refuser = containerAt(vetoed);
  }

  #setPlace(place: Proposal | null): void {
    this.#place = place;
    this.#lastHost = place?.container ?? this.#lastHost;
  }

  #enter(place: Proposal | null): void {
    const drag = this.#drag;
    const left = this.#entered;
    if (place?.container === left) return;
    this.#entered = undefined;
    if (left) drag.fire(left, 'drag-leave');
    if (!place || drag.hasEnded) return;
    this.#entered = place.container;
    drag.fire(place.container, 'drag-enter');
  }

  #showChangeFrom(previous: Proposal | null, afterLayout?: () => void): void {
    if (this.#drag.hasEnded || looksTheSame(this.#place, previous)) return;
    this.preview.moveTo(this.#place, afterLayout);
    this.#showStates();
  }

  #showStates(): void {
    if (this.#drag.hasEnded) return;
    showState(this, 'over', [this.#place?.container, this.#place?.target]);
    showState(this, 'refused', [this.refuser?.host]);
    this.preview.updateLine();
  }

  #findTargets(): void {
    this.#targets = findTargets(this.#drag);
    this.#revision = revision;
    const hosts = this.#targets.accepting.map(({ host }) => host);
    showState(this, 'active', hosts);
  }

  /** Catches up with changes that the page has made since the last look. */
  #catchUp(): void {
    const drag = this.#drag;
    // Asking a container for its items makes it count the changes that its observer is yet to report.
    for (const container of [drag.source, containerAt(this.#place)]) void container?.items;
    if (drag.hasEnded || (this.#revision === revision && this.preview.isIntact)) return;
    drag.updateFrom();
    this.#findTargets();
    const place = resolvePlace(drag, this.#place);
    if (!isSamePlace(place, this.#place)) this.choose(place);
    if (!drag.hasEnded) this.preview.show(this.#place);
  }
}
