import { type Box, boxAt, distanceTo } from '../../geometry/box.js';
import { type Point, ORIGIN, clamp, distance } from '../../geometry/vector.js';
import type { Proposal } from '../../types/plugin.js';
import type { Drag } from '../core/drag.js';
import { containers } from '../core/registry.js';
import { boxOf } from '../core/space.js';
import { isWithin, lineage, parentOf } from '../core/tree.js';
import { isGliding } from '../preview/glide.js';
import { visibleBoxOf, windowOn } from '../preview/visible.js';
import { type Container, liveContainers } from './container.js';
import { bestCollision, containersAround, elementAt } from './hit-test.js';
import { isSamePlace } from './indices.js';
import type { ListPlacer } from './placer.js';
import { refusalOf } from './rules.js';

/** A hand trembles by this much. */
const TREMOR = 3;
/** A hit test walks all of a list's items. Within a list it is repeated after a pause, or after a stride that grows with the list. */
const strideIn = ({ members }: Container): number => clamp(members.length, 20, 200);
/** How far the pointer may go from a container that slid away from under it, before it has left. */
const SLACK = 24;
const OVERRUN = 100;

const accepts = (container: Container, { items }: Drag): boolean => !refusalOf(container, items);

/** Where a container is seen, unless it has others inside it, which only a hit test can tell apart. */
function plainArea({ host }: Container): Box {
  const isNesting = [...liveContainers].some((other) => other.host !== host && host.contains(other.host));
  return isNesting ? boxAt({ x: Infinity, y: 0 }, ORIGIN) : visibleBoxOf(host);
}

interface Sight {
  box: Box;
  probe: Point;
  aim: Point;
}

/** Follows the pointer from place to place. A still pointer gives a still order, though each preview moves the things under it. */
export class Tracker {
  hovered?: Element;
  /** The innermost container under the pointer, if it will not take the drag. */
  refuser?: Container;
  #testedAt?: Point;
  /** Where the pointer was when the place last changed, and what it pointed at right after that change. */
  #changed?: Sight;
  #echo?: Proposal | null;

  constructor(readonly placer: ListPlacer) {}

  track(sight: Sight, thorough: boolean): void {
    const changed = this.#changed;
    const isStill = !!changed && distance(sight.aim, changed.aim) <= TREMOR;
    if (isStill) sight = changed;
    // Gliding items are hit where they are passing, not where they will be.
    let place = this.#look(sight, thorough, isStill && isGliding() && distance(sight.probe, this.#testedAt) <= TREMOR);
    const isEcho =
      this.#echo !== undefined &&
      isSamePlace(place, this.#echo) &&
      (place?.container === this.placer.drag.to?.container || distance(sight.aim, changed!.aim) < SLACK);
    if (isEcho) return;
    this.#echo = undefined;
    const inspect = (): void => {
      this.#changed = sight;
      const echo = this.#look(sight, false, false);
      this.#echo = isSamePlace(echo, place) ? undefined : echo;
    };
    this.placer.propose(place, inspect);
    // A container that the gap had pushed away from the pointer is back under it, so the pointer never left.
    if (!place && this.#echo) this.placer.propose((place = this.#echo), inspect);
  }

  /** Forgets the past, after the place was chosen some other way. */
  reset(): void {
    this.#changed = this.#echo = this.refuser = undefined;
  }

  /** Auto-scroll carries the end of a list a little past a resting pointer, which then still means that end. */
  #overrun(probe: Point): Container | undefined {
    const { scrolledAt, pointer, to } = this.placer.drag;
    if (!to || !scrolledAt || !this.hovered || distance(pointer, scrolledAt) > SLACK) return undefined;
    const host = to.container;
    const isNear =
      isWithin(host, this.hovered) && !distanceTo(windowOn(host), probe) && distanceTo(boxOf(host), probe) < OVERRUN;
    return isNear ? containers.get(host) : undefined;
  }

  #look({ box, probe, aim }: Sight, thorough: boolean, keepsHit: boolean): Proposal | null {
    const { placer } = this;
    const { drag, byBox } = placer;
    if (!placer.hasTargets) return null;
    const near = drag.from?.container ?? drag.item;
    const [inner] = drag.recall(containersAround, this.hovered);
    const isCheap =
      !thorough &&
      inner &&
      distance(probe, this.#testedAt) < strideIn(inner) &&
      !distanceTo(drag.recall(plainArea, inner), probe);
    if (!this.hovered?.isConnected || !(keepsHit || isCheap)) {
      this.hovered = elementAt(near, (this.#testedAt = probe));
      const [container] = containersAround(this.hovered);
      if (container)
        container.seed = lineage(this.hovered).find((element) => container.isItem(element)) ?? container.seed;
      // The gap comes and goes, and is no witness.
      if (this.hovered?.matches('[drag-placeholder]')) this.hovered = parentOf(this.hovered);
    }
    const around = drag.recall(containersAround, this.hovered).filter((container) => !byBox.includes(container));
    const pointed = around.find((container) => drag.recall(accepts, container));
    const met = bestCollision(drag, byBox, near, box, probe);
    const container = met && (!pointed || isWithin(met.host, pointed.host)) ? met : (pointed ?? this.#overrun(probe));
    this.refuser = around[0] !== pointed ? around[0] : undefined;
    return container ? placer.placeAtPoint(container, aim) : null;
  }
}
