// The CSS grid: the zone's tracks, and each tile's area.
import { type Area, isSameArea } from '../../geometry/tiles.js';
import { rowHeightOf } from './options.js';

/** Empty in a dashboard, and undefined elsewhere. So an area means nothing to a tile's clone or gap in another grid. */
const IN_GRID = '--drag-tiles';

interface Grid {
  sheet: CSSStyleSheet;
  css: string;
}

const grids = new WeakMap<Element, Grid>();
/** The area that each tile is shown in, and how its inline style reads that back. */
const shownAreas = new WeakMap<Element, { area: Area; text: string }>();

function gridCssFor(zone: HTMLElement, columns: number): string {
  const height = rowHeightOf(zone);
  return /* css */ `
    :host(:not([hidden])) { display: grid }
    :host {
      grid-template-columns: repeat(${columns}, minmax(0, 1fr));
      grid-auto-rows: ${height === 'auto' ? height : `${height}px`};
      align-content: start;
      ${IN_GRID}: ;
    }
    ::slotted([drag-placeholder]) {
      place-self: stretch !important;
      width: auto !important;
      ${height === 'auto' ? 'min-height: 100%' : 'height: auto'} !important;
    }
    ::slotted(:is(br, p:empty)) { display: none }
  `;
}

/** Rules on `:host` leave no trace in the markup, and lose to the page's. */
export function showGrid(zone: HTMLElement, columns: number): void {
  const root = zone.shadowRoot;
  const view = zone.ownerDocument.defaultView;
  // A simulated DOM adopts no sheets.
  if (!root?.adoptedStyleSheets || !view) return;
  const known = grids.get(zone);
  // A zone that goes to another document loses its sheets.
  const grid =
    known && root.adoptedStyleSheets.includes(known.sheet) ? known : { sheet: new view.CSSStyleSheet(), css: '' };
  const css = gridCssFor(zone, columns);
  if (css !== grid.css) grid.sheet.replaceSync(css);
  if (grid !== known) root.adoptedStyleSheets = [...root.adoptedStyleSheets, grid.sheet];
  grids.set(zone, { sheet: grid.sheet, css });
}

export function removeGrid(zone: HTMLElement): void {
  const root = zone.shadowRoot;
  const sheet = grids.get(zone)?.sheet;
  if (root && sheet) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  grids.delete(zone);
}

export const gridAreaOf = ({ column, row, columnSpan, rowSpan }: Area): string =>
  `var(${IN_GRID}) ${row} / ${column} / span ${rowSpan} / span ${columnSpan}`;

function writeArea(tile: HTMLElement, area: Area): void {
  tile.style.gridArea = gridAreaOf(area);
  shownAreas.set(tile, { area, text: tile.style.gridArea });
}

export const shownAreaOf = (tile: HTMLElement): Area | undefined => shownAreas.get(tile)?.area;

export function showArea(tile: HTMLElement, area: Area): void {
  const shown = shownAreas.get(tile);
  if (shown && isSameArea(shown.area, area)) renewArea(tile);
  else writeArea(tile, area);
}

/** A morph or a framework may have rewritten the tile's `style`. */
export function renewArea(tile: HTMLElement): void {
  const shown = shownAreas.get(tile);
  if (shown && tile.style.gridArea !== shown.text) writeArea(tile, shown.area);
}

export function removeArea(tile: HTMLElement): void {
  shownAreas.delete(tile);
  if (!tile.style.gridArea.includes(IN_GRID)) return;
  tile.style.removeProperty('grid-area');
  if (tile.getAttribute('style') === '') tile.removeAttribute('style');
}
