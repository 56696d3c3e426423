import { DragController } from 'dragwell';
import {
  $,
  at,
  captureWarnings,
  describeInChromium,
  expect,
  finger,
  fixture,
  frames,
  keyboard,
  mouse,
  offset,
  onCleanup,
  orderOf,
  pen,
  rectOf,
  settled,
  touch,
  until,
} from '../support/index.js';
import {
  buttonOf,
  controlOf,
  edgesOf,
  expectBox,
  expectNear,
  listenToSpeech,
  logShapes,
  note,
  on,
  partOf,
  pressOn,
  rows,
} from './shapes/index.js';

const pull = (edge, x, y, item) => mouse.dragBy(partOf(`resize-${edge}`, item), x, y);
const carry = (edge, x, y) => mouse.carry(partOf(`resize-${edge}`), offset(partOf(`resize-${edge}`), x, y));
const inCorner = (item, inset = 3) => offset(at(item, 1, 1), -inset, -inset);
const START = { x: 200, y: 150, width: 200, height: 100 };

describe('resize, at rest', () => {
  it('has the edges that are named, and follows the attribute', async () => {
    await note();
    expect(edgesOf('#a')).to.eql(['e', 'n', 'ne', 'nw', 's', 'se', 'sw', 'w']);
    expectBox(partOf('resize-e'), { x: 392, y: 150, width: 8, height: 100 });
    $('#a').resizable = 'SE, w';
    await until(() => String(edgesOf('#a')) === 'se,w');
    $('#a').removeAttribute('resizable');
    await until(() => !edgesOf('#a').length);
  });

  it("beats the page's size, inline or important, and gives it back", async () => {
    await note(
      'width="260" height="40px" style="width: 120px"',
      '#a { height: 100px !important; padding: 10px; border: 2px solid }',
    );
    expectBox('#a', { width: 260, height: 40 });
    $('#a').width = null;
    $('#a').height = null;
    expectBox('#a', { width: 144, height: 124 });
    expect($('#a').style.cssText).to.equal('width: 120px;');
  });

  it('keeps its size through a morph, and in a clone that can lose it again', async () => {
    await note('resizable width="260"');
    const clone = $('#stage').appendChild($('#a').cloneNode(true));
    $('#a').removeAttribute('style');
    await frames();
    expectBox('#a', { width: 260 });
    clone.removeAttribute('width');
    await until(() => !clone.hasAttribute('style'));
  });

  for (const attribute of [
    'width="-5"',
    'width="0"',
    'height="tall"',
    'width="50%"',
    'height="1000000"',
    'resizable="left"',
  ]) {
    it(`warns once of ${attribute}, and stays usable`, async () => {
      const warnings = captureWarnings();
      await note(attribute);
      await mouse.dragBy('#a', 30, 0);
      expectBox('#a', { ...START, x: 230 });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`cannot read ${attribute}`);
    });
  }

  it('keeps the handles at the edges of an item that scrolls', async () => {
    await note('resizable', '#a { overflow: auto; scrollbar-width: none }', '<div style="height: 400px"></div>');
    $('#a').scrollTop = 50;
    await until(() => Math.abs(rectOf(partOf('resize-s')).bottom - 250) < 1);
  });
});

describe('resize, by pointer', () => {
  it('fires its own events and one drop, and writes only the axis that changed', async () => {
    await note();
    const log = logShapes();
    await carry('e', 60, 20);
    expect($('#a').matches('[resizing]:not([dragging], [width])')).to.equal(true);
    expectBox('#a', { ...START, width: 260 });
    await mouse.drop();
    expect(log.types('resize-move')).to.eql(['resize-start', 'drag-drop', 'size-change', 'resize-end']);
    expect(log.last('resize-move').detail).to.include({ width: 260, height: 100, edge: 'e', input: 'mouse' });
    expect(log.last('size-change').detail).to.include({ width: 260, height: 100, reason: 'drop', value: 'a' });
    expect(log.last('resize-end').detail).to.include({ width: 260, canceled: false });
    expect($('#a').getAttributeNames().sort()).to.eql(['id', 'resizable', 'style', 'width']);
  });

  it('changes nothing when it is pulled out and back, or cancelled', async () => {
    await note();
    const markup = $('#a').outerHTML;
    const log = logShapes();
    await carry('nw', -40, -30);
    await mouse.glideBy(40, 30);
    await mouse.drop();
    await carry('nw', -40, -30);
    await keyboard.press('Escape');
    await mouse.drop();
    expect($('#a').outerHTML).to.equal(markup);
    expect(log.types('resize-move')).to.eql(['resize-start', 'resize-end', 'resize-start', 'resize-end']);
    expect(log.last('resize-end').detail).to.include({ canceled: true, width: 200, x: 0 });
  });

  it('can be refused at the start, and for a size', async () => {
    await note();
    on('resize-move', (event) => event.detail.width > 240 && event.preventDefault());
    // A browser may merge the moves of one glide, so the last size that is allowed gets its own.
    await carry('e', 40, 0);
    await mouse.glideBy(60, 0);
    await mouse.drop();
    expectBox('#a', { width: 240 });
    on('resize-start', (event) => event.preventDefault());
    const log = logShapes();
    await pull('e', -50, 0);
    expectBox('#a', { x: 200, width: 240 });
    expect(log.types()).to.eql(['resize-start']);
  });

  const PAGES = {
    centred: '#stage { display: grid; place-items: center }',
    'right to left': '#stage { direction: rtl }',
    'held by its bottom right': '#a { position: absolute; right: 100px; bottom: 100px }',
    'a growing flex item': '#stage { display: flex; align-items: start } #a { flex: 1 }',
    'pulled back by half its size': '#a { position: absolute; left: 50%; top: 50%; transform: translate(-50%, -50%) }',
    'a padded content box with a transition': '#a { padding: 12px; border: 1px solid; transition: all 1s }',
    zoomed: '#stage { zoom: 1.5; left: 100px; top: 100px }',
    'turned and scaled': '#stage { transform: rotate(30deg) scale(.8) }',
    mirrored: '#stage { scale: -1 1 }',
    'turned about its corner': '#a { rotate: 40deg; transform-origin: 0 0 }',
  };
  for (const [name, css] of Object.entries(PAGES)) {
    it(`keeps the corner under the pointer and the far one still: ${name}`, async () => {
      await note('resizable', css);
      for (const [near, far, x, y] of [
        ['se', 'nw', 30, 40],
        ['nw', 'se', -20, -30],
      ]) {
        const [pulled, fixed] = [near, far].map((edge) => rectOf(partOf(`resize-${edge}`)));
        const expectCorners = () => {
          expectBox(partOf(`resize-${near}`), { x: pulled.x + x, y: pulled.y + y }, 1.2);
          expectBox(partOf(`resize-${far}`), { x: fixed.x, y: fixed.y }, 1.2);
        };
        await carry(near, x, y);
        expectCorners();
        await mouse.drop();
        expectCorners();
      }
    });
  }

  it('keeps the ratio with Shift, or with aspect-ratio', async () => {
    await note();
    await keyboard.holding('Shift', () => pull('se', 100, 5));
    expectBox('#a', { ...START, width: 300, height: 150 });
    $('#a').style.aspectRatio = '2';
    await pull('s', 0, -50);
    expectBox('#a', START);
  });

  it('takes limits in any unit, for the box that the page means', async () => {
    await note('resizable', '#a { padding: 10px; max-width: 50%; min-height: 4em; font-size: 20px }');
    await pull('nw', -150, 80);
    expectBox('#a', { right: 420, bottom: 270, width: 270, height: 100 });
    expect($('#a')).to.include({ width: 270, height: 100 });
  });

  it('never turns inside out', async () => {
    await note();
    await pull('se', -300, -200);
    expectBox('#a', { ...START, width: 24, height: 24 });
  });

  it('keeps a turned item within its bounds and their padding', async () => {
    await note('resizable angle="30" x="150" y="150" bounds="parent" bounds-padding="10"');
    await pull('se', 350, 250);
    expectBox('#a', { bottom: 540 }, 1);
    expect(rectOf('#a').right).to.be.at.most(691);
  });

  it('keeps x within a range of offsets, which does not limit the size', async () => {
    await note();
    $('#a').bounds = { minX: -20, maxX: 0 };
    const log = logShapes();
    await carry('w', -60, 0);
    expectBox('#a', { x: 180, width: 260 });
    await mouse.drop();
    expect($('#a')).to.include({ x: -20, width: 260 });
    expect(log.of('position-change').map(({ detail }) => detail.reason)).to.eql(['drop']);
  });

  it('keeps to the grid, by pointer and by key', async () => {
    await note('resizable grid="40 50"');
    await pull('se', 70, 35);
    expectBox('#a', { ...START, width: 280, height: 150 });
    await pressOn('#a', 'Enter', 'Shift+ArrowLeft', 'Shift+ArrowDown', 'Enter');
    expectBox('#a', { ...START, width: 240, height: 200 });
  });

  it('leaves the height to the text when only the width is pulled', async () => {
    await note('resizable', '#a { height: auto }', 'Some words that need more lines when there is less room for them');
    const { height } = rectOf('#a');
    await pull('w', 100, 0);
    expectBox('#a', { x: 300, y: 150, width: 100 });
    expect(rectOf('#a').height).to.be.above(height);
  });

  it('follows a scroll, and scrolls at the edge', async () => {
    await note(
      'resizable',
      '#stage { overflow: auto; height: 200px } #stage::after { content: ""; display: block; height: 300px }',
    );
    await carry('s', 0, 98);
    await until(() => $('#stage').scrollTop > 40);
    await mouse.glideBy(0, -90);
    await mouse.drop();
    expectBox('#a', { bottom: mouse.position.y + 4 }, 1);
    expect($('#a').y).to.equal(0);
  });

  it('does not run away when shrinking makes its scroller go back', async () => {
    await note('resizable height="500" auto-scroll="off"', '#stage { overflow: auto; height: 200px }');
    $('#stage').scrollTop = 300;
    await frames(2);
    await carry('s', 0, -40);
    await frames(5);
    await mouse.drop();
    expectNear($('#a'), { height: 460, y: 0 });
  });

  it('points the cursor the way that a turned edge moves', async () => {
    await note('resizable angle="90"');
    await mouse.move(partOf('resize-e'));
    expect(getComputedStyle(partOf('resize-e')).cursor).to.equal('ns-resize');
  });

  it('works beside a handle, and with a handle of the page', async () => {
    await note(
      'resizable="se" handle="b"',
      'i { position: absolute; left: 100%; top: 100%; padding: 10px }',
      '<b>Title</b><i data-resize-handle="se"></i>',
    );
    await pull('se', 10, 10);
    await mouse.dragBy('i', 20, 20);
    expectBox('#a', { ...START, width: 230, height: 130 });
  });

  for (const state of ['pinned', 'disabled']) {
    it(`leaves a ${state} item alone`, async () => {
      await note(`resizable ${state}`);
      await mouse.dragBy(inCorner('#a'), 40, 40);
      expectBox('#a', START);
    });
  }

  it('resizes an item that is copied or sent back when it is moved', async () => {
    await note('resizable copy revert="always"');
    await pull('w', -30, 0);
    expect($('#stage').children).to.have.length(1);
    expectBox('#a', { x: 170, width: 230 });
  });

  it('takes an edge by one click, shows what the next would do, and puts it there', async () => {
    await note();
    await mouse.click(partOf('resize-w'));
    await mouse.glideBy(-50, 0);
    expectBox('#a', { x: 150, width: 250 });
    await mouse.click(offset(mouse.position, -10, 0));
    expect($('#a')).to.include({ x: -60, width: 260 });
    expect($('#a').hasAttribute('resizing')).to.equal(false);
  });
});

describeInChromium('resize, by touch and pen', () => {
  it('gives a finger a wider strip than a pen', async () => {
    await note();
    await touch.dragBy(inCorner('#a', 15), 40, 20);
    expectBox('#a', { ...START, width: 240, height: 120 });
    await pen.dragBy(inCorner('#a'), 20, 20);
    await pen.dragBy(inCorner('#a', 15), 20, 0);
    expectBox('#a', { ...START, x: 220, width: 260, height: 140 });
  });

  it('needs no hold in a list, and leaves a button near the edge its tap', async () => {
    await rows('resizable', 'button { position: absolute; right: 9px; top: 10px; width: 20px; height: 20px }');
    const button = $('#b').appendChild(document.createElement('button'));
    let taps = 0;
    button.onclick = () => taps++;
    await touch.tap(offset(button, 4, 0));
    await until(() => taps === 1);
    await touch.dragBy(inCorner('#a', 12), 30, 40);
    expectBox('#a', { width: 230, height: 100 });
  });

  it('takes an edge by a tap, and puts it down by the next', async () => {
    await note();
    await touch.tap(inCorner('#a', 4));
    await until(() => $('#a').hasAttribute('resizing'));
    await touch.tap(offset(inCorner('#a', 4), 100, 100));
    await until(() => $('#a').width);
    expectBox('#a', { width: 300, height: 200 }, 5);
  });

  it('pinches in a scaled page, to the grid and no further than its bounds', async () => {
    await note('resizable grid="50" bounds="parent"', '#stage { scale: 0.5; transform-origin: 0 0 }');
    const centre = at('#a');
    await finger(0).down(offset(centre, -20, 0));
    await finger(1).down(offset(centre, 20, 0));
    await finger(1).glideBy(200, 0);
    await finger(1).up();
    await finger(0).drop();
    expect($('#a')).to.include({ width: 500, height: 250 });
    expectBox('#a', { x: 200, width: 250 });
    expect(rectOf('#a').top).to.be.at.least(149.5);
  });

  for (const [where, inset] of [
    ['in the middle', 60],
    ['on the edges', 10],
  ]) {
    it(`pinches about the centre, with the fingers ${where}`, async () => {
      await note('resizable undoable');
      const reach = 100 - inset;
      await finger(0).down({ x: 300 - reach, y: 200 });
      await finger(1).down({ x: 300 + reach, y: 200 });
      await finger(0).glideBy(-reach / 2, 0);
      await finger(1).glideBy(reach / 2, 0);
      await finger(1).up();
      await finger(0).drop();
      expectBox('#a', { x: 150, y: 125, width: 300, height: 150 }, 1);
      await keyboard.press('Control+z');
      await settled();
      expectBox('#a', START);
    });
  }
});

describe('resize, by keys and screen reader', () => {
  it('resizes by step, says so, and goes on moving', async () => {
    const hear = listenToSpeech();
    await note('resizable step="10 20"');
    expect(controlOf('#a').getAttribute('aria-description')).to.include('Shift with an arrow');
    const log = logShapes();
    await pressOn('#a', 'Enter', 'Shift+ArrowRight', 'Shift+ArrowUp', 'ArrowDown');
    await hear('Note, 210 by 80 pixels, x 0, y 20.');
    await keyboard.press('Enter');
    await settled();
    expectBox('#a', { x: 200, y: 170, width: 210, height: 80 });
    expect(log.types('resize-move', 'drag-move')).to.eql([
      'drag-start',
      'resize-start',
      'drag-drop',
      'position-change',
      'size-change',
      'resize-end',
      'drag-end',
    ]);
  });

  it('moves the edge the way that the arrow points, right to left and turned', async () => {
    await note('resizable', '#stage { direction: rtl }');
    await pressOn('#a', 'Enter', 'Shift+ArrowLeft', 'Enter');
    expectBox('#a', { right: 700, width: 225 });
    $('#a').angle = 90;
    const { bottom } = rectOf('#a');
    await pressOn('#a', 'Enter', 'Shift+ArrowUp', 'Enter');
    expectBox('#a', { bottom, height: 250 });
  });

  it('uses only the edges that are named, and stops at the bounds', async () => {
    await note('resizable="w" x="30" bounds="parent"');
    await pressOn('#a', 'Enter', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowDown', 'Enter');
    expectBox('#a', { ...START, width: 230 });
  });

  for (const attributes of ['preview="lift"', 'preview="clone"']) {
    it(`drops what was shown, with ${attributes}`, async () => {
      await note(`resizable ${attributes}`, '#a, [drag-preview] { padding: 10px }');
      await pressOn('#a', 'Enter', 'Shift+ArrowDown', 'Shift+ArrowRight', 'ArrowRight');
      const wanted = { x: 225, y: 150, width: 245, height: 145 };
      expectBox(document.querySelector('[drag-preview]') ?? '#a', wanted);
      await pressOn('#a', 'Enter');
      expectBox('#a', wanted);
    });
  }

  it('gives the size to the copy, and not to its original', async () => {
    await note('resizable copy', 'drag-item { position: absolute; width: 200px; height: 100px }');
    await pressOn('#a', 'Enter', 'ArrowDown', 'Shift+ArrowRight', 'Enter');
    expectBox('#a', START);
    expectBox($('#stage').lastElementChild, { ...START, y: 175, width: 225 });
  });

  it('offers a button for each way', async () => {
    const hear = listenToSpeech();
    await note();
    controlOf('#a').click();
    for (const text of ['Make wider', 'Make wider', 'Make narrower', 'Make shorter']) buttonOf(text).click();
    await hear('Note, 225 by 75 pixels, x 0, y 0.');
    controlOf('#a').click();
    expect($('#a')).to.include({ width: 225, height: 75 });
  });
});

describe('resize, in lists and zones', () => {
  for (const tag of ['sortable-list', 'drop-zone']) {
    it(`pushes the neighbours in a ${tag}, and keeps the order`, async () => {
      await rows('resizable', '', tag);
      const log = logShapes();
      expect(edgesOf('#b')).to.eql(['e', 's', 'se']);
      await carry('se', 30, 100);
      expectBox('#b', { y: 310 });
      await mouse.drop();
      expectBox('#a', { ...START, width: 230, height: 160 });
      expect(orderOf('#list')).to.eql(['a', 'b', 'c']);
      expect(log.types('resize-move')).to.eql(['resize-start', 'drag-drop', 'size-change', 'resize-end']);
    });
  }

  it('has its end edges on the left, right to left', async () => {
    await rows('resizable dir="rtl"');
    expect(edgesOf('#a')).to.eql(['s', 'sw', 'w']);
    await pull('w', -40, 0);
    expectBox('#a', { right: 700, width: 240 });
  });

  it('gives handles to a newcomer, and takes them from an item that leaves or opts out', async () => {
    await rows();
    $('#list').append(Object.assign(document.createElement('drag-item'), { id: 'd' }));
    $('#stage').append($('#a'));
    $('#b').setAttribute('resizable', 'false');
    await frames();
    expect(['#a', '#b', '#c', '#d'].map((item) => edgesOf(item).length)).to.eql([0, 0, 3, 3]);
    $('#list').setAttribute('readonly', '');
    await until(() => !edgesOf('#c').length);
  });

  it('resizes the gap with the keys, and moves in the same drag', async () => {
    await rows();
    await pressOn('#a', 'Enter', 'Shift+ArrowDown', 'Shift+ArrowRight');
    expectBox('#a', { ...START, width: 225, height: 85 });
    expectBox('#b', { y: 235 });
    await pressOn('#a', 'ArrowDown');
    expectBox('#c', { y: 295 });
    await pressOn('#a', 'Enter');
    expect(orderOf('#list')).to.eql(['b', 'a', 'c']);
    expectBox('#a', { y: 210, width: 225, height: 85 });
    await mouse.drag('#a', offset('#c', 0, 25));
    expectBox('#a', { y: 270, width: 225, height: 85 });
  });

  it('works on existing markup, with data attributes and a cursor', async () => {
    await fixture(
      '<sortable-list items="li" resizable undoable><ul><li id="a">a</li><li id="b" data-height="50">b</li></ul></sortable-list>',
      'li { width: 200px; height: 80px }',
    );
    expectBox('#b', { height: 50 });
    await mouse.move(inCorner('#a'));
    expect(getComputedStyle($('#a')).cursor).to.equal('nwse-resize');
    await mouse.dragBy(inCorner('#a'), 40, 30);
    expect({ ...$('#a').dataset }).to.include({ width: '240', height: '110' });
    await keyboard.press('Control+z');
    expect($('#a').matches('[style], [data-width]')).to.equal(false);
    $('#b').dataset.height = 70;
    await until(() => rectOf('#b').height === 70);
  });

  it("leaves HTML's own width alone, and the data of a list that is not resizable", async () => {
    await fixture(
      '<sortable-list items="canvas" resizable><canvas id="a" width="120" height="80"></canvas></sortable-list> <sortable-list items="p"><p data-width="30">p</p></sortable-list>',
    );
    expect($('[items]').querySelector('[style]') ?? $('p').getAttribute('style')).to.equal(null);
    await mouse.dragBy(inCorner('#a'), 60, 40);
    expectBox('#a', { width: 180, height: 120 });
    expect($('#a')).to.include({ width: 120, height: 80 });
  });

  it('resizes a plain element with a controller', async () => {
    await fixture('<div id="a"></div>', '#a { width: 200px; height: 100px; margin: 100px }');
    const controller = new DragController($('#a'), { resizable: true, preview: 'move' });
    onCleanup(() => controller.destroy());
    await mouse.dragBy(offset(at('#a', 0), 3, 0), -30, 0);
    expectBox('#a', { x: 70, width: 230 });
  });
});

describe('resize, with an app', () => {
  const KINDS = {
    'a free item': (more) => note(`resizable ${more}`),
    'an item of a list': (more) => rows(`resizable ${more}`),
  };
  afterEach(() => localStorage.clear());

  it('opens records that hold no sizes whole, and adds a size to them', async () => {
    const records = await (await fetch(new URL('fixtures/records-v1.json', import.meta.url))).json();
    for (const [key, record] of Object.entries(records)) localStorage.setItem(key, JSON.stringify(record));
    const items = (ids) => [...ids].map((id) => `<drag-item id="${id}" height="30">${id}</drag-item>`).join('');
    await fixture(
      `<sortable-list id="left" group="g" persist="left" resizable>${items('abcde')}</sortable-list>
       <sortable-list id="right" group="g" persist="right" resizable>${items('xyz')}</sortable-list>
       <sortable-list group="g" copy>${items('p')}</sortable-list>
       <drag-item id="f" persist="note" resizable rotatable width="100" height="60" angle="180">f</drag-item>`,
      'sortable-list { width: 200px } #f { position: absolute; left: 300px; top: 100px }',
    );
    expect([$('#left').value.join(''), $('#right').value.join('')]).to.eql(['eba', 'xcnzy']);
    expectBox('#c', { height: 30 });
    expectBox('#f', { x: 420, y: 145.5, width: 100, height: 60 });
    expect($('#f')).to.include({ x: 120, y: 45.5, angle: 180 });

    await pull('s', 0, 20, '#c');
    await pull('w', 40, 0, '#f');
    const stored = (key) => JSON.parse(localStorage.getItem(key));
    await until(() => stored('dragwell:note').placement?.width === 140);
    expect(stored('dragwell:note')).to.include(records['dragwell:note']);
    expect(stored('dragwell:right')).to.deep.include(records['dragwell:right']);
    expect(new Map(stored('dragwell:right').placements).get('c')).to.eql({ height: 50 });
  });

  for (const [kind, show] of Object.entries(KINDS)) {
    it(`leaves the size of ${kind} to a controlling app, and shows it until that renders`, async () => {
      await show('controlled');
      const log = logShapes();
      await carry('e', 50, 0);
      await mouse.up();
      const { action, placement } = log.last('drag-drop').detail;
      expect({ action, placement }).to.eql({ action: 'resize', placement: { width: 250, height: null } });
      expect($('#a').width).to.equal(null);
      expectBox('#a', { width: 250 });
      $('#a').width = 240;
      await until(() => rectOf('#a').width === 240);
      expect(log.of('size-change')).to.eql([]);
    });

    it(`takes back the size of ${kind} when waitUntil rejects`, async () => {
      await show('');
      const server = Promise.withResolvers();
      on('drag-drop', ({ detail }) => detail.waitUntil(server.promise));
      const log = logShapes();
      await pull('e', 50, 0);
      expect($('#a').matches('[pending][width="250"]')).to.equal(true);
      server.reject(new Error('refused'));
      await until(() => !$('#a').matches('[pending], [width], [style]'));
      expect(log.last('size-change').detail).to.include({ width: 200, reason: 'rollback' });
    });

    it(`undoes and redoes the size of ${kind}`, async () => {
      await show('undoable');
      const log = logShapes();
      await pull('e', 50, 0);
      await pull('e', 20, 0);
      await keyboard.press('Control+z', 'Control+z', 'Control+Shift+z');
      expect(log.of('size-change').map(({ detail }) => `${detail.reason} ${detail.width}`)).to.eql([
        'drop 250',
        'drop 270',
        'undo 250',
        'undo 200',
        'redo 250',
      ]);
    });

    it(`asks a controlling app for the former size of ${kind} on undo`, async () => {
      await show('controlled undoable');
      on('drag-drop', ({ detail }) => Object.assign(detail.item, detail.placement));
      await pull('e', 50, 0);
      expect($('#a').width).to.equal(250);
      await keyboard.press('Control+z');
      await until(() => rectOf('#a').width === 200);
    });

    it(`keeps the size of ${kind} with persist`, async () => {
      const page = await show('persist="sizes"');
      await pull('se', 50, 10);
      const { width, height } = rectOf('#a');
      await until(() => localStorage.getItem('dragwell:sizes')?.includes('250'));
      page.remove();
      await show('persist="sizes"');
      expectBox('#a', { width, height });
    });
  }
});
