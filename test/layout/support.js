// What must hold for a drag in any layout, checked in one gesture.
import 'dragwell';
import { $, expect, fixture, frames, mouse, offset, onCleanup, rectOf, settled, until } from '../support/index.js';

const BASE = `
  body { padding: 40px; --drag-duration: 40ms }
  :where(sortable-list) { width: 240px; background: #eee }
  :where(drag-item) { box-sizing: border-box; height: 50px; margin-bottom: 6px; background: #ccd }
  :where(drop-zone) { width: 200px; height: 100px; background: #edd }
  .row { display: flex; gap: 40px; align-items: flex-start }`;

export const page = (html, css = '') => fixture(html, BASE + css);

/** One item for each letter. `styles` maps a letter to its inline style. */
export const items = (ids, styles = {}) =>
  [...ids].map((id) => `<drag-item id="${id}"${styles[id] ? ` style="${styles[id]}"` : ''}>${id}</drag-item>`).join('');

export const numbered = (count) => Array.from({ length: count }, (_, i) => `i${i}`);

export const list = (content = items('abcde'), attributes = '', id = 'L') => `<sortable-list id="${id}" ${attributes}>${content}</sortable-list>`;

export const board = (left = items('abc'), right = items('xyz')) => `<div class="row">${list(left, 'group="g"')}${list(right, 'group="g"', 'M')}</div>`;

/** All elements, in shadow roots and frames too. */
export function everything(root = document.body) {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    const inner = element.shadowRoot ?? element.contentDocument?.body;
    return inner ? [element, ...everything(inner)] : element;
  });
}

export const byId = (id) => document.getElementById(id) ?? everything().find((element) => element.id === id) ?? $(`#${id}`);
export const findGap = () => everything().find((element) => element.matches('[drag-placeholder]'));
export const order = (id = 'L') => byId(id).value.join('');

/** Where an element is painted, under `zoom` too. */
export const paintedRect = rectOf;

export function pointIn(id, across = 0.5, down = 0.5) {
  const { x, y, width, height } = paintedRect(byId(id));
  return { x: Math.round(x + width * across), y: Math.round(y + height * down) };
}

/** The point a share of the way from one element's centre to another's. */
export function toward(id, otherId, share) {
  const [from, to] = [pointIn(id), pointIn(otherId)];
  return { x: Math.round(from.x + (to.x - from.x) * share), y: Math.round(from.y + (to.y - from.y) * share) };
}

export function expectSameRect(actual, expected, what, slack = 1) {
  const sides = (rect) => [rect.x, rect.y, rect.width, rect.height].map((length) => Math.round(length * 10) / 10);
  const error = Math.max(...sides(actual).map((length, i) => Math.abs(length - sides(expected)[i])));
  expect(error, `${what}: ${sides(actual)} should be ${sides(expected)}`).to.be.at.most(slack);
}

export const shifted = ({ x, y, width, height }, from, to) => new DOMRect(x + to.x - from.x, y + to.y - from.y, width, height);

/** Gives a live array of what `read` returns just before each frame is painted. */
export function eachFrame(read) {
  const samples = [];
  const probe = document.documentElement.appendChild(document.createElement('div'));
  probe.style.cssText = 'position: fixed; height: 0; width: 0';
  // Resize observers run after all of a frame's animation callbacks.
  const observer = new ResizeObserver(() => samples.push(read()));
  observer.observe(probe);
  let frame = requestAnimationFrame(function tick() {
    probe.style.width = probe.style.width === '1px' ? '2px' : '1px';
    frame = requestAnimationFrame(tick);
  });
  samples.stop = () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
    probe.remove();
  };
  onCleanup(samples.stop);
  return samples;
}

const markupOf = (element) => [...element.attributes].map(({ name, value }) => `${name}=${value}`).filter((text) => !/^(empty|aria-|tabindex)/.test(text)).sort().join(' ');

/** Presses on an item and moves just far enough to lift it. */
export async function pickUp(id, grab = pointIn(id)) {
  await mouse.perform([{ type: 'move', ...grab }, { type: 'down', button: 'left' }, { type: 'move', ...offset(grab, 3, 3) }]);
  await until(() => byId(id).hasAttribute('dragging'), 'the drag to start', 3000);
}

/**
 * Drags `held` to the point `to`, and checks that nothing jumps as it is lifted, that it keeps its size and stays under the pointer,
 * that a trembling pointer changes nothing, that the preview is the layout after the drop, and that the markup is as it was.
 * All elements with an id are watched. `orders` are those expected; without them, any new order will do.
 */
export async function expectFaithfulDrag({ held = 'a', to, orders, grab = pointIn(held), gapIsItem = true }) {
  const item = byId(held);
  const named = everything().filter((element) => element.id && element.getClientRects().length);
  // A lifted row is a table of its own, with the border spacing around it, so its cells are what counts.
  const carried = named.filter((element) => item.contains(element) && element.localName !== 'tr');
  const others = named.filter((element) => !item.contains(element));
  const measure = (elements) => elements.map(paintedRect);
  const expectLayout = (actual, expected, what) => others.forEach(({ id }, i) => expectSameRect(actual[i], expected[i], `#${id} ${what}`));
  const [atRest, carriedAtRest, markup] = [measure(others), measure(carried), named.map(markupOf)];
  const lists = everything().filter((element) => element.localName === 'sortable-list');
  const ordersBefore = lists.map(({ value }) => value);

  const lifting = eachFrame(() => measure(others));
  await pickUp(held, grab);
  lifting.stop();
  expect(lifting).to.not.be.empty;
  for (const layout of lifting) expectLayout(layout, atRest, 'at the lift');

  await mouse.glide(to, { steps: 3 });
  await settled();
  measure(carried).forEach((rect, i) => expectSameRect(rect, shifted(carriedAtRest[i], grab, to), `#${carried[i].id} under the pointer`, 1.5));
  const [preview, gap] = [measure(others), paintedRect(findGap())];
  await mouse.move(offset(to, 1, 0));
  expectLayout(measure(others), preview, 'under a trembling pointer');

  await mouse.drop();
  await frames();
  for (const [id, expected] of Object.entries(orders ?? {})) expect(order(id), `the order of #${id}`).to.equal(expected);
  expect(lists.map(({ value }) => value), 'the orders').to.not.eql(ordersBefore);
  expectLayout(preview, measure(others), 'in the preview');
  if (gapIsItem) expectSameRect(gap, paintedRect(item), 'the gap');
  expect(named.map(markupOf)).to.eql(markup);
}

/** A test that shows a page and makes one faithful drag in it. `to` is a function, since it measures. */
export const sorts = ({ html = list(), css, setUp, to = () => toward('c', 'd', 0.25), ...drag }) => async () => {
  await page(html, css);
  await setUp?.();
  await expectFaithfulDrag({ to: to(), ...drag });
};
