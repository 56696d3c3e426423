// The peers' sizes, measured as `npm run size` measures ours, and where the bytes of the single script go.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST } from '../scripts/project.js';
import { bundle } from './kits.js';

const PEERS = {
  SortableJS: "export { default } from 'sortablejs'",
  'Shopify Draggable': "export { Droppable, Sortable, Swappable } from '@shopify/draggable'",
  'Neodrag, draggable only': "export { Draggable } from '@neodrag/core'",
  'Neodrag, all': "export * from '@neodrag/core'",
  'dnd-kit': "export { DragDropManager, Draggable, Droppable } from '@dnd-kit/dom'; export { Sortable } from '@dnd-kit/dom/sortable'",
};

/** The first pattern that matches a source file names its part. */
const PARTS = {
  "Lit's `ReactiveElement`": /@lit/,
  'All plug-ins, and their toolkit': /src\/(plugins|toolkit)/,
  'The elements at rest: options, roles, values and forms': /src\/(elements|upkeep|controllers\/model)/,
  'Pointers, keys, clicks and speech': /controllers\/(input|access)/,
  'Finding the place': /controllers\/place/,
  'Previews: lift, gap, glide and auto-scroll': /controllers\/preview/,
  'Commits: moves, copies and rollback': /controllers\/commit/,
  'Helpers for the DOM, and geometry': /src\/(dom|geometry)/,
  "The drag's life": /./,
};

const gzipped = (text) => gzipSync(text, { level: 9 }).length;

export const peerSizes = () => Object.fromEntries(Object.entries(PEERS).map(([name, source]) => [name, gzipped(bundle(source, { format: 'esm' }))]));

/** What each part adds to the gzipped script. The parts share words, so their sum is a little less than the whole. */
export function partSizes() {
  const file = join(DIST, 'dragwell.min.js');
  const map = new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8')));
  const partAt = (line, column) => Object.keys(PARTS).find((part) => PARTS[part].test(map.findEntry(line, column).originalSource ?? '?'));
  const letters = readFileSync(file, 'utf8').split('\n').flatMap((text, line) => [...text].map((letter, column) => [letter, partAt(line, column)]));
  const without = (part) => gzipped(letters.flatMap(([letter, owner]) => (owner === part ? [] : letter)).join(''));
  return Object.fromEntries(Object.keys(PARTS).map((part) => [part, without() - without(part)]));
}
