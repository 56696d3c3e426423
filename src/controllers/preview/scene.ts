// A drag that a plug-in shows by itself. No item is lifted and no gap opens, so nothing is laid out anew.
import { glide, prepareSlide, restingBox, stopMotion } from '../../dom/glide.js';
import { boxOf, isScroller, scrollToShow, spaceInside } from '../../dom/space.js';
import { parentOf } from '../../dom/tree.js';
import { clipBoxOf, clipChainOf, isPage } from '../../dom/visible.js';
import { type Box, boxAt, intersection, nearestPoint } from '../../geometry/box.js';
import { type Point, add, byAxis, distance, extent, subtract, transform } from '../../geometry/vector.js';
import type { Scene } from '../../types/plugin.js';
import type { Drag, DraggedItem, Hole, ListPreview, Outcome, Preview, PreviewPosition } from '../drag/drag.js';
import { askPlugins } from '../model/plugins.js';
import type { Container } from '../model/registry.js';
import { type Substitute, createSubstitute, removeSubstitute } from './floating.js';

/** So much of the held item may be cut off before a picture of it takes over. */
const CUT_OFF = 1;

const previews = new WeakMap<Drag, ScenePreview>();

/** The part of a scroller that its borders and scrollbars leave. */
function clientBoxOf(scroller: HTMLElement): Box {
  const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth, offsetHeight } = scroller;
  const space = spaceInside(scroller);
  const offCentre = {
    x: clientLeft + (clientWidth - offsetWidth) / 2,
    y: clientTop + (clientHeight - offsetHeight) / 2,
  };
  return boxAt(add(boxOf(scroller), transform(space, offCentre)), extent(space, { x: clientWidth, y: clientHeight }));
}

/** Where an item's centre can be while all of it is seen. */
function roomFor(item: HTMLElement): Box {
  const parent = parentOf(item) ?? item;
  const scrollers = clipChainOf(parent).filter((each) => isScroller(each) && !isPage(each));
  const view = scrollers.map(clientBoxOf).reduce(intersection, clipBoxOf(parent));
  const { size } = boxOf(item);
  return boxAt(
    view,
    byAxis((axis) => Math.max(0, view.size[axis] - size[axis])),
  );
}

class ScenePreview implements ListPreview {
  readonly isIntact = true;

  readonly #drag: Drag;
  readonly #scene: Scene;
  /** Where the scene was last told to show the held item. */
  #centre: Point | null = null;
  #substitute?: Substitute;

  constructor(drag: Drag, scene: Scene) {
    this.#drag = drag;
    this.#scene = scene;
  }

  previewOf({ element }: DraggedItem): Preview {
    if (element !== this.#drag.item) return { element };
    const findSeen = (): HTMLElement => this.#substitute?.element ?? element;
    return {
      get element() {
        return findSeen();
      },
      follow: (position) => this.#follow(position),
    };
  }

  show(): void {
    this.#scene.show(this.#centre);
  }

  moveTo(): void {
    this.show();
  }

  refit(): void {
    this.#scene.measure();
  }

  updateLine(): void {}

  holeIn(container: Container): Hole | undefined {
    const { item, source, from } = this.#drag;
    const place = this.#isElsewhere ? from : (this.#drag.to ?? from);
    return place && container === source ? { element: item, place } : undefined;
  }

  markerBox(): Box {
    return restingBox(this.#marker);
  }

  anchor(): Point {
    return this.markerBox();
  }

  scrollToPlace(): void {
    const marker = this.#marker;
    // The browser would scroll to where it is passing.
    const from = subtract(boxOf(marker), restingBox(marker));
    stopMotion(marker);
    scrollToShow(marker);
    if (distance(from)) prepareSlide(marker, { from })();
  }

  remove(change: () => void, outcome?: Outcome): void {
    const { items } = this.#drag;
    // An app's render has put them in their places already.
    const displaced = this.#scene.displaced().filter((element) => !items.includes(element));
    const isRendered = outcome?.isRendered?.();
    if (isRendered) displaced.forEach(stopMotion);
    glide(isRendered ? [] : displaced, () => {
      this.#removeSubstitute();
      this.#scene.remove();
      change();
    });
  }

  get #isElsewhere(): boolean {
    const { to, source } = this.#drag;
    return !!to && to.container !== source?.host;
  }

  get #marker(): HTMLElement {
    const { to, target, item } = this.#drag;
    return to && this.#isElsewhere ? (target ?? to.container) : item;
  }

  /** The item itself stays within its scroller, which it would otherwise make larger. */
  #follow({ centre, hasPageChanged }: PreviewPosition): void {
    const drag = this.#drag;
    const isLed = (drag.follows === 'pointer' && !drag.hasEnded) || this.#isElsewhere;
    if (hasPageChanged && !drag.hasEnded) this.#scene.measure();
    this.#centre = isLed ? nearestPoint(drag.cached(roomFor, drag.item), centre) : null;
    if (this.#centre && distance(this.#centre, centre) > CUT_OFF) {
      this.#substitute ??= createSubstitute(drag.item, drag.held.layoutSize);
      this.#substitute.lifted.moveTo(centre, { hasPageChanged });
    } else this.#removeSubstitute();
    this.show();
  }

  #removeSubstitute(): void {
    if (this.#substitute) removeSubstitute(this.#substitute);
    this.#substitute = undefined;
  }
}

/** Undefined unless a plug-in shows this drag. */
export function createScenePreview(drag: Drag): ListPreview | undefined {
  const scene = drag.from && askPlugins((plugin) => plugin.scene?.(drag)).find((each) => !!each);
  if (scene) previews.set(drag, new ScenePreview(drag, scene));
  return previews.get(drag);
}

export const previewInScene = (drag: Drag, dragged: DraggedItem): Preview | undefined =>
  previews.get(drag)?.previewOf(dragged);

export const hasScene = (drag: Drag): boolean => previews.has(drag);
