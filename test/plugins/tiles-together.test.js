// Dashboards with the options and hosts that any drag may meet.
import { undo } from 'dragwell/plugins/history';
import { $, at, expect, itInChromium, keyboard, mouse, offset, pen, rectOf, settled, until } from '../support/index.js';
import {
  START,
  SWAPPED,
  cell,
  cornerOf,
  dashboard,
  expectAtRest,
  expectLayout,
  runApp,
  show,
} from './dashboard/index.js';

const TALLER = { ...START, a: '1,1 2x2', c: '1,3 2x2' };

async function comeToRest() {
  await until(() => !document.querySelector('[drag-placeholder], [pending]'));
  await settled();
}

describe('a dashboard with bounds or a grid', () => {
  it('holds a tile inside its bounds, at the cell where it is seen', async () => {
    await show(dashboard('bounds="parent"'));
    await mouse.carry('#a', offset('#a', 450, 0));
    expect(rectOf('#a').right).to.be.closeTo(rectOf('#Z').right, 1);
    await mouse.drop();
    expectAtRest(SWAPPED);
  });

  it('resizes a tile no further than its bounds', async () => {
    await show(dashboard('bounds="parent" resizable'));
    await mouse.dragBy(cornerOf('#d'), 0, 200);
    expectAtRest({ ...START, d: '3,2 2x2' });
  });

  it('goes by the size and place that a grid snaps to, and by cells with keys', async () => {
    await show(dashboard('grid="200 60" resizable'));
    await mouse.dragBy('#a', 120, 0);
    expectAtRest(SWAPPED);
    await mouse.dragBy(cornerOf('#b'), 70, 50);
    expectAtRest({ ...SWAPPED, b: '1,1 2x2', c: '1,3 2x2' });
    $('#d').focus();
    await keyboard.press('Space', 'ArrowLeft', 'Shift+ArrowDown', 'Space');
    expect([$('#d').column, $('#d').rowSpan]).to.eql([2, 2]);
  });
});

describe('the corner of a tile', () => {
  for (const [name, css, corner, way] of [
    ['zoomed', 'zoom: 1.5', [0.99, 0.96], [0, 90]],
    ['turned', 'rotate: 90deg; margin-top: 130px', [0.05, 0.985], [-60, 0]],
    ['right to left', 'direction: rtl', [0.015, 0.95], [0, 60]],
    ['vertical', 'writing-mode: vertical-lr; width: auto; height: 400px', [0.95, 0.985], [60, 0]],
  ]) {
    it(`resizes it in a dashboard that is ${name}`, async () => {
      await show(dashboard('resizable'), `#Z { ${css} }`);
      await mouse.dragBy(at('#a', ...corner), ...way);
      expectLayout(TALLER);
    });
  }

  itInChromium('takes a pen', async () => {
    await show(dashboard('resizable'));
    await pen.dragBy(cornerOf('#a'), 0, 60);
    expectAtRest(TALLER);
  });
});

describe('a move between two dashboards', () => {
  const OTHER = { y: '1,1 2x1' };
  const showBoth = (attributes) =>
    show(
      dashboard(`group="g" ${attributes}`) +
        dashboard(`id="Y" aria-label="Other" group="g" columns="2" style="width: 200px" ${attributes}`, OTHER),
    );

  async function moveAcross() {
    await mouse.drag('#a', cell(1, 1, '#Y'));
    await until(() => $('#Y').value.length === 2);
  }

  function expectMoved() {
    expectAtRest({ c: '1,1 2x2', b: START.b, d: START.d });
    expectAtRest({ a: '1,1 2x1', y: '1,2 2x1' }, '#Y');
  }

  async function expectBack() {
    await until(() => $('#Y').value.length === 1);
    await comeToRest();
    expectAtRest(START);
    expectAtRest(OTHER, '#Y');
  }

  it('is undone in both', async () => {
    await showBoth('undoable');
    await moveAcross();
    expectMoved();
    await undo();
    await expectBack();
  });

  it('is rolled back in both', async () => {
    await showBoth('');
    const saving = Promise.withResolvers();
    $('#Y').addEventListener('drag-drop', ({ detail }) => detail.waitUntil(saving.promise));
    await moveAcross();
    expectMoved();
    saving.reject(new Error('No'));
    await expectBack();
  });

  it('is rendered and undone by an app that controls both', async () => {
    await showBoth('controlled undoable');
    runApp({ rebuilds: true });
    await moveAcross();
    await comeToRest();
    expectMoved();
    await undo();
    await expectBack();
  });
});
