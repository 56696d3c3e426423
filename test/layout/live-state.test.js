// The page stays its author's: markup and live state survive a drag.
import { $, $$, deepActiveElement, expect, itIn, keyboard, mouse, settled, until } from '../support/index.js';
import { board, byId, items, list, order, page, pickUp, pointIn } from './support.js';

const holding = (content) => board(`<drag-item id="a" style="height: 110px">${content}</drag-item>${items('bc')}`);
const SCROLLER = '<div id="s" style="width: 80px; height: 60px; overflow: auto"><p style="height: 400px; width: 400px">text</p></div>';

async function carryOver(whileHeld) {
  const to = pointIn('y', 0.5, 0.25);
  await pickUp('a', pointIn('a', 0.9, 0.9));
  await mouse.glide(to);
  whileHeld?.();
  await mouse.drop();
  expect(order('M')).to.equal('xayz');
}

it('keeps what was typed, checked and chosen', async () => {
  await page(holding('<input id="t" size="5"><input type="radio" name="r" checked id="r1"><input type="radio" name="r" id="r2"><select><option>1<option>2</select>'));
  await mouse.click('#t');
  await keyboard.type('hi');
  await mouse.click('#r2');
  $('select').value = '2';
  const check = () => expect([$('#t').value, $('#r1').checked, $('#r2').checked, $('select').value]).to.eql(['hi', false, true, '2']);
  await carryOver(check);
  check();
});

it('keeps the focus and the selection of a field', async () => {
  await page(holding('<input id="t" size="5" value="hello">'));
  $('#t').focus();
  $('#t').setSelectionRange(1, 3);
  byId('M').move(byId('a'), 1);
  await settled();
  expect([deepActiveElement().id, $('#t').selectionStart, $('#t').selectionEnd]).to.eql(['t', 1, 3]);
});

it('does not give the focus to an autofocus field in the lifted item', async () => {
  await page(holding('<input id="t" size="5">'));
  $('#t').autofocus = true;
  await carryOver(() => expect(deepActiveElement().id).to.not.equal('t'));
});

for (const [name, html] of [['in the item', SCROLLER], ['in a shadow root in the item', `<div><template shadowrootmode="open">${SCROLLER}</template></div>`]]) {
  it(`keeps a scroll position ${name}`, async () => {
    await page(holding(html));
    byId('s').scrollTo(30, 120);
    const check = () => expect([byId('s').scrollLeft, byId('s').scrollTop]).to.eql([30, 120]);
    await carryOver(check);
    check();
  });
}

// WebKit has no moveBefore.
itIn('chromium', 'firefox')('does not load a frame again', async () => {
  window.frameLoads = 0;
  await page(holding('<iframe srcdoc="<script>parent.frameLoads++</script>" style="width: 60px; height: 40px"></iframe>'));
  await until(() => window.frameLoads);
  const { contentDocument } = $('iframe');
  await carryOver();
  expect($('iframe').contentDocument === contentDocument).to.be.true;
  expect(window.frameLoads).to.equal(1);
});

it("does not restart the item's CSS animations at the lift", async () => {
  await page(list(), '@keyframes fade { from { opacity: 0.9 } } #a { animation: fade 60s infinite }');
  const [animation] = byId('a').getAnimations();
  await pickUp('a');
  expect(byId('a').getAnimations().includes(animation)).to.be.true;
});

it('moves no item in the DOM until the drop', async () => {
  await page(board());
  const [removed, originals] = [[], $$('drag-item')];
  const note = ({ removedNodes }) => removed.push(...[...removedNodes].filter((node) => originals.includes(node)).map(({ id }) => id));
  const observer = new MutationObserver((records) => records.forEach(note));
  observer.observe(document.body, { childList: true, subtree: true });
  await carryOver(() => expect(removed).to.eql([]));
  observer.disconnect();
  expect(removed).to.eql(['a']);
});

it('leaves the markup to the letter after a cancelled drag', async () => {
  const styles = { a: 'COLOR:red;margin : 4px 0!important; --mine:1;translate:2px', b: 'width:90%' };
  const wrapper = await page(board(items('abc', styles)), 'sortable-list > * + * { margin-top: 9px }');
  const markup = wrapper.innerHTML;
  await pickUp('a');
  await mouse.glide(pointIn('y'));
  await keyboard.press('Escape');
  await mouse.drop();
  expect(wrapper.innerHTML).to.equal(markup);
});

it('keeps inline styles that the page sets during the drag', async () => {
  await page(board(items('abc', { a: 'color: red; width: 200px' })));
  await carryOver(() => Object.assign(byId('a').style, { color: 'blue', width: '150px' }));
  expect(byId('a').style.cssText.split(/; ?/).sort()).to.eql(['', 'color: blue', 'width: 150px']);
});

it('keeps an inline size that the page sets to the very value that the drag has lent', async () => {
  await page(board());
  await carryOver(() => {
    expect(byId('a').style.width).to.equal('240px');
    byId('a').style.width = '240px';
  });
  expect(byId('a').style.cssText).to.equal('width: 240px;');
});

it('keeps an inline shorthand that uses a variable', async () => {
  await page(board(items('abc', { a: '--room: 7px; margin: var(--room)' })));
  await carryOver(() => (byId('a').style.color = 'blue'));
  expect(getComputedStyle(byId('a')).marginLeft).to.equal('7px');
});

it('gives a copy none of the styles that the drag lent to its original', async () => {
  await page(board(items('abc').replace('id="a"', 'id="a" copy')), 'sortable-list > * + * { margin-top: 9px }');
  await mouse.drag('#a', pointIn('y', 0.5, 0.25));
  expect(byId('M').children).to.have.length(4);
  expect(byId('M').querySelector('[style]')).to.be.null;
});
