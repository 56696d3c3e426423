// What the tests of snap, physics, tree and native share. Every plug-in is on, as in the single script.
import { $, expect, fixture, keyboard, mouse, settled, sleep, until } from '../../support/index.js';
import { listenToSpeech as recordSpeech } from '../../support/speech.js';
import './kit.js';

const STAGE = `
  #stage { position: relative; width: 600px; height: 300px; margin: 100px; background: #eee }
  #stage > * { position: absolute; top: 0; left: 0; width: 40px; height: 40px; background: #999 }
  #stage > drag-item { background: #6af }
`;

/** A stage of 600 by 300 with the item `#a`, 40 by 40, in its top left corner. */
export const stage = (attributes, more = '', css = '') => fixture(`<div id="stage">${more}<drag-item id="a" ${attributes}>A</drag-item></div>`, STAGE + css);

export const block = (id, left, top, width = 40, height = 40, attributes = '') =>
  `<div id="${id}" class="block" style="left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px" ${attributes}></div>`;

export function expectAt(item, x, y, tolerance = 0.1) {
  const message = `${item} is at ${$(item).x}, ${$(item).y}`;
  expect($(item).x, message).to.be.closeTo(x, tolerance);
  expect($(item).y, message).to.be.closeTo(y, tolerance);
}

export const controlOf = (item) => $(item).shadowRoot?.querySelector('button') ?? $(item);

export async function pressOn(item, ...keys) {
  controlOf(item).focus();
  await keyboard.press(...keys);
  await settled();
}

/** Holds the pointer still before the release, so that the drag is no flick. */
export async function setDown() {
  await sleep(150);
  await mouse.drop();
}

/** Gives a function that waits until some words are announced. Call it before the fixture is made. */
export function listenToSpeech() {
  const spoken = recordSpeech();
  return async (words) => {
    await until(() => spoken.at(-1) === words, words, 3000).catch(() => {});
    expect(spoken.at(-1)).to.equal(words);
  };
}
