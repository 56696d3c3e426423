// The tests that every board app must pass.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { at, axeViolations, carry, drag, drop, settled } from '../../e2e/support/index.js';
import { BoardPage } from './board-page.js';
import { serveExample } from './examples.js';

const START = { todo: 'plan book pack', doing: 'mend wash', done: '' };
const BOOK_IN_DOING = { todo: 'plan pack', doing: 'mend book wash', done: '' };
const LONGER_THAN_THE_KIT_WAITS_FOR_A_RENDER = 700;

/** Holds `book` between `mend` and `wash`, releases it, and fails if a frame shows the old order before `finish` is done. */
async function dropWithoutFlash(board, finish) {
  const { page } = board;
  const start = { todo: await page.locator('#todo').boundingBox(), wash: await board.card('wash').boundingBox() };
  await carry(page, board.grip('book'), await board.above('wash'));
  await page.waitForFunction((wash) => wash.getAnimations().length === 0, await board.card('wash').elementHandle());
  await settled(page);
  const readFrames = await board.film();
  await drop(page);
  await finish?.();
  await board.expect(BOOK_IN_DOING);
  for (const { book, wash } of await readFrames()) {
    assert.ok(book?.x > start.todo.x + start.todo.width / 2, 'A frame showed the card missing, or on its way back.');
    assert.ok(Math.abs(wash.y - start.wash.y - start.wash.height) < start.wash.height / 2, 'A frame showed the gap closed or doubled.');
  }
}

const BOARD_TESTS = {
  async 'sorts within a list by pointer'(board, page) {
    await drag(page, board.grip('plan'), await board.below('pack'));
    await board.expect({ ...START, todo: 'book pack plan' });
    await board.expectFocusOn('plan');
    await drag(page, board.grip('pack'), await board.above('book'));
    await board.expect({ ...START, todo: 'pack book plan' });
  },

  async 'moves between lists by pointer, and no frame shows the old order'(board) {
    await dropWithoutFlash(board);
    await board.expectFocusOn('book');
  },

  async 'empties one list and fills another'(board, page) {
    await drag(page, board.grip('wash'), '#done');
    await board.expect({ ...START, doing: 'mend', done: 'wash' });
    await drag(page, board.grip('mend'), await board.above('wash'));
    await board.expect({ ...START, doing: '', done: 'mend wash' });
    assert.equal(await page.locator('sortable-list[empty]').getAttribute('id'), 'doing');
  },

  async 'moves by keyboard, and keeps the focus'(board) {
    await board.press('Tab', 'Space', 'ArrowDown', 'ArrowDown', 'Space');
    await board.expect({ ...START, todo: 'book pack plan' });
    await board.expectFocusOn('plan');
    await board.press('Space', 'ArrowRight', 'Home', 'Enter');
    await board.expect({ ...START, todo: 'book pack', doing: 'plan mend wash' });
    await board.expectFocusOn('plan');
    await board.press('Space', 'ArrowDown', 'Space');
    await board.expect({ ...START, todo: 'book pack', doing: 'mend plan wash' });
    await board.expectFocusOn('plan');
  },

  async 'holds the preview for a store that answers late'(board, page) {
    await board.slowDownServer();
    await dropWithoutFlash(board, async () => {
      await sleep(LONGER_THAN_THE_KIT_WAITS_FOR_A_RENDER);
      assert.match(await page.locator('[pending]').textContent(), /Book/);
      await board.answer('Accept');
    });
    await board.expectFocusOn('book');
  },

  async 'sends the card home when the server refuses'(board, page) {
    await board.slowDownServer();
    const home = await board.card('book').boundingBox();
    await drag(page, board.grip('book'), await board.above('wash'));
    await board.answer('Refuse');
    await board.expect(START);
    await settled(page);
    assert.deepEqual(await board.card('book').boundingBox(), home);
    await board.expectFocusOn('book');
  },

  async 'sends the card home when the listener refuses, or the list is full'(board, page) {
    await drag(page, board.grip('plan'), '#done');
    await board.expect(START);
    await drag(page, board.grip('book'), await board.above('wash'));
    await board.expect(BOOK_IN_DOING);
    await drag(page, board.grip('plan'), await board.above('wash'));
    await board.expect(BOOK_IN_DOING);
  },

  async 'goes on through a render that reorders, adds and removes cards'(board, page) {
    await carry(page, board.grip('book'), await board.above('wash'));
    await board.push({ todo: 'book shop plan', doing: 'wash sew mend', done: 'pack' });
    const { x, y } = await at(page, '#doing', 0.3, 0.95);
    await page.mouse.move(x, y, { steps: 4 });
    await drop(page);
    await board.expect({ todo: 'shop plan', doing: 'wash sew mend book', done: 'pack' });
  },

  async 'goes on through a render that clears the list under the pointer'(board, page) {
    await carry(page, board.grip('book'), await board.above('wash'));
    await board.push({ ...START, doing: '' });
    assert.equal(await page.locator('#doing > [drag-placeholder]').count(), 1);
    await drop(page);
    await board.expect({ todo: 'plan pack', doing: 'book', done: '' });
  },

  async 'ends the drag when a render removes the held card'(board, page) {
    await carry(page, board.grip('book'), await board.above('wash'));
    await board.push({ ...START, todo: 'pack plan' });
    await drop(page);
    await board.expect({ ...START, todo: 'pack plan' });
  },

  async 'matches the data in later renders'(board, page) {
    await drag(page, board.grip('book'), await board.above('wash'));
    await board.expect(BOOK_IN_DOING);
    await drag(page, board.grip('mend'), await board.below('wash'));
    await board.expect({ ...BOOK_IN_DOING, doing: 'book wash mend' });
    for (const columns of [{ todo: 'mend book', doing: 'wash', done: 'pack plan' }, { todo: '', doing: '', done: '' }, START]) {
      await board.push(columns);
      await board.expect(columns);
    }
  },

  async 'has nothing that axe objects to'(_board, page) {
    assert.deepEqual(await axeViolations(page), []);
  },
};

/** Gives the origin that serves the example. */
export async function testBoard(example) {
  const origin = await serveExample(example);
  describe(`the ${example} board`, () => {
    for (const [title, run] of Object.entries(BOARD_TESTS)) {
      test(title, async (t) => {
        const board = await BoardPage.open(t, origin);
        await run(board, board.page);
      });
    }
  });
  return origin;
}
