// Home and End reach the true ends of a virtualised list, wherever its scroller and its spacers are.
import 'dragwell';
import { $, expect, fixture, keyboard, logEvents, settled, sleep } from '../support/index.js';
import { controlOf, expectSaid, listenToSpeech } from './support.js';

const COUNT = 2000;
const HEIGHT = 40;
const SHOWN = 24;
const LIST = '<sortable-list controlled aria-label="Rows"></sortable-list>';
const CSS = `#scroller { height: 320px; overflow: auto } * { overflow-anchor: none } drag-item { height: ${HEIGHT}px }`;

/** `spacer` gets the padding that stands for the rows which are not rendered. */
async function virtualList({ html, spacer }, scrollTo) {
  await fixture(html, CSS);
  const list = $('sortable-list');
  const scroller = document.querySelector('#scroller') ?? document.documentElement;
  const nodes = new Map();
  function render() {
    const first = Math.max(0, Math.min(Math.floor(scroller.scrollTop / HEIGHT) - 3, COUNT - SHOWN));
    for (const [index, node] of nodes) {
      if (index >= first && index < first + SHOWN) continue;
      node.remove();
      nodes.delete(index);
    }
    for (let index = first + SHOWN - 1; index >= first; index--) {
      if (nodes.has(index)) continue;
      const node = Object.assign(document.createElement('drag-item'), { id: `r${index}`, textContent: `Row ${index}` });
      node.dataset.index = index;
      nodes.set(index, list.insertBefore(node, nodes.get(index + 1) ?? null));
    }
    $(spacer).style.paddingBlock = `${first * HEIGHT}px ${(COUNT - SHOWN - first) * HEIGHT}px`;
  }
  const stopper = new AbortController();
  document.addEventListener('scroll', () => (list.isConnected ? render() : stopper.abort()), {
    capture: true,
    signal: stopper.signal,
  });
  render();
  scroller.scrollTop = scrollTo * HEIGHT;
  render();
  await settled();
}

const PAGES = {
  'a list of full height': { html: `<div id="scroller">${LIST}</div>`, spacer: 'sortable-list' },
  'a list between spacers': { html: `<div id="scroller"><div id="pad">${LIST}</div></div>`, spacer: '#pad' },
  'a list that the page scrolls': { html: `${LIST}<p style="height: 3000px">Footer</p>`, spacer: 'sortable-list' },
};

for (const [name, page] of Object.entries(PAGES)) {
  it(`End and Home go all the way in ${name}`, async () => {
    await virtualList(page, 500);
    const [spoken, log] = [listenToSpeech(), logEvents(['drag-over'])];
    controlOf('#r502').focus();
    await keyboard.press('Space', 'End');
    await expectSaid(spoken, 'Row 502, position 2,000 of 2,000 in Rows.');
    expect(log.at(-1).detail.to.index).to.equal(COUNT - 1);
    await keyboard.press('Home');
    await expectSaid(spoken, `Row 502, position 1 of ${SHOWN} in Rows.`);
    expect([log.at(-1).detail.to.index, $('#r0').isConnected]).to.eql([0, true]);
    await keyboard.press('Escape');
  });
}

it('End scrolls nothing in a list with indices that is all in view', async () => {
  const rows = [0, 1, 2].map((index) => `<drag-item id="r${index}" data-index="${index}">Row</drag-item>`).join('');
  await fixture(`<sortable-list style="margin-block: 2000px">${rows}</sortable-list>`, CSS);
  scrollTo(0, 1900);
  controlOf('#r0').focus();
  await keyboard.press('Space', 'End');
  await sleep(100);
  expect(scrollY).to.equal(1900);
  await keyboard.press('Escape');
});
