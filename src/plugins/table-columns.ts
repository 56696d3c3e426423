// `table-columns`: a list of heading cells moves whole columns.
import {
  type ActiveDrag,
  type Message,
  type Proposal,
  itemsIn,
  labelOf,
  nameOf,
  translate,
  use,
  warn,
} from '../toolkit.js';
import { headingsIn } from './table-columns/layouts.js';
import { arrangeColumns, keepsTablesWhole, withTiedHeadings } from './table-columns/moves.js';
import { watchNewRows } from './table-columns/new-rows.js';
import { ColumnScene } from './table-columns/scene.js';
import { columnListOf, routeOf, stopOf } from './table-columns/stops.js';
import { forgetGrid, gridOf, movesColumns } from './table-columns/tables.js';

declare module '../types/options.js' {
  interface ListOptions {
    /**
     * Its `items` are a table's heading cells, and each moves its whole column. The cells that are carried have `drag-column`.
     * @default false
     */
    tableColumns: boolean;
  }
}

declare module '../types/settings.js' {
  interface Messages {
    /** The `place` of a column that others have to move with. Values: `place`, and `others`, their labels. */
    withColumns: Message;
  }
}

const scenes = new WeakMap<ActiveDrag, ColumnScene>();

function refuseUnlessSafe(drag: ActiveDrag): void {
  const list = columnListOf(drag);
  if (!list) return;
  // The list does not notice a change of `colspan`.
  forgetGrid(list);
  if (gridOf(list) && !routeOf(drag)) warn(list, 'cannot move headings of several rows at once.');
  if (!routeOf(drag)) drag.cancel();
}

function createScene(drag: ActiveDrag): ColumnScene | undefined {
  const route = routeOf(drag);
  if (route) scenes.set(drag, new ColumnScene(drag, route));
  return scenes.get(drag);
}

/** A pointer finds the nearest place that splits no cell. A key, button or script that names another is refused. */
function placeColumn(drag: ActiveDrag, place: Proposal | null, isPointed: boolean): Proposal | null {
  const container = columnListOf(drag);
  if (!container || place?.container !== container) return place;
  // A drop onto a heading moves no column.
  if (place.action === 'combine') return place;
  const route = routeOf(drag);
  const scene = scenes.get(drag);
  if (route && scene && isPointed) return { container, index: scene.ruler.stopAtPointer().index };
  return route?.stops.some(({ index }) => index === place.index) ? place : null;
}

/** A place's index is that of a group's leading column, so the held one's position is said anew. */
function describeGroup(drag: ActiveDrag, words: string, isHome: boolean): string {
  const list = columnListOf(drag);
  const route = isHome ? undefined : routeOf(drag);
  if (!list || !route) return words;
  const { carried, layout } = stopOf(drag, route);
  const tied = carried.map(({ element }) => element).filter((heading) => !drag.items.includes(heading));
  if (!tied.length) return words;
  const order = headingsIn(layout, route.grid, itemsIn(list) ?? []);
  const position = order.indexOf(drag.item) + 1;
  const place = translate(list, 'position', { position, total: order.length, container: nameOf(list) });
  return translate(list, 'withColumns', { place, others: tied.map(labelOf).join(', ') });
}

use({
  name: 'table-columns',
  options: [movesColumns],
  // It has to see all the items that a drag carries, and has the last word on places.
  runsLast: true,
  messages: { withColumns: '{place}, together with {others}' },
  setup(list, signal) {
    if (movesColumns(list)) watchNewRows(list, signal);
  },
  update: forgetGrid,
  start: refuseUnlessSafe,
  accepts: (container, item) => (keepsTablesWhole(container, item) ? undefined : false),
  scene: createScene,
  place: placeColumn,
  describe: describeGroup,
  plan: withTiedHeadings,
  arrange(list, order, reason) {
    if (movesColumns(list)) arrangeColumns(list, order, reason);
    return movesColumns(list);
  },
  end(drag) {
    const list = columnListOf(drag);
    if (list) forgetGrid(list);
  },
});
