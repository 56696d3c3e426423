// Keeps each dashboard in line with its markup: resolves it, shows it, and writes the result back.
import { type Area, type GridRules, type Layout, isSameArea, readingOrder } from '../../geometry/tiles.js';
import { containerOf, isControlled, itemsIn, setOrder, warn } from '../../toolkit.js';
import { type Board, createBoard, isNarrow, isSameBoard, rulesOf, tilesIn } from './board.js';
import { removeArea, removeGrid, renewArea, showArea, showGrid } from './grid-styles.js';
import { columnsWithRoom } from './narrow.js';
import { AREA_OPTIONS, TILE_OPTIONS, writeNumber } from './options.js';
import { type Wish, resolveWishes, wishOf } from './wishes.js';

const WATCHED = ['style', ...TILE_OPTIONS.flatMap(({ attribute }) => [attribute, `data-${attribute}`])];

const boards = new WeakMap<Element, Board>();
/** The boards that were written back, so that whatever differs from them is the page's doing. */
const writtenBoards = new WeakSet<Board>();
/** Narrow zones whose DOM order is the user's choice, and so is left as it is. */
const keptOrders = new WeakSet<Element>();
/** Each zone that a drag is showing its preview in, with the function that draws that again. */
const previews = new Map<Element, () => void>();
const staleZones = new Set<HTMLElement>();
let observer: MutationObserver | undefined;

/** The dashboard as last read; undefined for any other element. */
export const boardOf = (zone: Element | undefined): Board | undefined => zone && boards.get(zone);

export function keepOrderOf(zone: Element): void {
  keptOrders.add(zone);
}

export function forgetOrderOf(zone: Element): void {
  keptOrders.delete(zone);
}

export function refreshSoon(zone: HTMLElement): void {
  if (!staleZones.size) queueMicrotask(refreshStale);
  staleZones.add(zone);
}

function refreshStale(): void {
  for (const zone of staleZones) refresh(zone);
}

function onTileChanges(records: MutationRecord[]): void {
  for (const { target, attributeName } of records) {
    const tile = target as HTMLElement;
    const zone = containerOf(tile);
    if (attributeName === 'style') renewArea(tile);
    else if (zone && boards.has(zone)) refreshSoon(zone);
  }
}

export function watchTiles(tiles: readonly HTMLElement[]): void {
  observer ??= new MutationObserver(onTileChanges);
  for (const tile of tiles) observer.observe(tile, { attributeFilter: WATCHED });
}

/** The wishes that are new since the last look. */
function changedWishes(wishes: Wish[], previous: Board | undefined): Set<Wish> {
  if (!previous || !writtenBoards.has(previous)) return new Set(wishes);
  const before = new Map(previous.tiles.map((tile, i) => [tile, previous.wide[i]]));
  const isAsBefore = (wish: Wish): boolean => {
    const area = before.get(wish.element);
    return !!area && isSameArea(area, wish as Area);
  };
  return new Set(wishes.filter((wish) => !isAsBefore(wish)));
}

export function writeAreas(tiles: readonly HTMLElement[], layout: Layout): void {
  for (const [i, tile] of tiles.entries()) {
    for (const option of AREA_OPTIONS) writeNumber(tile, option, layout[i][option.property as keyof Area]);
  }
}

/** Puts the DOM in reading order, with the hidden items last. Returns the indices that the tiles had. */
function sortTiles(zone: HTMLElement, tiles: HTMLElement[], layout: Layout): number[] {
  const order = readingOrder(layout);
  const hidden = itemsIn(zone)?.filter((item) => item.hidden) ?? [];
  if (order.some((index, i) => index !== i)) setOrder(zone, [...order.map((i) => tiles[i]), ...hidden]);
  return order;
}

function readBoard(zone: HTMLElement, rules: GridRules): Board {
  const tiles = tilesIn(zone);
  const wishes = tiles.map((tile) => wishOf(tile));
  const { layout, problem } = resolveWishes(wishes, changedWishes(wishes, boards.get(zone)), rules);
  // The parser may have yet to bring tiles that claim the places which look free.
  const isLoading = zone.ownerDocument.readyState === 'loading';
  if (problem && !isLoading) warn(zone, problem);
  if (columnsWithRoom(zone, rules.columns) === rules.columns) keptOrders.delete(zone);
  if (isLoading || isControlled(zone)) return createBoard(zone, rules, tiles, layout);

  writeAreas(tiles, layout);
  const mayBeSorted = !previews.has(zone) && !keptOrders.has(zone);
  const order = mayBeSorted ? sortTiles(zone, tiles, layout) : [...tiles.keys()];
  const board = createBoard(
    zone,
    rules,
    order.map((i) => tiles[i]),
    order.map((i) => layout[i]),
  );
  writtenBoards.add(board);
  return board;
}

function showAtRest({ tiles, shown }: Board): void {
  for (const [i, tile] of tiles.entries()) showArea(tile, shown[i]);
}

function letGoOfLeavers(previous: Board | undefined, board: Board | undefined): void {
  const staying = new Set(board?.tiles);
  for (const tile of previous?.tiles ?? []) {
    const zone = containerOf(tile);
    const isInOtherBoard = zone !== previous?.zone && !!zone && !!rulesOf(zone);
    if (!staying.has(tile) && !isInOtherBoard) removeArea(tile);
  }
}

function adopt(board: Board, previous: Board | undefined): void {
  const known = new Set(previous?.tiles);
  boards.set(board.zone, board);
  letGoOfLeavers(previous, board);
  watchTiles(board.tiles.filter((tile) => !known.has(tile)));
  const drawPreview = previews.get(board.zone);
  if (drawPreview) drawPreview();
  else showAtRest(board);
}

function dissolve(board: Board): void {
  boards.delete(board.zone);
  letGoOfLeavers(board, undefined);
  removeGrid(board.zone);
  board.zone.removeAttribute('narrow');
}

let isRefreshing = false;

/** Reads a zone anew. The board stays the same object for as long as nothing in it changes. */
export function refresh(zone: HTMLElement): Board | undefined {
  const previous = boards.get(zone);
  staleZones.delete(zone);
  // Sorting the tiles is itself a change to the zone.
  if (isRefreshing) return previous;
  const rules = rulesOf(zone);
  if (!rules) {
    if (previous) dissolve(previous);
    return undefined;
  }
  let board: Board;
  isRefreshing = true;
  try {
    board = readBoard(zone, rules);
  } finally {
    isRefreshing = false;
  }
  // What has changed up to here has just been read, or written.
  onTileChanges(observer?.takeRecords() ?? []);
  staleZones.delete(zone);
  showGrid(zone, board.columns);
  zone.toggleAttribute('narrow', isNarrow(board));
  const isUnchanged =
    previous && isSameBoard(previous, board) && writtenBoards.has(previous) === writtenBoards.has(board);
  if (!isUnchanged) adopt(board, previous);
  return boards.get(zone);
}

/** Leaves the tiles' areas to a preview, and their DOM order alone. Returns a function that ends that. */
export function lendToPreview(zone: HTMLElement, draw: () => void): () => void {
  previews.set(zone, draw);
  return () => {
    if (previews.get(zone) === draw) previews.delete(zone);
    const board = refresh(zone);
    if (board) showAtRest(board);
  };
}
