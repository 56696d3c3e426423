import { isGliding } from '../../dom/glide.js';
import { noteInView } from '../../dom/in-view.js';
import { boxOf } from '../../dom/space.js';
import { isWithin, lineage, parentOf } from '../../dom/tree.js';
import { clipBoxOf, visibleBoxOf } from '../../dom/visible.js';
import { type Box, distanceTo } from '../../geometry/box.js';
import { type Point, clamp, distance } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import { isSwipedOut } from '../drag/dismissal.js';
import type { Aim, Drag, Look } from '../drag/drag.js';
import { isSamePlace } from '../drag/indices.js';
import { type Container, connectedContainers, containerAt, wrapperOf } from '../model/registry.js';
import { refusalOf } from '../model/rules.js';
import { bestCollision, containersAround, elementAt, isAmongItems } from './hit-test.js';
import { placeAtPoint } from './place-at-point.js';
import type { Targets } from './targets.js';

/** A hand trembles by this much. */
const TREMOR = 3;
/** How far the pointer may go from a container that slid away from under it, before it has left. */
const SLACK = 24;
/** How far auto-scroll may carry the end of a list past the pointer. */
const OVERRUN = 100;

/** Has a place taken. If that changes the preview, it calls `afterLayout` before anything glides. */
type Propose = (place: Proposal | null, afterLayout: () => void) => void;

/** The last change of place. */
interface Change {
  aim: Aim;
  /** What the same aim pointed at in the new layout, if that was another place. To go there would start a flicker. */
  echo?: Proposal | null;
}

/** A hit test walks all of a list's items. Within a list it is repeated after a pause, or after a stride that grows with the list. */
const strideIn = ({ items }: Container): number => clamp(items.length, 20, 200);

const accepts = (container: Container, { items }: Drag): boolean => !refusalOf(container, items);

/** Where a container is seen; undefined if it has others inside it, which only a hit test can tell apart. */
function plainAreaOf({ host }: Container): Box | undefined {
  const isNesting = [...connectedContainers].some((other) => other.host !== host && host.contains(other.host));
  return isNesting ? undefined : visibleBoxOf(host);
}

/** Follows the pointer from place to place. A still pointer gives a still order, though each preview moves the things under it. */
export class Tracker {
  readonly #drag: Drag;
  readonly #propose: Propose;
  #hovered?: Element;
  #refuser?: Container;
  #testedAt?: Point;
  #change?: Change;

  constructor(drag: Drag, propose: Propose) {
    this.#drag = drag;
    this.#propose = propose;
  }

  get hovered(): Element | undefined {
    return this.#hovered;
  }

  /** The innermost container under the pointer, if it will not take the drag. */
  get refuser(): Container | undefined {
    return this.#refuser;
  }

  track(latest: Aim, look: Look, targets: Targets): void {
    const change = this.#change;
    const isStill = change && distance(latest.pointer, change.aim.pointer) <= TREMOR;
    const aim = isStill ? change.aim : latest;
    // Gliding items are hit where they are passing, not where they will be.
    const keepsHit = isStill && isGliding() && distance(aim.grabbed, this.#testedAt) <= TREMOR;
    if (targets.exist && (!keepsHit || !this.#hovered?.isConnected)) this.#updateHovered(aim.grabbed, look);
    const place = this.#findPlace(aim, targets);
    if (this.#isEcho(place, aim)) return;
    this.#goTo(place, aim, targets);
    // A container that the gap had pushed away from the pointer is back under it, so the pointer never left.
    if (!place && this.#change?.echo) this.#goTo(this.#change.echo, aim, targets);
  }

  /** Forgets the past, after the place was chosen some other way. */
  reset(): void {
    this.#change = undefined;
    this.#refuser = undefined;
  }

  #isEcho(place: Proposal | null, aim: Aim): boolean {
    const change = this.#change;
    if (change?.echo === undefined || !isSamePlace(place, change.echo)) return false;
    return place?.container === this.#drag.to?.container || distance(aim.pointer, change.aim.pointer) < SLACK;
  }

  #goTo(place: Proposal | null, aim: Aim, targets: Targets): void {
    if (this.#change) this.#change.echo = undefined;
    this.#propose(place, () => {
      if (targets.exist) this.#updateHovered(aim.grabbed, 'quick');
      const pointedNow = this.#findPlace(aim, targets);
      this.#change = { aim, echo: isSamePlace(pointedNow, place) ? undefined : pointedNow };
    });
  }

  #isStillInside(point: Point): boolean {
    const [container] = this.#drag.cached(containersAround, this.#hovered);
    if (!container || !this.#hovered?.isConnected || distance(point, this.#testedAt) >= strideIn(container)) {
      return false;
    }
    const area = this.#drag.cached(plainAreaOf, container);
    return !!area && !distanceTo(area, point);
  }

  #hitAt(point: Point): Element | undefined {
    const drag = this.#drag;
    const hit = elementAt(drag, point);
    const current = containerAt(drag.to);
    return current && isAmongItems(drag, current, hit, point) ? current.host : hit;
  }

  #updateHovered(point: Point, look: Look): void {
    if (look === 'quick' && this.#isStillInside(point)) return;
    const hit = this.#hitAt(point);
    const [container] = containersAround(hit);
    const item = container && lineage(hit).find((element) => container.isItem(element));
    if (item) noteInView(container.host, item);
    this.#testedAt = point;
    // The gap comes and goes, and is no witness.
    this.#hovered = hit?.matches('[drag-placeholder]') ? parentOf(hit) : hit;
  }

  #findPlace(aim: Aim, { hitByBox }: Targets): Proposal | null {
    const drag = this.#drag;
    const around = drag.cached(containersAround, this.#hovered).filter((container) => !hitByBox.has(container));
    const pointed = around.find((container) => drag.cached(accepts, container));
    const met = bestCollision(drag, hitByBox, aim);
    const isMetInnermost = met && (!pointed || isWithin(met.host, pointed.host));
    const container = isMetInnermost ? met : (pointed ?? this.#findOverrun(aim.grabbed));
    const [innermost] = around;
    const isTaken = !!pointed && (innermost === pointed || wrapperOf(innermost) === pointed);
    this.#refuser = isTaken ? undefined : innermost;
    if (container === drag.source && isSwipedOut(drag, aim.box)) return null;
    return container ? placeAtPoint(drag, container, aim.pointer) : null;
  }

  /** Auto-scroll carries the end of a list a little past a resting pointer, which then still means that end. */
  #findOverrun(point: Point): Container | undefined {
    const { scroller, pointer, to } = this.#drag;
    const scrolledAt = scroller?.scrolledAt;
    if (!to || !scrolledAt || !this.#hovered || distance(pointer, scrolledAt) > SLACK) return undefined;
    const host = to.container;
    const isNear =
      isWithin(host, this.#hovered) && !distanceTo(clipBoxOf(host), point) && distanceTo(boxOf(host), point) < OVERRUN;
    return isNear ? containerAt(to) : undefined;
  }
}
