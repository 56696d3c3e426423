// What the tests of select, history and persist share.
import { $, $$, at, deepActiveElement, fixture, frames, keyboard, mouse, onCleanup, until } from '../../support/index.js';
import { listenToSpeech as recordSpeech } from '../../support/speech.js';
import './kit.js';

export const CSS = `
  body { margin: 0 }
  .board { display: flex; gap: 20px; padding: 20px; align-items: start }
  sortable-list, drop-zone { width: 130px; padding-bottom: 40px; background: #eee }
  ul { margin: 0; padding: 0 }
  drag-item, li { height: 40px; list-style: none; background: #cde }
  [selected] { background: #fc8 }
  .stage { position: relative; width: 400px; height: 300px; background: #eee }
  .stage drag-item { position: absolute; width: 40px }
`;

/** One item for each letter. `extras` gives some of them attributes. */
export const items = (letters, extras = {}, tag = 'drag-item') =>
  [...letters].map((letter) => `<${tag} id="${letter}" ${extras[letter] ?? ''}>${letter}</${tag}>`).join('');

export const list = (id, attributes, letters, extras) => `<sortable-list id="${id}" aria-label="${id}" ${attributes}>${items(letters, extras)}</sortable-list>`;

/** Two lists of one group: L with a to e, and M with x to z. */
export const pair = (left, right = left) => list('L', `group="g" ${left}`, 'abcde') + list('M', `group="g" ${right}`, 'xyz');

export const show = (html, css = '') => fixture(`<div class="board">${html}</div>`, CSS + css);

/** Each container's values, joined: `bc xayz`. */
export const orders = (root = document) => $$('sortable-list, drop-zone', root).map(({ value }) => value.join('')).join(' ');

export const selected = (root = document) => $$('[selected]', root).map(({ id }) => id).join('');

export const before = (target) => at(target, 0.5, 0.2);
export const after = (target) => at(target, 0.5, 0.8);

export const controlClick = (...targets) => keyboard.holding('Control', async () => {
  for (const target of targets) await mouse.click(target);
});

export const controlOf = (item) => $(item).shadowRoot?.querySelector('button') ?? $(item);

export function focusedId() {
  const focused = deepActiveElement();
  return (focused.getRootNode().host ?? focused).id;
}

/** Gives a function that waits until some words are announced. Call it before the fixture is made. */
export function listenToSpeech() {
  const spoken = recordSpeech();
  return (words) => until(() => spoken.at(-1) === words).catch(() => {
    throw new Error(`Expected "${words}", but heard ${JSON.stringify(spoken)}`);
  });
}

/** An app that rebuilds every node from `drag-drop`. Gives the details that it got. */
export function runApp(root = document, { delay } = {}) {
  const drops = [];
  $('.board', root).addEventListener('drag-drop', ({ detail, defaultPrevented }) => {
    if (defaultPrevented) return;
    drops.push(detail);
    const render = () => detail.orders.forEach(({ container, values }) => (container.innerHTML = items(values)));
    if (delay) setTimeout(render, delay);
    else render();
  });
  return drops;
}

/** Loads a page of the same origin, and so with the same storage, in a frame. `reload` may bring other markup. */
export async function openTab(html, script = '') {
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.style.cssText = 'display: block; width: 800px; height: 340px; border: 0';
  onCleanup(() => frame.remove());
  const tab = {
    $: (selector) => $(selector, frame.contentDocument),
    orders: () => orders(frame.contentDocument),
    get window() {
      return frame.contentWindow;
    },
    async reload(markup = html) {
      const loaded = new Promise((resolve) => (frame.onload = resolve));
      const kit = new URL('kit.js', import.meta.url);
      frame.srcdoc = `<!doctype html><style>${CSS}</style><script>${script}</script><script type="module" src="${kit}"></script><div class="board">${markup}</div>`;
      await loaded;
      await frames(3);
    },
  };
  await tab.reload();
  return tab;
}
