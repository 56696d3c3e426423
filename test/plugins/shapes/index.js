// What the tests of resize and rotate share.
import { $, expect, fixture, logEvents, onCleanup, rectOf } from '../../support/index.js';
import '../stage/kit.js';

export { controlOf, listenToSpeech, pressOn } from '../stage/index.js';

const CSS = `
  #stage { position: absolute; left: 200px; top: 150px; width: 500px; height: 400px; background: #eee }
  #a { width: 200px; height: 100px; background: #6af }`;

/** The item `#a`, 200 by 100, in the corner of a stage at 200, 150. */
export const note = (attributes = 'resizable', css = '', content = 'Note') =>
  fixture(`<div id="stage"><drag-item id="a" ${attributes}>${content}</drag-item></div>`, CSS + css);

/** `#a`, `#b` and `#c`, each 200 by 60, in `#list`. */
export const rows = (attributes = 'resizable', css = '', tag = 'sortable-list') =>
  fixture(
    `<div id="stage"><${tag} id="list" aria-label="Rows" ${attributes}>${[...'abc'].map((id) => `<drag-item id="${id}">${id}</drag-item>`).join('')}</${tag}></div>`,
    `${CSS} #a, #b, #c { width: 200px; height: 60px } ${css}`,
  );

export const partOf = (name, item = '#a') => $(`[part~="${name}"]`, $(item).shadowRoot);

export const edgesOf = (item) =>
  [...($(item).shadowRoot?.querySelectorAll('[part~=resize]') ?? [])].map(({ part }) => part[1].slice(7)).sort();

export function expectNear(actual, wanted, tolerance = 0.6) {
  for (const [name, value] of Object.entries(wanted)) expect(actual[name], name).to.be.closeTo(value, tolerance);
}

export const expectBox = (target, wanted, tolerance) => expectNear(rectOf(target), wanted, tolerance);

export const logShapes = () =>
  logEvents([
    'drag-start',
    'drag-move',
    'drag-drop',
    'drag-end',
    'position-change',
    'order-change',
    'resize-start',
    'resize-move',
    'size-change',
    'resize-end',
    'rotate-start',
    'rotate-move',
    'angle-change',
    'rotate-end',
  ]);

export function on(type, listener) {
  addEventListener(type, listener);
  onCleanup(() => removeEventListener(type, listener));
}

/** One of the buttons that a picked-up item offers to a screen reader. */
export function buttonOf(text, item = '#a') {
  const panel = $(item).shadowRoot?.querySelector('[drag-places]') ?? $('[drag-places]');
  return [...panel.shadowRoot.querySelectorAll('button')].find((button) => button.textContent === text);
}
