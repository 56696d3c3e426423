// Dashboards with undoable, waitUntil, controlled and persist.
import { redo, undo } from 'dragwell/plugins/history';
import { listenToSpeech } from '../support/speech.js';
import {
  $,
  $$,
  expect,
  frames,
  keyboard,
  logEvents,
  mouse,
  offset,
  onCleanup,
  settled,
  until,
} from '../support/index.js';
import {
  CSS,
  PUSHED,
  START,
  areasIn,
  cell,
  cornerOf,
  dashboard,
  entriesOf,
  expectAtRest,
  expectLayout,
  runApp,
  seenAreas,
  show,
} from './dashboard/index.js';

const palette =
  '<sortable-list id="L" aria-label="Palette" group="g" copy><drag-item id="x" column-span="2">x</drag-item></sortable-list>';
const TALLER = { ...PUSHED, a: '2,1 2x2', c: '1,3 2x2', b: '3,3 2x1', d: '3,4 2x1' };

async function expectAfter(change, areas) {
  await change();
  await until(() => !document.querySelector('[drag-placeholder], [pending]') && areasIn($('#Z').layout).a === areas.a);
  await settled();
  expectAtRest(areas);
}

const push = () => mouse.dragBy('#a', 100, 0);
const grow = () => mouse.dragBy(cornerOf('#a'), 0, 60);

describe('undo in a dashboard', () => {
  it('takes back a move and a resize with all that they pushed, and names only the tile that was held', async () => {
    const spoken = listenToSpeech();
    await show(dashboard('undoable resizable', START, { d: 'disabled' }));
    const log = logEvents(['layout-change']);
    await push();
    await expectAfter(grow, TALLER);
    await expectAfter(undo, PUSHED);
    await expectAfter(undo, START);
    await until(() => spoken.at(-1) === 'Undid the move of a.', String(spoken));
    await expectAfter(redo, PUSHED);
    await expectAfter(redo, TALLER);
    expect(log.map(({ detail }) => detail.reason)).to.eql(['drop', 'drop', 'undo', 'undo', 'redo', 'redo']);
  });

  it('takes back a copy, and a tile that went into a bin', async () => {
    await show(`${dashboard('undoable group="g"')}${palette}<drop-zone class="bin" effect="remove">Bin</drop-zone>`);
    await mouse.drag('#x', cell(1, 1));
    expect($('#Z').layout.length).to.equal(5);
    await expectAfter(undo, START);
    await expectAfter(() => mouse.drag('#a', '.bin'), { c: '1,1 2x2', b: START.b, d: START.d });
    await expectAfter(undo, START);
  });
});

describe('waitUntil in a dashboard', () => {
  it('rolls a move and a resize back, with all that they pushed', async () => {
    await show(dashboard('resizable'));
    const log = logEvents(['layout-change']);
    let refuse;
    $('#Z').addEventListener('drag-drop', ({ detail }) =>
      detail.waitUntil(new Promise((_, reject) => (refuse = reject))),
    );
    for (const change of [push, grow]) {
      await change();
      expect($$('[pending]')).to.eql([$('#a')]);
      expect(seenAreas()).not.to.eql(START);
      await expectAfter(() => refuse(new Error('No')), START);
    }
    expect(log.map(({ detail }) => detail.reason)).to.eql(['drop', 'rollback', 'drop', 'rollback']);
  });
});

describe('a controlled dashboard', () => {
  it('writes and sorts nothing by itself, and goes back if the app does nothing', async () => {
    await show(
      '<drop-zone id="Z" controlled columns="4" row-height="60"><drag-item id="b">b</drag-item><drag-item id="a" column="1" row="4">a</drag-item></drop-zone>',
    );
    const log = logEvents(['drag-drop', 'layout-change']);
    await mouse.dragBy('#a', 200, 0);
    await until(() => !document.querySelector('[drag-placeholder]'));
    await settled();
    expect([seenAreas(), $('#Z').value, $('#a').row, $('#b').column]).to.eql([
      { a: '1,1 1x1', b: '2,1 1x1' },
      ['b', 'a'],
      4,
      null,
    ]);
    expect(log.map(({ detail }) => detail.layout)).to.eql([entriesOf({ b: '2,1 1x1', a: '3,1 1x1' })]);
  });

  for (const rebuilds of [false, true]) {
    it(`is moved, resized and undone by an app that ${rebuilds ? 'rebuilds' : 'keeps'} its nodes`, async () => {
      await show(dashboard('controlled undoable resizable'));
      const drops = runApp({ rebuilds });
      await expectAfter(push, PUSHED);
      await expectAfter(grow, TALLER);
      await expectAfter(undo, PUSHED);
      await expectAfter(() => keyboard.press('Control+z'), START);
      expect(drops.map(({ layout }) => areasIn(layout))).to.eql([PUSHED, TALLER, PUSHED, START]);
    });
  }

  it('keeps the preview until a slow app has rendered', async () => {
    await show(dashboard('controlled'));
    runApp({ delay: 250 });
    await mouse.carry('#a', offset('#a', 100, 0));
    await settled();
    await mouse.up();
    const seen = new Set();
    await until(() => seen.add(seenAreas().d) && $('#d').row === 3);
    await settled();
    expect([...seen]).to.eql([PUSHED.d]);
    expectAtRest(PUSHED);
  });
});

describe('a dashboard that persists', () => {
  async function openTab(html) {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.style.cssText = 'display: block; width: 700px; height: 500px; border: 0';
    onCleanup(() => {
      frame.remove();
      localStorage.clear();
    });
    const find = (selector) => $(selector, frame.contentDocument);
    async function reload() {
      const loaded = new Promise((resolve) => (frame.onload = resolve));
      frame.srcdoc = `<!doctype html><style>${CSS}</style><script type="module" src="${new URL('dashboard/kit.js', import.meta.url)}"></script><div class="page">${html}</div>`;
      await loaded;
      await frames(3);
    }
    await reload();
    return { find, reload };
  }

  it('has its moves, sizes and copies after a reload', async () => {
    const { find, reload } = await openTab(dashboard('persist="tiles" resizable group="g"') + palette);
    await mouse.dragBy(find('#a'), 100, 0);
    await mouse.dragBy(cornerOf(find('#a')), 0, 60);
    await reload();
    expectLayout(TALLER, find('#Z'));
    await mouse.drag(find('#x'), cell(1, 1, find('#Z')));
    const areas = areasIn(find('#Z').layout);
    await reload();
    expect(Object.keys(areas).length).to.equal(5);
    expectAtRest(areas, find('#Z'));
  });

  it('has the order that it was given while narrow, and its wide layout too', async () => {
    const { find, reload } = await openTab(dashboard('persist="tiles" min-column-width="90" style="width: 200px"'));
    await mouse.drag(find('#a'), find('#b'));
    await reload();
    expect([find('#Z').value.join(''), areasIn(find('#Z').layout)]).to.eql(['bacd', START]);
  });
});
