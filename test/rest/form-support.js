// The forms that the tests of validation, events and values share.
import { $, fixture } from '../support/index.js';

const CSS = `
  form { display: flex; align-items: start; gap: 20px; --drag-duration: 30ms }
  sortable-list, drop-zone { width: 160px; min-height: 160px }
  drag-item { height: 40px }`;

export const items = (ids) => [...ids].map((id) => `<drag-item id="${id}">${id}</drag-item>`).join('');

export const list = (id, ids, attributes = `name="${id}"`) =>
  `<sortable-list id="${id}" group="g" ${attributes}>${items(ids)}</sortable-list>`;

export const zone = (attributes, ids = '') =>
  `<drop-zone id="zone" name="zone" ${attributes}>${items(ids)}</drop-zone>`;

export const submitted = () => new URLSearchParams(new FormData($('form'))).toString();

/** Gives a live array of what the form would have sent. */
export async function showForm(content) {
  await fixture(`<form>${content}<button id="send">Send</button></form>`, CSS);
  const sent = [];
  $('form').addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(submitted());
  });
  return sent;
}
