// What each entry exports. A name that is added here is a promise to keep it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { FRAMEWORKS, entries } from '../../scripts/project.js';
import { run } from './installing.js';

/** The other entries export nothing. */
const EXPORTS = {
  dragwell: ['DragController', 'DragItem', 'DropZone', 'SortableList', 'configure', 'moveItem', 'use'],
  'dragwell/auto': ['load'],
  'dragwell/drag-item': ['DragItem'],
  'dragwell/drop-zone': ['DropZone'],
  'dragwell/sortable-list': ['SortableList'],
  'dragwell/elements': ['DragItem', 'DropZone', 'SortableList'],
  'dragwell/controller': ['DragController'],
  'dragwell/toolkit': [
    'accepts', 'allItems', 'announce', 'autoScroll', 'borrowStyle', 'boundsFrameOf', 'boxOf', 'branchIn', 'cached',
    'canDrag', 'cellOf', 'clearStates', 'clickDuringDrag', 'clipBoxOf', 'constrainRest', 'containerOf', 'copyItem',
    'count', 'createKitNode', 'defineFlag', 'defineOption', 'destinationsOf', 'dismiss', 'drawBox', 'elementUnder',
    'emit', 'findInView', 'fireFormEvents', 'fitPlaceholder', 'frameOf', 'glide', 'groupsOf', 'holdCentreAt', 'inPageOrder',
    'isControlled', 'isDragUnderWay', 'isList', 'isLocked', 'isOnScrollbar', 'isOnWidget', 'isOutOfSight', 'isReachable', 'isRemovable',
    'isSortable', 'itemOf', 'itemsIn', 'keepStyles', 'keys', 'keyword', 'labelOf', 'layoutSizeOf', 'length', 'lineage',
    'listen', 'listenAfterPage', 'locationOf', 'measure', 'measureAll', 'moveControlOf', 'nameOf', 'needsPickUp', 'offsetAt', 'pickUp', 'placeIn', 'placeholderOf',
    'pointAt', 'refreshMoveControls', 'relocate', 'removeMark', 'renewOffers', 'revalidate', 'selector', 'setMark',
    'setOrder', 'showHandles', 'showOnTop', 'showState', 'spaceInside', 'startDrag', 'stepForKey', 'stepLengthOf',
    'swallowNextClick', 'takeKey', 'text', 'time', 'translate', 'typesOf', 'use', 'valueOf', 'visibleBoxOf', 'warn',
  ],
  'dragwell/plugins/history': ['redo', 'undo'],
  'dragwell/plugins/native': ['filesIn'],
};

const inNode = (app, code) => run(app, process.execPath, '--input-type=module', '--eval', code);

export function testEntries(app) {
  for (const specifier of [...entries().map((entry) => entry.specifier), ...FRAMEWORKS.map((name) => `dragwell/${name}`)]) {
    test(`${specifier} imports in Node, alone, and exports what it should`, () => {
      const names = JSON.parse(inNode(app, `console.log(JSON.stringify(Object.keys(await import('${specifier}'))))`));
      assert.deepEqual(names, EXPORTS[specifier] ?? []);
    });
  }

  test('the inner modules cannot be imported', () => {
    assert.throws(() => inNode(app, "import 'dragwell/dist/index.js'"), /ERR_PACKAGE_PATH_NOT_EXPORTED/);
  });

  test('the editor data that package.json names is there, and knows the tags', () => {
    const read = (path) => JSON.parse(readFileSync(join(app, 'node_modules/dragwell', path), 'utf8'));
    const { customElements, 'web-types': webTypes } = read('package.json');
    const tags = ['drag-item', 'drop-zone', 'sortable-list'];
    assert.deepEqual(read(customElements).modules.flatMap(({ declarations }) => declarations.map(({ tagName }) => tagName)), tags);
    assert.deepEqual(read(webTypes).contributions.html.elements.map(({ name }) => name), tags);
    const sort = read('dist/vscode.html-custom-data.json').tags[2].attributes.find(({ name }) => name === 'sort');
    assert.deepEqual(sort.values.map(({ name }) => name), ['shift', 'line', 'swap', 'none']);
  });
}
