// Dashboards: `columns` on a zone, and `column`, `row` and their spans on its items.
import { rounded } from '../geometry/vector.js';
import {
  type ActiveDrag,
  type Change,
  type Message,
  type PlacementChange,
  type PositionDetail,
  type Proposal,
  containerOf,
  destinationsOf,
  emit,
  itemsIn,
  layoutSizeOf,
  use,
  valueOf,
} from '../toolkit.js';
import { boardOf, keepOrderOf, refresh, refreshSoon } from './tiles/at-rest.js';
import { type TileLayout, rulesOf } from './tiles/board.js';
import { layoutsAfter, planTiles } from './tiles/drops.js';
import { removeArea } from './tiles/grid-styles.js';
import { applyWaitingLayout, layoutOf, setLayout } from './tiles/layout-property.js';
import { watchWidth } from './tiles/narrow.js';
import { TILE_OPTIONS, ZONE_OPTIONS } from './tiles/options.js';
import { placeByPointer, setHeldSize } from './tiles/pointing.js';
import { previewsOf } from './tiles/previews.js';
import { arrangementAt, proposalFor } from './tiles/proposals.js';
import { noteLimits, shapeTile } from './tiles/resizing.js';
import { describeCell, describeHome } from './tiles/speech.js';
import { offerCells, placeByKey } from './tiles/steps.js';

export type { TileLayout };

declare module '../types/options.js' {
  interface ZoneOptions {
    /** Makes the zone a dashboard: a CSS grid of this many columns, up to 200, whose items are tiles. */
    columns: number | string | null;
    /**
     * A dashboard's rows, in pixels; with `auto` they are as tall as their content.
     * @default 'auto'
     */
    rowHeight: number | string;
    /**
     * Whether a dashboard's tiles rise as far as they can.
     * @default 'up'
     */
    compact: 'up' | 'none';
    /** A dashboard shows fewer columns where they would be narrower than this. Its wide layout is kept. */
    minColumnWidth: number | string | null;
    /** A dashboard's tiles and their cells, in reading order. Setting it moves them, and fires no event. */
    layout: TileLayout[];
  }
  interface ItemOptions {
    /** A tile's first column, from 1. Without it, the tile takes the first free place. */
    column: number | string | null;
    /** A tile's first row, from 1. */
    row: number | string | null;
    /**
     * How many columns a tile covers.
     * @default 1
     */
    columnSpan: number | string;
    /**
     * How many rows a tile covers.
     * @default 1
     */
    rowSpan: number | string;
    /** Replaces `column-span` while the dashboard is narrow. A resize there writes it. */
    narrowColumnSpan: number | string | null;
    /** Replaces `row-span` while the dashboard is narrow. A resize there writes it. */
    narrowRowSpan: number | string | null;
  }
}

declare module '../types/events.js' {
  interface DropDetail {
    /** The `layout` after the drop, of the dashboard that receives it, or else of the one that it leaves. */
    layout?: TileLayout[];
    /** The same for each dashboard that the drop changes. */
    layouts?: { container: HTMLElement; layout: TileLayout[] }[];
  }

  interface SizeDetail {
    /** For a tile: the `layout` of its dashboard. */
    layout?: TileLayout[];
  }

  interface LayoutDetail {
    /** The dashboard's new `layout`. */
    layout: TileLayout[];
    /** What changed it. */
    reason: PositionDetail['reason'];
  }

  interface DragwellEventMap {
    /** On a dashboard whose tiles the kit has moved, resized, added or removed. */
    'layout-change': CustomEvent<LayoutDetail>;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** The `place` in a dashboard. Values: `column`, `row`, `container`. */
    tileCell: Message;
    /** The `place` of a tile that is being resized. Values: `place`, and its size in cells, `columns` and `rows`. */
    tileSize: Message;
    /** A button that puts the picked-up tile where another one is. Values: `label`, of the other tile. */
    tileOnto: Message;
    /** A button that moves the picked-up tile by one cell. */
    tileUp: Message;
    /** A button that moves the picked-up tile by one cell. */
    tileDown: Message;
    /** A button that moves the picked-up tile by one cell. */
    tileLeft: Message;
    /** A button that moves the picked-up tile by one cell. */
    tileRight: Message;
  }
}

const SPANS = ['columnSpan', 'rowSpan'];
const NARROW_SPANS = ['narrowColumnSpan', 'narrowRowSpan'];

function update(zone: HTMLElement): void {
  applyWaitingLayout(zone);
  refresh(zone);
}

function setUpZone(zone: HTMLElement, signal: AbortSignal): void {
  if (!itemsIn(zone)) return;
  refreshSoon(zone);
  watchWidth(zone, () => refresh(zone), signal);
  zone.ownerDocument.addEventListener('readystatechange', () => update(zone), { signal });
  signal.addEventListener('abort', () => refreshSoon(zone));
}

function start(drag: ActiveDrag): void {
  const zone = containerOf(drag.item);
  if (zone && refresh(zone)) setHeldSize(drag, layoutSizeOf(drag.item));
  noteLimits(drag);
}

/** A key, a button or a script names an index, or cells that are already worked out. */
function placeByName(drag: ActiveDrag, named: Proposal | null): Proposal | null {
  const board = boardOf(named?.container);
  const arranged = named?.target ? undefined : arrangementAt(drag, named);
  return board && arranged ? proposalFor(drag, board, arranged) : named;
}

function noteChanges(changes: Change[]): void {
  for (const { item, from, to } of changes) {
    const zone = to && 'container' in to ? to.container : undefined;
    if (zone && rulesOf(zone)) keepOrderOf(zone);
    // A copy has its original's inline styles.
    else if (!from) removeArea(item);
  }
}

function showPlacements(changes: PlacementChange[]): void {
  for (const zone of new Set(changes.map(({ item }) => containerOf(item)))) if (zone) refresh(zone);
}

const isResized = ({ before, after }: PlacementChange): boolean =>
  SPANS.some((name) => (before[name] ?? 1) !== (after[name] ?? 1)) ||
  NARROW_SPANS.some((name) => before[name] !== after[name]);

function reportSizes(changes: PlacementChange[], reason: PositionDetail['reason']): void {
  for (const { item } of changes.filter(isResized)) {
    const zone = containerOf(item);
    if (!zone || !boardOf(zone)) continue;
    const { x: width, y: height } = rounded(layoutSizeOf(item));
    emit(item, 'size-change', { item, value: valueOf(item), width, height, reason, layout: layoutOf(zone) });
  }
}

function reportLayouts(containers: HTMLElement[], reason: PositionDetail['reason']): void {
  for (const zone of containers.filter(rulesOf)) emit(zone, 'layout-change', { layout: layoutOf(zone), reason });
}

use({
  name: 'tiles',
  options: [...ZONE_OPTIONS, ...TILE_OPTIONS],
  placement: TILE_OPTIONS,
  properties: { layout: { get: layoutOf, set: setLayout } },
  messages: {
    tileCell: 'column {column}, row {row} in {container}',
    tileSize: '{columns} by {rows} cells, {place}',
    tileOnto: 'Put in the place of {label}',
    tileUp: 'One cell up',
    tileDown: 'One cell down',
    tileLeft: 'One cell to the left',
    tileRight: 'One cell to the right',
  },
  setup: setUpZone,
  update,
  laysOut: (container) => !!rulesOf(container),
  needsPickUp: (items) => destinationsOf(items).some(rulesOf),
  start,
  place: (drag, place, isPointed) => (isPointed ? placeByPointer(drag, place) : placeByName(drag, place)),
  preview: (drag, place) => previewsOf(drag).show(place),
  shape: shapeTile,
  key: placeByKey,
  offer: offerCells,
  describe: (drag, place, isHome) => (isHome || !drag.to ? describeHome(drag) : describeCell(drag)) ?? place,
  plan: planTiles,
  detail: layoutsAfter,
  change: noteChanges,
  placed: showPlacements,
  report: reportSizes,
  moved: reportLayouts,
});
