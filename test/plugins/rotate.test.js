import {
  $,
  at,
  captureWarnings,
  describeInChromium,
  expect,
  finger,
  keyboard,
  mouse,
  offset,
  pen,
  rectOf,
  settled,
  touch,
  until,
} from '../support/index.js';
import {
  buttonOf,
  controlOf,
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

/** The point in a direction from the item's centre, in degrees clockwise from above. */
const towards = (degrees) =>
  offset('#a', 140 * Math.sin((degrees * Math.PI) / 180), -140 * Math.cos((degrees * Math.PI) / 180));
const turn = (degrees, pointer = mouse) => pointer.drag(partOf('rotate'), towards(degrees));

describe('rotate', () => {
  afterEach(() => localStorage.clear());

  it('turns about the centre by its handle, with its own events', async () => {
    await note('rotatable');
    const log = logShapes();
    expect(rectOf(partOf('rotate')).bottom).to.be.below(150);
    await mouse.carry(partOf('rotate'), towards(90));
    expect($('#a').matches('[rotating]:not([dragging], [angle])')).to.equal(true);
    await mouse.drop();
    expectBox('#a', { x: 250, y: 100, width: 100, height: 200 });
    expect(log.types('rotate-move')).to.eql(['rotate-start', 'drag-drop', 'angle-change', 'rotate-end']);
    expect(log.last('angle-change').detail).to.include({ angle: 90, reason: 'drop' });
    await turn(-90);
    expect($('#a').angle).to.equal(270);
  });

  it('snaps to 15° with Shift', async () => {
    await note('rotatable angle="4"');
    await keyboard.holding('Shift', () => turn(50));
    expect($('#a').angle).to.equal(45);
  });

  const PAGES = {
    'turned and scaled': '#stage { transform: rotate(30deg) scale(.8) }',
    mirrored: '#stage { scale: -1 1 }',
    'flipped by its own scale': '#a { scale: -1 1 }',
    stretched: '#stage { scale: 1.3 0.8 }',
    'zoomed, right to left': '#stage { zoom: 1.2; direction: rtl }',
    'turned by the page, about a corner': '#a { rotate: 20deg; transform-origin: 0 0; transition: all 1s }',
  };
  for (const [name, css] of Object.entries(PAGES)) {
    it(`points the handle at the pointer, and keeps the centre: ${name}`, async () => {
      await note('rotatable', css);
      const centre = at('#a');
      await turn(90);
      expectNear(at('#a'), centre, 1);
      expectNear(at(partOf('rotate')), { y: centre.y }, 2);
      expect(at(partOf('rotate')).x).to.be.above(centre.x);
    });
  }

  it('makes way for its bounds, and comes back', async () => {
    await note('rotatable bounds="parent"');
    const [start, side] = [at(partOf('rotate')), towards(90)];
    await mouse.carry(start, side);
    expectBox('#a', { y: 150, height: 200 });
    await mouse.glide(start);
    await mouse.drop();
    expect($('#a').matches('[angle], [y], [style]')).to.equal(false);
  });

  it('can be cancelled and refused', async () => {
    await note('rotatable angle="10"');
    const log = logShapes();
    await mouse.carry(partOf('rotate'), towards(90));
    await keyboard.press('Escape');
    await mouse.drop();
    expect(log.last('rotate-end').detail).to.include({ canceled: true, angle: 10 });
    on('rotate-move', (event) => event.preventDefault());
    await turn(90);
    on('rotate-start', (event) => event.preventDefault());
    await turn(90);
    expect(getComputedStyle($('#a')).rotate).to.equal('10deg');
    expect(log.types('rotate-move')).to.eql([
      'rotate-start',
      'rotate-end',
      'rotate-start',
      'rotate-end',
      'rotate-start',
    ]);
  });

  for (const state of ['pinned', 'disabled']) {
    it(`leaves a ${state} item alone`, async () => {
      await note(`rotatable ${state}`, '', '<b data-rotate-handle>Turn</b>');
      expect(rectOf(partOf('rotate')).width).to.equal(0);
      await mouse.drag('b', towards(90));
      expectBox('#a', { x: 200, y: 150, width: 200, height: 100 });
    });
  }

  it('turns an item that is copied when it is moved, and its copy has the angle', async () => {
    await note('rotatable copy', 'drag-item { position: absolute; width: 200px; height: 100px }');
    await turn(90);
    expect($('#stage').children).to.have.length(1);
    await mouse.dragBy('#a', 150, 0);
    expectBox($('#stage').lastElementChild, { x: 400, y: 100, width: 100, height: 200 });
  });

  it('turns by two clicks', async () => {
    await note('rotatable');
    await mouse.click(partOf('rotate'));
    await mouse.click(towards(180));
    expect($('#a').angle).to.equal(180);
  });

  it('turns by keys and by buttons, and says so', async () => {
    const hear = listenToSpeech();
    await note('rotatable');
    await pressOn('#a', 'Enter', 'PageUp', 'PageUp', 'PageDown');
    await hear('Note, rotated 345°, x 0, y 0.');
    buttonOf('Rotate counterclockwise').click();
    await hear('Note, rotated 330°, x 0, y 0.');
    controlOf('#a').click();
    expect($('#a').angle).to.equal(330);
  });

  it('is undone, rolled back and stored', async () => {
    const page = await note('rotatable undoable persist="turned"');
    const log = logShapes();
    await turn(90);
    await turn(180);
    await keyboard.press('Control+z');
    await settled();
    on('drag-drop', ({ detail }) => detail.waitUntil(Promise.reject(new Error('refused'))));
    await turn(270);
    expect(log.of('angle-change').map(({ detail }) => `${detail.reason} ${detail.angle}`)).to.eql([
      'drop 90',
      'drop 180',
      'undo 90',
      'drop 270',
      'rollback 90',
    ]);
    await until(() => localStorage.getItem('dragwell:turned')?.includes('90'));
    page.remove();
    await note('rotatable persist="turned"');
    expectBox('#a', { width: 100, height: 200 });
  });

  it('leaves the angle to a controlling app', async () => {
    await note('rotatable controlled');
    on('drag-drop', ({ detail }) => ($('#a').angle = detail.placement.angle / 2));
    await turn(90);
    await until(() => getComputedStyle($('#a')).rotate === '45deg');
  });

  it('asks a controlling app for the former angle on undo', async () => {
    await note('rotatable controlled undoable angle="10"');
    on('drag-drop', ({ detail }) => Object.assign($('#a'), detail.placement));
    await turn(90);
    expectNear($('#a'), { angle: 90 }, 1);
    await keyboard.press('Control+z');
    await until(() => $('#a').angle === 10);
  });

  it('warns once of an angle that it cannot read, and of a rotatable list', async () => {
    const warnings = captureWarnings();
    const page = await note('rotatable angle="steep"');
    await turn(90);
    expect($('#a').angle).to.equal(90);
    page.remove();
    await rows('rotatable');
    expect(warnings).to.have.length(2);
    expect(warnings.join()).to.include('cannot read angle="steep"').and.include('only a free item');
  });
});

describeInChromium('rotate, by touch and pen', () => {
  it('takes the handle', async () => {
    await note('rotatable');
    await turn(90, touch);
    expect($('#a').angle).to.equal(90);
    await turn(180, pen);
    expect($('#a').angle).to.equal(180);
  });

  it('follows a twist in a mirrored page', async () => {
    await note('rotatable', '#stage { scale: -1 1 }');
    const centre = at('#a');
    await finger(0).down(offset(centre, -40, 0));
    await finger(1).down(offset(centre, 40, 0));
    await finger(0).glide(offset(centre, 0, -40));
    await finger(1).glide(offset(centre, 0, 40));
    await finger(0).up();
    await finger(1).drop();
    expect(at(partOf('rotate')).x).to.be.above(centre.x + 50);
    expect($('#a').angle).to.equal(270);
  });

  it('twists and pinches in one drag', async () => {
    await note('rotatable resizable');
    const log = logShapes();
    await finger(0).down({ x: 260, y: 200 });
    await finger(1).down({ x: 340, y: 200 });
    await finger(0).glide({ x: 300, y: 140 });
    await finger(1).glide({ x: 300, y: 260 });
    await finger(0).up();
    await finger(1).drop();
    expect($('#a')).to.include({ angle: 90, width: 300, height: 150 });
    expectNear(at('#a'), { x: 300, y: 200 }, 1);
    expect(log.of('drag-drop')).to.have.length(1);
  });
});
