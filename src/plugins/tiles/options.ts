import {
  type Option,
  type Placement,
  type Reader,
  count,
  defineFlag,
  defineOption,
  keyword,
  length,
} from '../../toolkit.js';

export const MOST_COLUMNS = 200;
/** Firefox lays out no more grid lines than this. */
export const MOST_ROWS = 9999;
export const MOST_ROW_SPAN = 1000;

const upTo = (most: number): Reader<number> => ({
  read(text) {
    const number = count.read(text);
    return number && number <= most ? number : undefined;
  },
  accepts: `a whole number from 1 to ${most}`,
});

const pixels: Reader<number> = { read: (text) => length.read(text) || undefined, accepts: 'pixels, more than 0' };

const pixelsOrAuto: Reader<number | 'auto'> = {
  read: (text) => pixels.read(text) ?? keyword('auto').read(text),
  accepts: `${pixels.accepts}, or auto`,
};

/** How each of a tile's numbers is read, from an attribute or from `layout`. */
export const READERS = {
  column: upTo(MOST_COLUMNS),
  row: upTo(MOST_ROWS),
  columnSpan: upTo(MOST_COLUMNS),
  rowSpan: upTo(MOST_ROW_SPAN),
  narrowColumnSpan: upTo(MOST_COLUMNS),
  narrowRowSpan: upTo(MOST_ROW_SPAN),
};

export const columnsOf = defineOption('columns', upTo(MOST_COLUMNS));
export const rowHeightOf = defineOption('rowHeight', pixelsOrAuto, 'auto' as const);
export const compactOf = defineOption('compact', keyword('up', 'none'), 'up' as const);
export const minColumnWidthOf = defineOption('minColumnWidth', pixels);

export const columnOf = defineOption('column', READERS.column);
export const rowOf = defineOption('row', READERS.row);
export const columnSpanOf = defineOption('columnSpan', READERS.columnSpan, 1);
export const rowSpanOf = defineOption('rowSpan', READERS.rowSpan, 1);
export const narrowColumnSpanOf = defineOption('narrowColumnSpan', READERS.narrowColumnSpan);
export const narrowRowSpanOf = defineOption('narrowRowSpan', READERS.narrowRowSpan);
export const isPinned = defineFlag('pinned');
export const isCopied = defineFlag('copy', true);

export const ZONE_OPTIONS = [columnsOf, rowHeightOf, compactOf, minColumnWidthOf];
export const AREA_OPTIONS = [columnOf, rowOf, columnSpanOf, rowSpanOf];
export const NARROW_OPTIONS = [narrowColumnSpanOf, narrowRowSpanOf];
export const TILE_OPTIONS = [...AREA_OPTIONS, ...NARROW_OPTIONS];

/** What a tile's option says, unless a placement names another number, or none. */
export function numberOf(tile: HTMLElement, option: Option<number | null>, placement?: Placement): number | null {
  const named = placement?.[option.property];
  return named === undefined ? option(tile) : named;
}

/** The attribute is left alone if it says so already. Null takes it away. */
export function writeNumber(tile: HTMLElement, { attribute }: Option, number: number | null): void {
  const name =
    !tile.hasAttribute(attribute) && tile.hasAttribute(`data-${attribute}`) ? `data-${attribute}` : attribute;
  if (number === null) tile.removeAttribute(name);
  else if (tile.getAttribute(name) !== String(number)) tile.setAttribute(name, String(number));
}
