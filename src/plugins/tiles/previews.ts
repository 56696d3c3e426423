// What each dashboard that a drag has touched is to show.
import { type ActiveDrag, type Proposal, containerOf, placeholderOf } from '../../toolkit.js';
import { without } from './arrangements.js';
import { boardOf, watchTiles } from './at-rest.js';
import type { Board } from './board.js';
import { GridPreview, type Scene } from './grid-preview.js';
import { removeArea } from './grid-styles.js';
import { isCopied } from './options.js';
import { arrangementAt } from './proposals.js';

/** The previews of one drag. */
export class Previews {
  /** Stands for a tile that is being resized, for which the core has no gap. */
  ownGap?: HTMLElement;

  readonly #drag: ActiveDrag;
  readonly #grids = new Map<HTMLElement, GridPreview>();
  #place: Proposal | null = null;

  constructor(drag: ActiveDrag) {
    this.#drag = drag;
  }

  show(place: Proposal | null): void {
    const drag = this.#drag;
    this.#place = place;
    for (const zone of [...drag.items.map(containerOf), place?.container]) {
      if (!zone || !boardOf(zone) || this.#grids.has(zone)) continue;
      this.#grids.set(zone, new GridPreview(drag, zone, () => this.#sceneIn(zone)));
    }
    if (!this.#grids.size) return;
    for (const item of drag.items) {
      const gap = placeholderOf(drag, item);
      if (gap && boardOf(this.#holderOfGap(item))) watchTiles([gap]);
      else if (gap) removeArea(gap);
    }
    for (const grid of this.#grids.values()) grid.draw();
  }

  /** For a resize, which names its place in each frame. */
  showOnce(place: Proposal): void {
    if (JSON.stringify(place.placement ?? {}) !== JSON.stringify(this.#place && (this.#place.placement ?? {}))) {
      this.show(place);
    }
  }

  /** The core leaves an item's gap at home unless the item would go into another list or zone. */
  #holderOfGap(item: HTMLElement): HTMLElement | undefined {
    const gap = placeholderOf(this.#drag, item);
    return gap && gap.parentNode !== item.parentNode ? this.#place?.container : containerOf(item);
  }

  #arrangementOf(board: Board): Board {
    const drag = this.#drag;
    const place = this.#place;
    if (place?.container === board.zone && !place.target) return arrangementAt(drag, place) ?? board;
    const leaving = drag.items.filter((item) => this.#holderOfGap(item) !== board.zone);
    return isCopied(drag.item) ? board : without(board, leaving);
  }

  #standInFor(tile: HTMLElement, zone: HTMLElement): HTMLElement | undefined {
    const isHere = this.#holderOfGap(tile) === zone;
    const gap = isHere ? (this.ownGap ?? placeholderOf(this.#drag, tile)) : undefined;
    return gap ?? (containerOf(tile) === zone ? tile : undefined);
  }

  #sceneIn(zone: HTMLElement): Scene {
    const board = boardOf(zone);
    const scene: Scene = new Map();
    if (!board) return scene;
    const { tiles, shown } = this.#arrangementOf(board);
    for (const [i, tile] of tiles.entries()) {
      const element = this.#drag.items.includes(tile) ? this.#standInFor(tile, zone) : tile;
      if (element) scene.set(element, shown[i]);
    }
    return scene;
  }
}

const previewsByDrag = new WeakMap<ActiveDrag, Previews>();

export function previewsOf(drag: ActiveDrag): Previews {
  const previews = previewsByDrag.get(drag) ?? new Previews(drag);
  previewsByDrag.set(drag, previews);
  return previews;
}
