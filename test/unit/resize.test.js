import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { boxAt, distanceTo } from '../../src/geometry/box.ts';
import { pointOn } from '../../src/geometry/frame.ts';
import { fitSize, pulledSize, resizedAbout, sideAt, wallsOf } from '../../src/geometry/resize.ts';
import { angleBetween, normalAngle, snapAngle } from '../../src/geometry/turn.ts';
import { AXES, ORIGIN, add, distance, extent, times, transform, untransform } from '../../src/geometry/vector.ts';
import { forAll } from './for-all.js';

const between = (min, max) => fc.integer({ min, max });
const pair = (each) => fc.record({ x: each, y: each }, { noNullPrototype: true });
const point = pair(between(-500, 500));
const size = pair(between(20, 300));
const side = pair(between(-1, 1)).filter(({ x, y }) => x || y);

function turned(degrees, scale = 1) {
  const [cos, sin] = [Math.cos, Math.sin].map((each) => each((degrees * Math.PI) / 180) * scale);
  return { a: cos, b: sin, c: -sin, d: cos };
}

const space = fc.tuple(between(0, 359), fc.constantFrom(0.5, 1, 2)).map(([degrees, scale]) => turned(degrees, scale));
const frame = fc.record({ centre: point, size, space });
const CORNERS = [-1, 1].flatMap((x) => [-1, 1].map((y) => ({ x, y })));
const FREE = { min: { x: 1, y: 1 }, max: { x: Infinity, y: Infinity }, cell: ORIGIN, keepsRatio: false, walls: [] };
const upright = ({ x, y, size }) => ({ centre: { x, y }, size, space: turned(0) });
const isNear = (a, b) => distance(a, b) < 1e-4;

test('the far side stays put, however the box is turned, and the pulled side follows the pointer', () => {
  forAll(frame, side, point, (start, pulled, way) => {
    const pull = untransform(start.space, way);
    const far = times(pulled, -1);
    const resized = resizedAbout(start, far, pulledSize(start.size, pulled, pull));
    const along = { x: Math.abs(pulled.x) * pull.x, y: Math.abs(pulled.y) * pull.y };
    assert.ok(isNear(pointOn(resized, far), pointOn(start, far)));
    assert.ok(isNear(pointOn(resized, pulled), add(pointOn(start, pulled), transform(start.space, along))));
  });
});

test('a size keeps within its limits, and is the wanted one where that does', () => {
  forAll(size, side, point, size, fc.boolean(), (start, pulled, pull, room, keepsRatio) => {
    const rules = { ...FREE, min: times(start, 0.5), max: add(start, room), keepsRatio };
    const isAllowed = (each) =>
      AXES.every((axis) => each[axis] > rules.min[axis] - 1e-6 && each[axis] < rules.max[axis] + 1e-6);
    const wanted = pulledSize(start, pulled, pull);
    const fitted = fitSize(start, wanted, pulled, rules);
    assert.ok(isAllowed(fitted));
    if (!keepsRatio && isAllowed(wanted)) assert.ok(isNear(fitted, wanted));
  });
});

test('a kept ratio holds at the limits, on a grid and at a wall', () => {
  forAll(frame, side, point, between(0, 40), (start, pulled, pull, cell) => {
    const walls = wallsOf(start, times(pulled, -1), upright(boxAt(start.centre, { x: 900, y: 900 })));
    const rules = {
      min: { x: 15, y: 10 },
      max: { x: 400, y: 350 },
      cell: { x: cell, y: cell },
      keepsRatio: true,
      walls,
    };
    const fitted = fitSize(start.size, pulledSize(start.size, pulled, pull), pulled, rules);
    assert.ok(Math.abs(fitted.x / fitted.y - start.size.x / start.size.y) < 1e-6);
  });
});

test('a pulled axis lands on the grid, and the other stays as it is', () => {
  forAll(size, side, point, between(2, 40), (start, pulled, pull, cell) => {
    const fitted = fitSize(start, pulledSize(start, pulled, pull), pulled, { ...FREE, cell: { x: cell, y: cell } });
    for (const axis of AXES) {
      if (pulled[axis] && pull[axis])
        assert.ok(fitted[axis] > 0 && Math.abs(fitted[axis] / cell - Math.round(fitted[axis] / cell)) < 1e-6);
      else assert.equal(fitted[axis], start[axis]);
    }
  });
});

test('no corner leaves the bounds', () => {
  forAll(frame, side, point, size, between(0, 30), fc.boolean(), (start, pulled, pull, room, cell, keepsRatio) => {
    const bounds = boxAt(start.centre, add(extent(start.space, start.size), room));
    const far = times(pulled, -1);
    const rules = { ...FREE, cell: { x: cell, y: cell }, keepsRatio, walls: wallsOf(start, far, upright(bounds)) };
    const resized = resizedAbout(start, far, fitSize(start.size, pulledSize(start.size, pulled, pull), pulled, rules));
    for (const corner of CORNERS) assert.ok(distanceTo(bounds, pointOn(resized, corner)) < 1e-3);
  });
});

test('an upright box that meets one wall goes on along it, and keeps to the grid', () => {
  const start = { centre: { x: 100, y: 50 }, size: { x: 200, y: 100 }, space: turned(0) };
  const walls = wallsOf(start, { x: -1, y: -1 }, upright(boxAt({ x: 155, y: 150 }, { x: 310, y: 300 })));
  const fitted = fitSize(start.size, { x: 500, y: 147 }, { x: 1, y: 1 }, { ...FREE, cell: { x: 20, y: 20 }, walls });
  assert.ok(isNear(fitted, { x: 300, y: 140 }));
});

test('a box that is outside its bounds already can shrink, and cannot grow', () => {
  const start = { centre: { x: 100, y: 50 }, size: { x: 200, y: 100 }, space: turned(0) };
  const rules = {
    ...FREE,
    walls: wallsOf(start, { x: -1, y: -1 }, upright(boxAt({ x: 75, y: 150 }, { x: 150, y: 300 }))),
  };
  const widthFor = (x) => fitSize(start.size, { x, y: 100 }, { x: 1, y: 0 }, rules).x;
  assert.deepEqual([widthFor(180), widthFor(260)], [180, 200]);
});

test('the strips lie along the edges, and leave any box a middle', () => {
  forAll(size, side, between(1, 200), (box, each, strip) => {
    assert.ok(isNear(sideAt(box, pointOn({ centre: ORIGIN, size: box, space: turned(0) }, each), strip), each));
    assert.ok(isNear(sideAt(box, times(box, 0.1), strip), ORIGIN));
  });
});

test('angles lie from 0 to 360, and a turn is found again', () => {
  forAll(
    between(-2000, 2000),
    point.filter((each) => distance(each) > 0),
    (degrees, arm) => {
      const angle = normalAngle(degrees);
      assert.ok(angle >= 0 && angle < 360 && (angle - degrees) % 360 === 0);
      assert.equal(normalAngle(angleBetween(arm, transform(turned(degrees), arm))), angle);
      assert.equal(snapAngle(degrees, 15) % 15, 0);
    },
  );
  assert.equal(snapAngle(355, 15), 0);
});
