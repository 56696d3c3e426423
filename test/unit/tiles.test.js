import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { columnsThatFit, firstFreePlaces, flowTiles, placesInFlow } from '../../src/geometry/tile-flow.ts';
import { addTile, moveTile, placeTile, resizeTile } from '../../src/geometry/tile-moves.ts';
import {
  areaOf,
  compactUp,
  compacted,
  findOverlap,
  keepInGrid,
  pushApart,
  readingOrder,
} from '../../src/geometry/tiles.ts';
import { lengthOfTracks, startOfTrack, trackAt } from '../../src/geometry/tracks.ts';
import { forAll } from './for-all.js';

const between = (min, max) => fc.integer({ min, max });
const area = (column, row, columnSpan = 1, rowSpan = 1) => ({ column, row, columnSpan, rowSpan });
const anyArea = fc.record({
  column: between(-2, 10),
  row: between(-2, 14),
  columnSpan: between(1, 4),
  rowSpan: between(1, 3),
});
const anyTile = fc.tuple(anyArea, fc.nat(5)).map(([each, dice]) => (dice ? { ...each } : { ...each, isPinned: true }));
const anyRules = fc.record({ columns: between(1, 8), compact: fc.constantFrom('up', 'none') });
const anyHeap = fc
  .tuple(anyRules, fc.array(anyTile, { minLength: 1, maxLength: 14, size: 'max' }))
  .map(([rules, tiles]) => ({ rules, tiles: tiles.map((tile) => keepInGrid(tile, rules.columns)) }));
/** A layout at rest, and a tile in it that may move. */
const anyBoard = fc.tuple(anyHeap, fc.nat()).map(([{ rules, tiles }, pick]) => {
  const index = pick % tiles.length;
  const layout = compacted(pushApart(tiles.with(index, areaOf(tiles[index]))), rules);
  return { rules, index, layout: Object.freeze(layout.map(Object.freeze)) };
});

const cellsOf = ({ column, row, columnSpan, rowSpan }) =>
  Array.from(
    { length: columnSpan * rowSpan },
    (_, i) => `${column + (i % columnSpan)} ${row + Math.floor(i / columnSpan)}`,
  );
const sizeOf = ({ columnSpan, rowSpan }) => [columnSpan, rowSpan];

function assertSound(layout, { columns, compact }) {
  const cells = layout.flatMap(cellsOf);
  const taken = new Set(cells);
  assert.equal(taken.size, cells.length, 'tiles overlap');
  for (const tile of layout) {
    assert.ok(
      tile.column >= 1 &&
        tile.row >= 1 &&
        tile.columnSpan >= 1 &&
        tile.rowSpan >= 1 &&
        tile.column + tile.columnSpan - 1 <= columns,
      'a tile is out of the grid',
    );
    const rests = tile.row === 1 || cellsOf({ ...tile, row: tile.row - 1, rowSpan: 1 }).some((cell) => taken.has(cell));
    assert.ok(compact !== 'up' || tile.isPinned || rests, 'a tile could rise');
  }
}

function assertOthersKept(before, after, index) {
  for (const [i, tile] of before.entries()) {
    if (tile.isPinned) assert.deepEqual(after[i], tile, 'a pinned tile has moved');
    if (i !== index) assert.deepEqual(sizeOf(after[i]), sizeOf(tile));
  }
}

test('pushApart leaves no overlap, only ever moves down, and leaves a sound layout alone', () => {
  forAll(anyHeap, fc.uniqueArray(fc.nat(13)), ({ rules, tiles }, favoured) => {
    const apart = pushApart(tiles, new Set(favoured));
    assertSound(apart, { ...rules, compact: 'none' });
    assert.deepEqual(
      apart.map((tile, i) => ({ ...tile, row: Math.min(tile.row, tiles[i].row) })),
      tiles,
    );
    assert.deepEqual(pushApart(apart), apart);
    const cells = tiles.flatMap(cellsOf);
    assert.equal(!!findOverlap(tiles), new Set(cells).size < cells.length);
  });
});

test('compactUp leaves no tile that could rise, keeps pinned ones still, and has nothing to do a second time', () => {
  forAll(anyHeap, ({ rules, tiles }) => {
    const apart = pushApart(tiles);
    const risen = compactUp(apart);
    assertSound(risen, { ...rules, compact: 'up' });
    assertOthersKept(apart, risen);
    assert.deepEqual(compactUp(risen), risen);
  });
});

for (const [name, change] of Object.entries({ moveTile, resizeTile, placeTile })) {
  test(`${name} loses no tile, leaves none overlapping or outside, and keeps pinned ones still`, () => {
    forAll(anyBoard, fc.array(anyArea, { minLength: 1, maxLength: 6 }), ({ layout, index, rules }, wishes) => {
      let before = layout;
      for (const wish of wishes) {
        const after = change(before, index, wish, rules);
        assert.equal(after.length, before.length);
        assertSound(after, rules);
        assertOthersKept(before, after, change === moveTile ? -1 : index);
        before = after;
      }
    });
  });
}

test('a tile that is back in its own place has left the layout as it was', () => {
  forAll(anyBoard, anyArea, ({ layout, index, rules }, wish) => {
    assert.deepEqual(placeTile(layout, index, layout[index], rules), layout);
    const moved = moveTile(layout, index, wish, rules);
    if (moved[index].column === layout[index].column && moved[index].row === layout[index].row)
      assert.deepEqual(moved, layout);
  });
});

test('without compacting, a tile gets the very cell that it asks for, unless a pinned one is there', () => {
  forAll(anyBoard, anyArea, ({ layout, index, rules }, { column, row }) => {
    const wish = keepInGrid({ ...layout[index], column, row }, rules.columns);
    const pinnedCells = layout.filter((tile) => tile.isPinned).flatMap(cellsOf);
    fc.pre(!cellsOf(wish).some((cell) => pinnedCells.includes(cell)));
    assert.deepEqual(moveTile(layout, index, wish, { ...rules, compact: 'none' })[index], wish);
  });
});

test('two tiles of one size swap, and a second swap restores the layout', () => {
  forAll(anyBoard, ({ layout, index, rules }) => {
    for (const [other, tile] of layout.entries()) {
      if (tile.isPinned || String(sizeOf(tile)) !== String(sizeOf(layout[index]))) continue;
      const swapped = moveTile(layout, index, tile, rules);
      assert.deepEqual(swapped, layout.with(index, tile).with(other, layout[index]));
      assert.deepEqual(moveTile(swapped, index, layout[index], rules), layout);
    }
  });
});

test('a tile that has swapped can shrink there, and the other stays swapped', () => {
  const layout = [area(1, 1, 2), area(3, 1, 2)];
  assert.deepEqual(placeTile(layout, 0, area(3, 1), { columns: 4, compact: 'up' }), [area(3, 1), area(1, 1, 2)]);
});

test('a tile passes a tall one once it is more than halfway there, in both directions', () => {
  const rules = { columns: 1, compact: 'up' };
  const rowsFor = (layout) => [1, 2, 3, 4, 5, 6].map((row) => moveTile(layout, 0, { column: 1, row }, rules)[0].row);
  assert.deepEqual(rowsFor([area(1, 1), area(1, 2, 1, 5)]), [1, 1, 1, 6, 6, 6]);
  assert.deepEqual(rowsFor([area(1, 6), area(1, 1, 1, 5)]), [1, 1, 1, 6, 6, 6]);
});

test('a tile grows only as far as a pinned one', () => {
  const layout = [area(1, 1), { ...area(3, 1), isPinned: true }];
  assert.deepEqual(resizeTile(layout, 0, area(1, 1, 4, 2), { columns: 4, compact: 'up' })[0], area(1, 1, 2, 2));
});

test('addTile makes room for one more', () => {
  forAll(anyBoard, anyArea, ({ layout, rules }, wish) => {
    const after = addTile(layout, wish, rules);
    assertSound(after, rules);
    assertOthersKept(layout, after);
    assert.deepEqual(sizeOf(after[layout.length]), [Math.min(wish.columnSpan, rules.columns), wish.rowSpan]);
  });
});

test('firstFreePlaces finds a place that is free, and none before it is', () => {
  forAll(anyBoard, anyArea, ({ layout, rules }, spans) => {
    const [found] = firstFreePlaces(layout, [spans], rules.columns);
    assertSound([...layout, found], rules);
    const taken = new Set(layout.flatMap(cellsOf));
    for (let row = 1; row <= found.row; row++) {
      const last = row === found.row ? found.column - 1 : rules.columns - found.columnSpan + 1;
      for (let column = 1; column <= last; column++)
        assert.ok(cellsOf({ ...found, column, row }).some((cell) => taken.has(cell)));
    }
  });
});

test('flowTiles fits any tiles into any columns, in their order', () => {
  forAll(fc.array(anyArea), between(1, 6), (tiles, columns) => {
    const flowed = flowTiles(tiles, columns);
    assertSound(flowed, { columns, compact: 'none' });
    assert.deepEqual(readingOrder(flowed), [...tiles.keys()]);
    assert.deepEqual(
      flowed.map(sizeOf),
      tiles.map(({ columnSpan, rowSpan }) => [Math.min(columnSpan, columns), rowSpan]),
    );
  });
});

test('placesInFlow foretells where a tile goes at each index', () => {
  forAll(fc.array(anyArea), anyArea, between(1, 6), (tiles, newcomer, columns) => {
    const expected = [...tiles, newcomer].map(
      (_, index) => flowTiles(tiles.toSpliced(index, 0, newcomer), columns)[index],
    );
    assert.deepEqual(placesInFlow(tiles, newcomer, columns), expected);
  });
});

test('columnsThatFit counts the gaps between columns, and never gives none', () => {
  assert.deepEqual(
    [170, 169, 80, 0].map((width) => columnsThatFit(width, 10, 80)),
    [2, 1, 1, 1],
  );
});

test('trackAt is the inverse of startOfTrack, also beyond the last track', () => {
  forAll(
    fc.record({ sizes: fc.array(between(1, 90)), gap: fc.nat(20), further: between(1, 90) }),
    between(1, 20),
    (tracks, track) => {
      assert.equal(trackAt(tracks, startOfTrack(tracks, track)), track);
      assert.equal(lengthOfTracks(tracks, track, 1), tracks.sizes[track - 1] ?? tracks.further);
    },
  );
});
