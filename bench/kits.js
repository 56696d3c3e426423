// The kits that are compared. Each peer has its sorting animation on, and its preview drawn in the page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { DIST, SRC } from '../scripts/project.js';

/** @type {(contents: string, options?: import('esbuild').BuildOptions) => string} */
export const bundle = (contents, options) =>
  buildSync({ stdin: { contents, resolveDir: import.meta.dirname }, bundle: true, minify: true, write: false, ...options }).outputFiles[0].text;

/** `code` defines `start`, which gets the elements that hold rows. */
const onPlainRows = (code) => ({
  tags: { list: 'div', item: 'div' },
  script: () => bundle(`${code}; window.startKit = () => start([...new Set([...document.querySelectorAll('.item')].map((row) => row.parentElement))]);`),
});

export const KITS = {
  // Sorts nothing: the least that any kit could cost. A row follows the pointer or the keys, and its list scrolls at the edge.
  floor: onPlainRows(`const start = () => {
    addEventListener('pointerdown', followPointer);
    followKeys(document.getElementById('i1'));
  };
  function followPointer(down) {
    const row = down.target.closest('.item');
    const list = row.closest('.list');
    const edge = list ? list.getBoundingClientRect().bottom - 40 : Infinity;
    let pointer = down;
    let scrolled = 0;
    let isScrolling = false;
    const follow = () => { row.style.translate = (pointer.x - down.x) + 'px ' + (pointer.y - down.y + scrolled) + 'px'; };
    const scroll = () => {
      isScrolling = pointer.y > edge;
      if (!isScrolling) return;
      list.scrollTop += 16;
      scrolled += 16;
      follow();
      requestAnimationFrame(scroll);
    };
    down.target.setPointerCapture(down.pointerId);
    down.preventDefault();
    row.style.willChange = 'translate';
    onpointermove = (move) => {
      pointer = move;
      follow();
      if (!isScrolling) scroll();
    };
    onpointerup = () => { pointer = down; };
  }
  function followKeys(row) {
    let steps = 0;
    addEventListener('keydown', (event) => {
      event.preventDefault();
      row.style.willChange = 'translate';
      if (event.key !== 'ArrowDown') return;
      row.style.translate = '0 ' + ++steps * 56 + 'px';
      row.scrollIntoView({ block: 'nearest' });
    });
  }`),
  SortableJS: onPlainRows(`import Sortable from 'sortablejs';
    const start = (lists) => { for (const list of lists) Sortable.create(list, { group: 'all', animation: 150, forceFallback: true, fallbackOnBody: true }); }`),
  Shopify: onPlainRows(`import { Plugins, Sortable } from '@shopify/draggable';
    const start = (lists) => new Sortable(lists, { draggable: '.item', distance: 4, plugins: [Plugins.SortAnimation], mirror: { constrainDimensions: true } })`),
  Neodrag: onPlainRows(`import { SortableList } from '@neodrag/core/sortable';
    const start = ([list]) => {
      const rows = [...list.children];
      const kit = new SortableList(list, { items: rows.map(({ id }) => id), onReorder(items, { itemId }) {
        list.insertBefore(document.getElementById(itemId), document.getElementById(items[items.indexOf(itemId) + 1]));
        kit.update({ items });
      } });
      for (const row of rows) { row.dataset.neodragSortableKey = row.id; kit.registerRow(row, row.id); }
    }`),
  'dnd-kit': onPlainRows(`import { DragDropManager } from '@dnd-kit/dom';
    import { Sortable } from '@dnd-kit/dom/sortable';
    const start = (lists) => {
      const manager = new DragDropManager();
      lists.forEach((list, group) => [...list.children].forEach((element, index) => new Sortable({ id: element.id, element, index, group }, manager)));
    }`),
  Dragwell: {
    tags: { list: 'sortable-list', item: 'drag-item' },
    // A profile needs the functions' names.
    script: (isProfiled) => (isProfiled ? bundle(`import ${JSON.stringify(join(SRC, 'global.ts'))}`, { minify: false, target: 'es2022' }) : readFileSync(join(DIST, 'dragwell.min.js'), 'utf8')),
  },
};
