// Markup, gestures and an ear for the tests of keys, clicks and screen readers.
import { $, $$, deepActiveElement, expect, keyboard, mouse, orderOf, settled, until } from '../support/index.js';

export const LOOKS = `
  sortable-list, drop-zone { box-sizing: border-box; width: 220px; min-height: 60px; padding: 10px }
  drag-item, li { box-sizing: border-box; min-height: 40px; padding: 10px; background: #eee }
  .row { display: flex; align-items: start; gap: 20px }
`;

/** `items('ab', { a: 'pinned' })` gives two items, labelled A and B. */
export const items = (ids, attributes = {}) =>
  [...ids].map((id) => `<drag-item id="${id}" ${attributes[id] ?? ''}>${id.toUpperCase()}</drag-item>`).join('');

export const numbered = (count) => Array.from({ length: count }, (_, index) => `<drag-item id="n${index}">Row ${index}</drag-item>`).join('');

/** Its id is also its name. */
export const list = (id, attributes, content = '') => `<sortable-list id="${id}" aria-label="${id}" ${attributes}>${content}</sortable-list>`;

export const zone = (id, attributes, content = '') => `<drop-zone id="${id}" aria-label="${id}" ${attributes}>${content}</drop-zone>`;

export const row = (...parts) => `<div class="row">${parts.join('')}</div>`;

const elementOf = (target) => (typeof target === 'string' ? $(target) : target);

export function controlOf(target) {
  const item = elementOf(target);
  return item.shadowRoot?.querySelector('[part=grip]') ?? (item.matches('[drag-handle]') ? item : item.querySelector('[drag-handle]'));
}

/** Focuses an item's move control and presses keys there. */
export async function pressOn(item, ...keys) {
  controlOf(item).focus();
  await keyboard.press(...keys);
  await settled();
}

export async function pickByClick(item) {
  await mouse.click(controlOf(item));
  await settled();
}

export function placeButtonsOf(target) {
  const item = elementOf(target);
  const panel = (item.shadowRoot ?? item).querySelector('[drag-places]');
  return panel ? $$('button', panel.shadowRoot) : [];
}

/** Focuses a place button, as a screen reader's cursor does, and activates it. */
export async function usePlaceButton(item, name) {
  const buttons = placeButtonsOf(item);
  expect(buttons.map((button) => button.textContent)).to.include(name);
  buttons.find((button) => button.textContent === name).focus();
  await keyboard.press('Enter');
  await settled();
}

/** `expectOrders({ Left: 'bc' })`. Copies go by their text. */
export function expectOrders(orders) {
  const actual = Object.keys(orders).map((id) => [id, orderOf(`#${id}`).map((name) => name[0].toLowerCase()).join('')]);
  expect(Object.fromEntries(actual)).to.eql(orders);
}

export function expectFocusOn(item) {
  expect(deepActiveElement(), 'the focused element').to.equal(controlOf(item));
}

export { listenToSpeech } from '../support/speech.js';

export async function expectSaid(spoken, text) {
  await until(() => spoken.at(-1) === text).catch(() => {});
  expect(spoken.at(-1)).to.equal(text);
}
