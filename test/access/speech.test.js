// What is announced, when, and in which words.
import { configure } from 'dragwell';
import { $, at, expect, fixture, keyboard, logEvents, mouse, onCleanup, sleep, until } from '../support/index.js';
import { LOOKS, controlOf, expectSaid, items, list, listenToSpeech, pressOn, row, zone } from './support.js';

const board = row(list('Left', 'group="g"', items('abc')), list('Right', 'group="g"', items('xy')));

/** Presses each key, and expects the sentence beside it. */
async function expectDialogue(item, dialogue) {
  const spoken = listenToSpeech();
  controlOf(item).focus();
  for (const [key, sentence] of dialogue) {
    await keyboard.press(key);
    await expectSaid(spoken, sentence);
  }
}

describe('an announcement', () => {
  it('gives the label, position, total and container of each step', async () => {
    await fixture(board, LOOKS);
    await expectDialogue('#a', [
      ['Space', 'Picked up A, position 1 of 3 in Left.'],
      ['ArrowDown', 'A, position 2 of 3 in Left.'],
      ['Tab', 'A, position 3 of 3 in Right.'],
      ['Space', 'Dropped A, position 3 of 3 in Right.'],
      ['Space', 'Picked up A, position 3 of 3 in Right.'],
      ['Home', 'A, position 1 of 3 in Right.'],
      ['Escape', 'Not moved: A, position 3 of 3 in Right.'],
    ]);
  });

  it('names the other item of a swap', async () => {
    await fixture(list('Seats', 'sort="swap"', items('abc')), LOOKS);
    await expectDialogue('#a', [['Space', 'Picked up A, position 1 of 3 in Seats.'], ['End', 'A, position 3 of 3 in Seats, swap with C.']]);
  });

  it('gives a free item’s offset, and a zone’s own text as its name', async () => {
    await fixture(row(items('a'), '<drop-zone>Drop here</drop-zone>'), LOOKS);
    await expectDialogue('#a', [['Space', 'Picked up A, x 0, y 0.'], ['ArrowDown', 'A, x 0, y 25.'], ['Tab', 'A, position 1 of 1 in Drop here.']]);
  });

  it('follows a pointer’s drop and a script’s move, but no pointer’s step', async () => {
    await fixture(board, LOOKS);
    await sleep(200);
    const spoken = listenToSpeech();
    await mouse.carry('#a', at('#y', 0.5, 0.2));
    await sleep(200);
    await mouse.drop();
    await expectSaid(spoken, 'Dropped A, position 2 of 3 in Right.');
    $('#Left').move($('#y'), 0);
    await expectSaid(spoken, 'Dropped Y, position 1 of 3 in Left.');
    expect(spoken.length).to.equal(2);
  });

  it('takes back a drop that is rolled back', async () => {
    await fixture(board, LOOKS);
    $('#Right').addEventListener('drag-drop', ({ detail }) => detail.waitUntil(Promise.reject(new Error('Not saved'))));
    const spoken = listenToSpeech();
    await pressOn('#b', 'Space', 'ArrowRight', 'Space');
    await expectSaid(spoken, 'Not moved: B, position 2 of 3 in Left.');
  });

  it('is one for steps that come together, and comes after focus has moved', async () => {
    await fixture(row(list('List', '', items('abcd')), zone('Bin', 'effect="remove"')), LOOKS);
    await sleep(200);
    const spoken = listenToSpeech();
    for (const index of [1, 2, 3]) $('#List').move($('#a'), index);
    await expectSaid(spoken, 'Dropped A, position 4 of 4 in List.');
    expect(spoken.length).to.equal(1);

    await pressOn('#b', 'Space', 'Tab');
    let saidBeforeFocus;
    $('#c').addEventListener('focusin', () => (saidBeforeFocus = [...spoken]));
    await keyboard.press('Space');
    await expectSaid(spoken, 'Dropped B, position 1 of 1 in Bin.');
    expect(saidBeforeFocus).not.to.include(spoken.at(-1));
  });
});

describe('the live region', () => {
  it('is there once a control has focus, and takes no room', async () => {
    await fixture(`<dialog open>${board}</dialog>`, LOOKS);
    const log = logEvents(['drag-start']);
    const height = $('dialog').offsetHeight;
    controlOf('#a').focus();
    expect([$('dialog [aria-live]').textContent, log.length, $('dialog').offsetHeight]).to.eql(['', 0, height]);
  });

  it('changes even when the words are the same', async () => {
    await fixture(board, LOOKS);
    const spoken = listenToSpeech();
    await pressOn('#a', 'Space', 'ArrowUp');
    await expectSaid(spoken, 'A, position 1 of 3 in Left.');
    const before = spoken.speakers.at(-1).textContent;
    await keyboard.press('ArrowUp');
    await until(() => spoken.speakers.at(-1).textContent !== before);
    expect(spoken.at(-1)).to.equal('A, position 1 of 3 in Left.');
  });

  it('has the item’s language, and keeps a label as text', async () => {
    await fixture(`<div lang="en-GB">${list('List', '', items('a', { a: 'label="<img src=x> {place}"' }))}</div>`, LOOKS);
    const spoken = listenToSpeech();
    await pressOn('#a', 'Space');
    await expectSaid(spoken, 'Picked up <img src=x> {place}, position 1 of 1 in List.');
    expect([spoken.speakers.at(-1).lang, spoken.speakers.at(-1).children.length]).to.eql(['en-GB', 0]);
  });
});

it('lets any message be replaced, by text or by a function', async () => {
  await fixture(board, LOOKS);
  configure({ messages: { move: 'Sort {label}', position: ({ position, total }) => `${total - position} to go` } });
  onCleanup(() => configure({ messages: { move: undefined, position: undefined } }));
  await until(() => controlOf('#a').ariaLabel === 'Sort A');
  await expectDialogue('#a', [['Space', 'Picked up A, 2 to go.']]);
});
