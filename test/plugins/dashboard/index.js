// What the tests of dashboards share. A cell is 100 by 60, and an area is written as `column,row columnsxrows`.
import { $, $$, expect, fixture, frames, offset, rectOf } from '../../support/index.js';
import './kit.js';

export const CSS = `
  body { margin: 0 }
  .page { display: flex; gap: 20px; padding: 20px; align-items: start }
  [columns] { flex: none; width: 400px; background: #eee }
  sortable-list, .bin { width: 100px; min-height: 100px; background: #eee }
  sortable-list drag-item { height: 40px }
  drag-item { background: #cde; outline: 1px solid #fff }
`;

//   a a b b
//   c c d d
//   c c
export const START = { a: '1,1 2x1', b: '3,1 2x1', c: '1,2 2x2', d: '3,2 2x1' };
export const SWAPPED = { ...START, a: '3,1 2x1', b: '1,1 2x1' };
/** With `a` one column further. */
export const PUSHED = { a: '2,1 2x1', c: '1,2 2x2', b: '3,2 2x1', d: '3,3 2x1' };

export function entriesOf(areas) {
  return Object.entries(areas).map(([value, text]) => {
    const [column, row, columnSpan, rowSpan] = text.match(/\d+/g).map(Number);
    return { value, column, row, columnSpan, rowSpan };
  });
}

export const areasIn = (layout) =>
  Object.fromEntries(
    layout.map(({ value, column, row, columnSpan, rowSpan }) => [value, `${column},${row} ${columnSpan}x${rowSpan}`]),
  );

export const tilesFor = (layout, extras = {}) =>
  layout
    .map(
      ({ value, column, row, columnSpan, rowSpan }) =>
        `<drag-item id="${value}" column="${column}" row="${row}" column-span="${columnSpan}" row-span="${rowSpan}" ${extras[value] ?? ''}>${value}</drag-item>`,
    )
    .join('');

/** Of two attributes with one name, the first counts. */
export const dashboard = (attributes = '', areas = START, extras = {}) =>
  `<drop-zone ${attributes} id="Z" aria-label="Board" columns="4" row-height="60">${tilesFor(entriesOf(areas), extras)}</drop-zone>`;

export const show = (html, css = '') => fixture(`<div class="page">${html}</div>`, CSS + css);

/** The area that an element is seen in, in a dashboard that is upright and runs from left to right. */
export function seenArea(element, zone = '#Z', cell = { x: 100, y: 60 }) {
  const [box, origin] = [rectOf(element), rectOf(zone)];
  const cells = (pixels, size) => Math.round((pixels / size) * 20) / 20;
  return `${cells(box.x - origin.x, cell.x) + 1},${cells(box.y - origin.y, cell.y) + 1} ${cells(box.width, cell.x)}x${cells(box.height, cell.y)}`;
}

/** What is seen in a dashboard. A gap stands for the tile that is held. */
export function seenAreas(zone = '#Z', cell) {
  const element = typeof zone === 'string' ? $(zone) : zone;
  const gap = element.querySelector('[drag-placeholder]');
  const tiles = $$(':scope > drag-item:not([dragging], [hidden], [drag-preview])', element).map((tile) => [
    tile.value,
    seenArea(tile, zone, cell),
  ]);
  return Object.fromEntries(gap ? [...tiles, [$('[dragging], [resizing]').value, seenArea(gap, zone, cell)]] : tiles);
}

/** `layout`, the attributes and the DOM's order must all agree with `areas`. */
export function expectLayout(areas, zone = '#Z') {
  const element = typeof zone === 'string' ? $(zone) : zone;
  const inOrder = entriesOf(areas).sort((one, other) => one.row - other.row || one.column - other.column);
  const written = $$(':scope > drag-item:not([hidden])', element).map((tile) => [
    tile.value,
    ...['column', 'row', 'column-span', 'row-span'].map((name) => Number(tile.getAttribute(name))),
  ]);
  expect(written).to.eql(inOrder.map(Object.values));
  expect(areasIn(element.layout)).to.eql(areas);
}

/** And so must the screen. */
export function expectAtRest(areas, zone = '#Z') {
  expect(seenAreas(zone)).to.eql(areas);
  expectLayout(areas, zone);
}

/** The middle of a cell. */
export function cell(column, row, zone = '#Z') {
  const { x, y } = rectOf(zone);
  return { x: x + column * 100 - 50, y: y + row * 60 - 30 };
}

/** A point on the corner that resizes. */
export function cornerOf(tile) {
  const { right, bottom } = rectOf(tile);
  return offset({ x: right, y: bottom }, -3, -3);
}

export async function setWidth(width) {
  $('#Z').style.width = width;
  await frames(3);
}

/** An app that renders `layouts` from each drop, and keeps the nodes or rebuilds them. Gives the details that it got. */
export function runApp({ rebuilds = false, delay = 0 } = {}) {
  const drops = [];
  function render({ container, layout }) {
    if (rebuilds) container.innerHTML = tilesFor(layout);
    else
      container.replaceChildren(
        ...layout.map(({ value, ...numbers }) =>
          Object.assign(document.getElementById(value) ?? document.createElement('drag-item'), {
            id: value,
            ...numbers,
          }),
        ),
      );
  }
  $('.page').addEventListener('drag-drop', ({ detail }) => {
    drops.push(detail);
    setTimeout(() => detail.layouts.forEach(render), delay);
  });
  return drops;
}
