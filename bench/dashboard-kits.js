// The dashboards that are compared. Each shows the same tiles in the same cells, with its own styles and its animation on.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, SRC } from '../scripts/project.js';
import { bundle } from './kits.js';

/**
 * @typedef {{ value: string, column: number, row: number, columnSpan: number, rowSpan: number }} Tile
 * @typedef {object} Kit
 * @property {string} css
 * @property {(tiles: Tile[]) => string} html
 * @property {(options: { isProfiled?: boolean }) => string} script
 * @property {string} corner A selector for the handle that resizes the tile `#t0`, if that is an element in the page.
 */

export const COLUMNS = 12;
/** A cell with its gap. */
export const CELL = { x: 76, y: 60 };
export const GAP = 10;

/** @type {(path: string) => string} */
const stylesOf = (path) => readFileSync(join(import.meta.dirname, 'node_modules', path), 'utf8');

/** @type {(value: string) => string} */
const contentOf = (value) => `<h3>Tile ${value}</h3><p>1,204 visits</p>`;

/** The others put half a gap around each tile. */
const GRID_CSS = `.board { gap: ${GAP}px; padding: ${GAP / 2}px }`;

/** @type {Record<string, Kit>} */
export const DASHBOARD_KITS = {
  // Arranges nothing: the tile, or its corner, follows the pointer, and the grid is never laid out again.
  floor: {
    css: `${GRID_CSS} .board { display: grid; grid-template-columns: repeat(${COLUMNS}, 1fr); grid-auto-rows: ${CELL.y - GAP}px }`,
    html: (tiles) =>
      `<div class="board">${tiles.map(({ value, column, row, columnSpan, rowSpan }) => `<div class="tile" id="${value}" style="grid-area: ${row} / ${column} / span ${rowSpan} / span ${columnSpan}">${contentOf(value)}</div>`).join('')}</div>`,
    script: () =>
      bundle(`addEventListener('pointerdown', (down) => {
        const tile = down.target.closest('.tile');
        const { style } = tile;
        const { left, top, width, height, right } = tile.getBoundingClientRect();
        tile.setPointerCapture(down.pointerId);
        down.preventDefault();
        style.willChange = 'translate';
        const move = ({ x, y }) => { style.translate = (x - down.x) + 'px ' + (y - down.y) + 'px'; };
        const resize = ({ x, y }) => { style.width = (width + x - down.x) + 'px'; style.height = (height + y - down.y) + 'px'; };
        const isResize = right - down.x < 8;
        if (isResize) Object.assign(style, { position: 'fixed', left: left + 'px', top: top + 'px', contain: 'strict' });
        onpointermove = isResize ? resize : move;
      })`),
    corner: '',
  },
  gridstack: {
    css: stylesOf('gridstack/dist/gridstack.min.css'),
    html: (tiles) =>
      `<div class="board grid-stack">${tiles.map(({ value, column, row, columnSpan, rowSpan }) => `<div class="grid-stack-item" gs-x="${column - 1}" gs-y="${row - 1}" gs-w="${columnSpan}" gs-h="${rowSpan}"><div class="grid-stack-item-content tile" id="${value}">${contentOf(value)}</div></div>`).join('')}</div>`,
    script: () =>
      bundle(`import { GridStack } from 'gridstack';
        window.startKit = () => GridStack.init({ column: ${COLUMNS}, cellHeight: ${CELL.y}, margin: ${GAP / 2}, alwaysShowResizeHandle: true });`),
    corner: '#t0 ~ .ui-resizable-se',
  },
  'react-grid-layout': {
    css: stylesOf('react-grid-layout/css/styles.css'),
    html: (tiles) => `<div class="board" data-tiles='${JSON.stringify(tiles)}'></div>`,
    // React's production build, and children that are made once, as its manual advises.
    script: () =>
      bundle(
        `import { createElement as h } from 'react';
        import { flushSync } from 'react-dom';
        import { createRoot } from 'react-dom/client';
        import GridLayout from 'react-grid-layout';
        window.startKit = () => {
          const board = document.querySelector('.board');
          const tiles = JSON.parse(board.dataset.tiles);
          const layout = tiles.map((tile) => ({ i: tile.value, x: tile.column - 1, y: tile.row - 1, w: tile.columnSpan, h: tile.rowSpan }));
          const children = tiles.map(({ value }) => h('div', { key: value, id: value, className: 'tile' }, h('h3', null, 'Tile ' + value), h('p', null, '1,204 visits')));
          const gridConfig = { cols: ${COLUMNS}, rowHeight: ${CELL.y - GAP}, margin: [${GAP}, ${GAP}], containerPadding: [${GAP / 2}, ${GAP / 2}] };
          flushSync(() => createRoot(board).render(h(GridLayout, { layout, gridConfig, width: ${COLUMNS * CELL.x} }, children)));
        };`,
        { define: { 'process.env.NODE_ENV': '"production"' } },
      ),
    corner: '#t0 .react-resizable-handle-se',
  },
  Dragwell: {
    css: GRID_CSS,
    html: (tiles) =>
      `<drop-zone class="board" columns="${COLUMNS}" row-height="${CELL.y - GAP}" resizable aria-label="Dashboard">${tiles.map(({ value, column, row, columnSpan, rowSpan }) => `<drag-item class="tile" id="${value}" column="${column}" row="${row}" column-span="${columnSpan}" row-span="${rowSpan}">${contentOf(value)}</drag-item>`).join('')}</drop-zone>`,
    // A profile needs the functions' names.
    script: ({ isProfiled }) =>
      isProfiled
        ? bundle(`import ${JSON.stringify(join(SRC, 'global.ts'))}`, { minify: false, target: 'es2022' })
        : readFileSync(join(DIST, 'dragwell.min.js'), 'utf8'),
    corner: '',
  },
};
