import {
  $,
  $$,
  at,
  captureWarnings,
  expect,
  frames,
  itIn,
  itInChromium,
  keyboard,
  logEvents,
  mouse,
  offset,
  rectOf,
  sleep,
  touch,
  until,
} from '../support/index.js';
import { controlClick, focusedId, items, list, listenToSpeech, orders, selected, show } from './board/index.js';

const ROOM = 'sortable-list { padding: 20px 60px; width: 130px }';
const SCROLLER = `${ROOM} #L { height: 160px; overflow: auto }`;
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

const showList = (attributes = '', css = '') => show(list('L', `multiple lasso ${attributes}`, 'abcde'), ROOM + css);
/** On the list's background, level with an item. */
const beside = (item) => offset(at(item, 0), -30, 0);
const lassos = () => $$('[drag-lasso]').length;

describe('lasso', () => {
  it('draws a box, selects what it touches as it goes, and says how many', async () => {
    const heard = listenToSpeech();
    await showList();
    const log = logEvents(['selection-change', 'click', 'drag-start'], document);
    const [from, to] = [beside('#b'), at('#d')];
    await mouse.carry(from, to);
    const { left, top, right, bottom } = rectOf('[drag-lasso]');
    expect([left, top, right, bottom].map(Math.round)).to.eql([from.x, from.y, to.x, to.y]);
    expect(selected()).to.equal('bcd');
    await mouse.glide('#c');
    await mouse.drop();
    expect(selected()).to.equal('bc');
    expect(log.last('selection-change').detail.values).to.eql(['b', 'c']);
    expect(log.types('selection-change')).to.eql([]);
    expect([lassos(), String(getSelection()), focusedId()]).to.eql([0, '', 'b']);
    await heard('2 selected.');
  });

  it('leaves a selection that moves as one, and can be undone', async () => {
    await showList('undoable');
    await mouse.drag(beside('#a'), '#b');
    await mouse.drag('#a', at('#e', 0.5, 0.9));
    expect(orders()).to.equal('cdeab');
    await keyboard.press('Control+z');
    expect(orders()).to.equal('abcde');
  });

  it('replaces the selection, but adds with Shift or Control', async () => {
    await showList();
    await controlClick('#d');
    await mouse.drag(beside('#a'), '#a');
    expect(selected()).to.equal('a');
    await keyboard.holding('Shift', () => mouse.drag(beside('#c'), '#c'));
    await keyboard.holding('Control', () => mouse.drag(beside('#e'), '#e'));
    expect(selected()).to.equal('ace');
  });

  it('puts the old selection back on Escape', async () => {
    await showList();
    await controlClick('#e');
    await mouse.carry(beside('#a'), '#b');
    await keyboard.press('Escape');
    await mouse.glide('#c');
    expect(lassos()).to.equal(0);
    await mouse.drop();
    expect(selected()).to.equal('e');
  });

  it('clears the selection on a plain click of the background', async () => {
    await showList();
    await controlClick('#a', beside('#c'));
    expect(selected()).to.equal('a');
    await mouse.click(beside('#c'));
    expect(selected()).to.equal('');
  });

  it('takes the focus from a field on a plain click of the background', async () => {
    await show(`${list('L', 'multiple lasso', 'abc')}<input>`, ROOM);
    await mouse.click('input');
    await mouse.click(beside('#b'));
    expect(document.activeElement.localName).to.equal('body');
  });

  it('passes over pinned, disabled and hidden items', async () => {
    await show(list('L', 'multiple lasso', 'abcde', { b: 'pinned', c: 'disabled', d: 'hidden' }), ROOM);
    await mouse.drag(beside('#a'), '#e');
    expect(selected()).to.equal('ae');
  });

  it('does not start on a control or on text, nor in a disabled list', async () => {
    await show(
      `<sortable-list id="L" multiple lasso><h3>Title</h3><button>Add</button>${items('ab')}</sortable-list>`,
      ROOM,
    );
    for (const start of ['h3', 'button']) await mouse.drag(start, '#b');
    $('#L').disabled = true;
    await mouse.drag(beside('#a'), '#b');
    expect(selected()).to.equal('');
  });

  it('works on existing markup, from a wrapper of the items', async () => {
    await show(
      `<sortable-list items="li" data-multiple data-lasso><ul style="padding: 0 50px">${items('abc', {}, 'li')}</ul></sortable-list>`,
    );
    await mouse.drag(beside('#b'), '#c');
    expect(selected()).to.equal('bc');
  });

  it('selects free items, and misses the empty corner of a turned one', async () => {
    await show(`<div class="stage" data-multiple data-lasso><drag-item id="a" x="40" y="40">a</drag-item>
      <drag-item id="b" x="150" y="150" style="width: 100px; height: 100px; rotate: 45deg">b</drag-item></div>`);
    const corner = at('.stage', 0, 0);
    await mouse.carry(offset(corner, 10, 10), offset(corner, 150, 150));
    expect(selected()).to.equal('a');
    await mouse.glideBy(25, 25);
    expect(selected()).to.equal('ab');
  });

  it('is drawn in a list within an item, which stays where it is', async () => {
    await show(`<drag-item id="column" style="height: auto">${list('L', 'multiple lasso', 'abc')}</drag-item>`, ROOM);
    await mouse.drag(beside('#a'), '#b');
    expect([selected(), $('#column').x]).to.eql(['ab', 0]);
  });

  it("selects a tree's nodes by their own rows", async () => {
    await show(
      `<sortable-list tree multiple lasso><drag-item id="p" style="height: auto">p<sortable-list style="padding: 0">${items('ab')}</sortable-list></drag-item></sortable-list>`,
      ROOM,
    );
    await mouse.drag(beside('#a'), '#b');
    expect(selected()).to.equal('ab');
  });

  for (const css of ['scale: .6', 'rotate: 180deg', 'zoom: 1.5', 'direction: rtl']) {
    it(`stays under the pointer with ${css}`, async () => {
      await showList('', `.board { ${css} }`);
      const [from, to] = [beside('#b'), at('#c')];
      await mouse.carry(from, to);
      const { left, right, height } = rectOf('[drag-lasso]');
      expect([left, right, height].map(Math.round)).to.eql([from.x, to.x, Math.abs(to.y - from.y)]);
      expect(selected()).to.equal('bc');
    });
  }

  it('scrolls at the edge, keeps what has scrolled away, and is cut off at the scroller', async () => {
    await show(list('L', 'multiple lasso', ALPHABET.slice(0, 12)), SCROLLER);
    await mouse.carry(beside('#b'), at('#L', 0.5, 0.99));
    await until(() => selected() === 'bcdefghijkl');
    expect(rectOf('[drag-lasso]').top).to.be.closeTo(rectOf('#L').top, 1);
  });

  it('scrolls nothing, and reaches nothing unseen, with auto-scroll off', async () => {
    await show(list('L', 'multiple lasso auto-scroll="off"', ALPHABET), SCROLLER);
    await mouse.carry(beside('#b'), offset(at('#L', 0.5, 1), 0, 70));
    await frames(5);
    expect([selected(), $('#L').scrollTop]).to.eql(['bcde', 0]);
  });

  // WebKit's driver loses the wheel after some earlier input.
  itIn('chromium', 'firefox')('follows the wheel', async () => {
    await show(list('L', 'multiple lasso auto-scroll="off"', ALPHABET), SCROLLER);
    await mouse.carry(beside('#b'), '#c');
    await mouse.wheel(240);
    await until(() => selected().startsWith('bcdef'));
  });

  it('scrolls the page', async () => {
    await show(list('L', 'multiple lasso', ALPHABET), ROOM);
    await mouse.carry(beside('#b'), { x: at('#b').x, y: innerHeight - 2 });
    await until(() => selected() === ALPHABET.slice(1));
  });

  itInChromium('lets a swipe scroll, and is drawn after a hold', async () => {
    await show(list('L', 'multiple lasso', ALPHABET), SCROLLER);
    await touch.down(beside('#b'));
    await until(lassos);
    await touch.glide('#c');
    await touch.glide('#a');
    await touch.drop();
    expect([selected(), $('#L').scrollTop]).to.eql(['ab', 0]);
    await touch.swipe(beside('#d'), beside('#a'));
    await until(() => $('#L').scrollTop > 0);
    await sleep(300);
    expect([selected(), lassos()]).to.eql(['ab', 0]);
  });

  itInChromium('is drawn after a hold among free items', async () => {
    await show(
      '<div class="stage" data-multiple data-lasso><drag-item id="a" x="40" y="40">a</drag-item></div>',
      'body { height: 3000px }',
    );
    await touch.down(at('.stage', 0.5, 0.9));
    await until(lassos);
    await touch.glide('#a');
    await touch.drop();
    expect([selected(), scrollY]).to.eql(['a', 0]);
  });

  it('warns without multiple', async () => {
    const warnings = captureWarnings();
    await show(list('L', 'lasso', 'ab'), ROOM);
    await mouse.drag(beside('#a'), '#b');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('not multiple');
  });
});

describe('data-selected', () => {
  it('goes on with a range from items that the page has marked so', async () => {
    await show(
      `<sortable-list items="li" data-multiple><ul>${items('abcd', { a: 'data-selected', b: 'data-selected' }, 'li')}</ul></sortable-list>`,
    );
    $('#a').focus();
    await keyboard.press('Shift+ArrowDown', 'Shift+ArrowDown');
    expect($$('[selected], [data-selected]').map(({ id }) => id)).to.eql(['a', 'b', 'c']);
  });
});
