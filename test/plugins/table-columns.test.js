import 'dragwell/plugins/combine';
import 'dragwell/plugins/table-columns';
import {
  $,
  $$,
  at,
  captureWarnings,
  deepActiveElement,
  expect,
  fixture,
  itInChromium,
  keyboard,
  logEvents,
  mouse,
  offset,
  onCleanup,
  rectOf,
  settled,
  touch,
  until,
} from '../support/index.js';
import { listenToSpeech, pressOn } from './stage/index.js';

const CSS = `
  sortable-list { width: max-content }
  #page { margin: 60px }
  table { border-spacing: 2px }
  th, td { box-sizing: border-box; min-width: 80px; height: 30px; padding: 0 }
  #b { min-width: 130px }
`;

/** A cell is its id, with `:2` for a colspan and `/2` for a rowspan. */
const cell = (tag) => (text) => {
  const [, id, columns, rows] = /^(\w+)(?::(\d+))?(?:\/(\d+))?$/.exec(text);
  return `<${tag} id="${id}"${columns ? ` colspan="${columns}"` : ''}${rows ? ` rowspan="${rows}"` : ''}>${id}</${tag}>`;
};
const rows = (texts, tag = 'td') => texts.map((text) => `<tr>${text.split(' ').map(cell(tag)).join('')}</tr>`).join('');
const plainRows = (count) => Array.from({ length: count }, (_, i) => [...'abcd'].map((id) => id + (i + 1)).join(' '));
const table = ({ head = ['a b c d'], body = plainRows(2), foot = [], cols = '' } = {}) =>
  `<table>${cols}<thead>${rows(head, 'th')}</thead><tbody>${rows(body)}</tbody><tfoot>${rows(foot)}</tfoot></table>`;
const list = (content, attributes = '', items = 'thead th') =>
  `<sortable-list id="list" items="${items}" table-columns aria-label="Columns" ${attributes}>${content}</sortable-list>`;
const show = (parts, { attributes, items, css = '' } = {}) =>
  fixture(`<div id="page">${list(table(parts), attributes, items)}</div>`, CSS + css);

const shape = () => $$('tr').map((row) => [...row.cells].map(({ id }) => id).join(' '));
const past = (id) => at(`#${id}`, 0.8);
const before = (id) => at(`#${id}`, 0.2);

function expectNear(a, b, name) {
  for (const side of ['left', 'top', 'width']) expect(a[side], `${side} of ${name}`).to.be.closeTo(b[side], 1);
}

/** Drags, and holds the preview of all but the carried cells against what the drop gives. */
async function dragAsPreviewed(from, to) {
  await mouse.carry(from, to);
  await settled();
  const preview = $$('tr > :not([drag-column])').map((each) => [each, rectOf(each)]);
  await mouse.drop();
  for (const [each, rect] of preview) expectNear(rectOf(each), rect, each.id);
}

describe('table-columns, by pointer', () => {
  it('moves a whole column with its <col> and footer, as previewed', async () => {
    await show({
      foot: ['af bf cf df'],
      cols: `<colgroup>${[...'abcd'].map((id) => `<col id="${id}c">`).join('')}</colgroup>`,
    });
    const log = logEvents();
    await dragAsPreviewed('#a', past('c'));
    expect(shape()).to.eql(['b c a d', 'b1 c1 a1 d1', 'b2 c2 a2 d2', 'bf cf af df']);
    expect($$('col').map(({ id }) => id)).to.eql(['bc', 'cc', 'ac', 'dc']);
    expect(log.of('order-change').map(({ detail }) => detail.values)).to.eql([['b', 'c', 'a', 'd']]);
  });

  it('carries the column under its heading, and leaves the markup as it was on Escape', async () => {
    await show({ cols: '<colgroup><col style="background: gold"><col><col><col></colgroup>' });
    const markup = $('#list').innerHTML;
    const end = offset('#a', 150, 12);
    await mouse.carry('#a', end);
    expect(at('#a')).to.eql(end);
    expect(rectOf('#a2').left).to.be.closeTo(rectOf('#a').left, 1);
    expect($$('[drag-column]').map(({ id }) => id)).to.eql(['a', 'a1', 'a2']);
    expect(getComputedStyle($('#a1')).backgroundColor).to.equal('rgb(255, 215, 0)');
    expect(shape()[1]).to.equal('a1 b1 c1 d1');
    await keyboard.press('Escape');
    await mouse.drop();
    expect($('#list').innerHTML).to.equal(markup);
  });

  it('takes the slot of a heading whose centre it is dropped on, either way', async () => {
    await show();
    await mouse.drag('#a', '#b');
    await mouse.drag('#d', '#a');
    expect(shape()[1]).to.equal('b1 d1 a1 c1');
  });

  for (const [name, css, across, down] of [
    ['right to left', '#page { direction: rtl }', 0.2, 0.5],
    ['scaled and upside down', '#list { transform: rotate(180deg) scale(.7) }', 0.2, 0.5],
    ['turned on its side', '#list { rotate: 90deg; margin-top: 200px }', 0.5, 0.8],
    ['zoomed', '#list { zoom: 1.3 }', 0.8, 0.5],
    [
      'with collapsed borders and transitions',
      'table { border-collapse: collapse } td, th { border: 2px solid; transition: all 2s }',
      0.8,
      0.5,
    ],
  ]) {
    it(`works ${name}`, async () => {
      await show({}, { css });
      await dragAsPreviewed('#a', at('#c', across, down));
      expect(shape()[2]).to.equal('b2 c2 a2 d2');
    });
  }

  itInChromium('moves a column after a finger has held its heading', async () => {
    await show();
    await touch.drag('#a', past('b'), { whilePressed: () => until(() => $('#a').hasAttribute('dragging')) });
    expect(shape()[1]).to.equal('b1 a1 c1 d1');
  });

  it('drops onto a heading with combine, and sorts past it', async () => {
    await show({}, { attributes: 'combine' });
    const log = logEvents();
    await mouse.drag('#a', '#b', { steps: 12 });
    await mouse.drag('#d', '#b', { steps: 12 });
    await dragAsPreviewed('#a', at('#b', 0.9));
    const drops = log.of('drag-drop').map(({ detail }) => [detail.action, detail.target?.id].join(' ').trim());
    expect([drops, shape()[1]]).to.eql([['combine b', 'combine b', 'move'], 'b1 a1 c1 d1']);
  });

  it('sorts around a pinned column, and swaps in a list that swaps', async () => {
    await show();
    $('#b').toggleAttribute('data-pinned');
    await dragAsPreviewed('#a', past('c'));
    expect(shape()[1]).to.equal('c1 b1 a1 d1');
    $('#list').sort = 'swap';
    await dragAsPreviewed('#c', past('d'));
    expect(shape()[1]).to.equal('d1 b1 a1 c1');
  });

  it('keeps the focus, text and scroll positions in cells', async () => {
    await show();
    $('#a1').innerHTML = '<input size="3"><div style="height: 20px; overflow: auto"><p style="height: 90px"></div>';
    Object.assign($('input'), { value: 'typed' }).focus();
    $('#a1 div').scrollTop = 30;
    $('#list').value = ['b', 'c', 'd', 'a'];
    expect(shape()[1]).to.equal('b1 c1 d1 a1');
    expect([deepActiveElement(), $('input').value, $('#a1 div').scrollTop]).to.eql([$('input'), 'typed', 30]);
  });
});

describe('table-columns, without dragging', () => {
  it('steps by keys, shows each step, and says it', async () => {
    const hear = listenToSpeech();
    await show();
    await pressOn('#a', 'Space', 'ArrowRight', 'ArrowRight', 'ArrowDown');
    await hear('a, position 3 of 4 in Columns.');
    const preview = $$('th, td').map((each) => [each, rectOf(each)]);
    await pressOn('#a', 'Space');
    for (const [each, rect] of preview) expectNear(rectOf(each), rect, each.id);
    expect(shape()[1]).to.equal('b1 c1 a1 d1');
    expect(deepActiveElement()).to.equal($('#a'));
  });

  it('follows the arrows as they are seen, right to left, with only two columns', async () => {
    await show({ head: ['a b'], body: ['a1 b1'] }, { attributes: 'dir="rtl"' });
    await pressOn('#a', 'Space', 'ArrowLeft', 'ArrowRight', 'ArrowLeft', 'Space');
    expect(shape()).to.eql(['b a', 'b1 a1']);
  });

  it('moves by two clicks', async () => {
    await show({}, { attributes: 'handle="button"' });
    for (const heading of $$('th')) heading.insertAdjacentHTML('beforeend', ' <button>Move</button>');
    await mouse.click('#d button');
    await mouse.click(before('b1'));
    await settled();
    expect(shape()[1]).to.equal('a1 d1 b1 c1');
  });

  it('moves by a place button, and by script', async () => {
    await show();
    await pressOn('#a', 'Space');
    $$('button', $('[drag-places]').shadowRoot)
      .find(({ textContent }) => textContent === 'Place before d')
      .click();
    await settled();
    expect(shape()[1]).to.equal('b1 c1 a1 d1');
    $('#list').move($('#d'), 0);
    expect(shape()[1]).to.equal('d1 b1 c1 a1');
  });
});

describe('table-columns, with spans', () => {
  const SPANNED = { body: ['a1 bc:2 d1', 'a2 b2 c2 d2', 'all:100'] };

  it('passes the columns of a spanning cell as one', async () => {
    await show(SPANNED);
    await mouse.drag('#a', at('#b', 0.6));
    expect(shape()[0]).to.equal('a b c d');
    expect($('#list').move($('#a'), 1)).to.equal(false);
    await pressOn('#a', 'Space', 'ArrowRight', 'Space');
    expect(shape()).to.eql(['b c a d', 'bc a1 d1', 'b2 c2 a2 d2', 'all']);
  });

  it('sorts within them, and takes them all along beyond that', async () => {
    const hear = listenToSpeech();
    await show(SPANNED, { attributes: 'undoable' });
    await dragAsPreviewed('#b', past('c'));
    expect(shape()).to.eql(['a c b d', 'a1 bc d1', 'a2 c2 b2 d2', 'all']);
    await dragAsPreviewed('#c', past('d'));
    expect(shape()).to.eql(['a d c b', 'a1 d1 bc', 'a2 d2 c2 b2', 'all']);
    await hear('Dropped c, position 3 of 4 in Columns, together with b.');
    await keyboard.press('Control+z');
    expect(shape()[2]).to.equal('a2 c2 b2 d2');
  });

  const TWO_ROWS = { head: ['n/2 g:2 h:2', 'a b c d'], body: ['n1/2 a1 b1 c1 d1', 'a2 b2 c2 d2'] };

  it('moves a group by its heading, past one that reaches down', async () => {
    await show(TWO_ROWS, { items: 'thead tr:first-child th' });
    await dragAsPreviewed('#h', before('n'));
    expect(shape()).to.eql(['h n g', 'c d a b', 'c1 d1 n1 a1 b1', 'c2 d2 a2 b2']);
  });

  it('moves the headings of both rows, each in its own row, and undoes that', async () => {
    await show(TWO_ROWS, { attributes: 'undoable' });
    const log = logEvents();
    await dragAsPreviewed('#g', past('h'));
    expect(log.last('drag-drop').detail.orders[0].values.join('')).to.equal('nhgcdab');
    await dragAsPreviewed('#c', past('d'));
    await dragAsPreviewed('#b', before('d'));
    expect(shape()).to.eql(['n g h', 'a b d c', 'n1 a1 b1 d1 c1', 'a2 b2 d2 c2']);
    await keyboard.press('Control+z', 'Control+z', 'Control+z');
    expect(shape()).to.eql(['n g h', 'a b c d', 'n1 a1 b1 c1 d1', 'a2 b2 c2 d2']);
  });

  it('moves <colgroup>s whole, and adds the <col>s that a moved one needs before it', async () => {
    await show({
      cols: '<colgroup id="g1"></colgroup><colgroup id="g2" span="2"></colgroup><colgroup id="g3"></colgroup>',
    });
    await pressOn('#a', 'Space', 'ArrowRight', 'Space');
    expect($$('colgroup').map(({ id }) => id)).to.eql(['g2', 'g1', 'g3']);
    $('#list').innerHTML = table({ cols: '<colgroup><col id="first"></colgroup>' });
    await mouse.drag('#a', past('c'));
    expect($$('col').map(({ id }) => id)).to.eql(['', '', 'first']);
  });
});

describe('table-columns, in a table that scrolls', () => {
  const STICKY = `
    #scroller { width: 300px; height: 200px; overflow: auto }
    thead th { position: sticky; top: 0; background: white }
    tr > :first-child { position: sticky; left: 0; background: white }
    thead th:first-child { z-index: 1 }
    td { min-width: 110px }`;
  const showLong = () =>
    fixture(
      `<div id="page">${list(`<div id="scroller">${table({ body: plainRows(300) })}</div>`, '', 'thead th + th')}</div>`,
      CSS + STICKY,
    );

  it('touches only the rows in view, and those that come into it', async () => {
    await showLong();
    $('#scroller').scrollTop = 3000;
    const touched = new Set();
    const observer = new MutationObserver((records) =>
      records.forEach(({ target }) => touched.add(target.closest('tbody tr'))),
    );
    observer.observe($('tbody'), { subtree: true, attributes: true, childList: true });
    onCleanup(() => observer.disconnect());
    await pressOn('#b', 'Space', 'ArrowRight');
    expect(touched.size).to.be.within(6, 16);
    $('#scroller').scrollTop = 6010;
    await until(() => Math.abs(rectOf('#c190').left - rectOf('#c').left) < 1);
    const { x, y } = at('#b', 0.5, 0.9);
    expect(document.elementFromPoint(x, y), 'the sticky heading stays in front').to.equal($('#b'));
    await pressOn('#b', 'Space');
    expect(shape().filter((row) => !/^a\d* c\d* b\d* d\d*$/.test(row))).to.eql([]);
    expect($$('td[style], th[style]')).to.eql([]);
  });

  it('scrolls sideways to the last column, and no further', async () => {
    await showLong();
    const { scrollWidth } = $('#scroller');
    await mouse.carry('#b', { x: rectOf('#scroller').right - 20, y: at('#b').y });
    await until(() => $('#scroller').scrollLeft >= scrollWidth - $('#scroller').clientWidth - 1);
    await settled();
    expect($('#scroller').scrollWidth).to.equal(scrollWidth);
    await mouse.drop();
    expect(shape()[300]).to.equal('a300 c300 d300 b300');
  });

  it('shows a heading that has left the scroller, and scrolls to it by keys', async () => {
    await showLong();
    const end = offset('#b', 0, -40);
    await mouse.carry('#b', end);
    expect(at('[drag-preview]')).to.eql(end);
    await mouse.drop();
    expect($$('[drag-preview]')).to.eql([]);
    await pressOn('#b', 'Space', 'End');
    expect(rectOf('#b').right).to.be.at.most(rectOf('#scroller').right);
    await keyboard.press('Home');
    await settled();
    expect(rectOf('#b').left).to.be.at.least(rectOf('#a').right - 3);
  });
});

describe('table-columns, with other features', () => {
  const rowList = (content) =>
    `<sortable-list id="rows" items="tbody > tr" aria-label="Rows">${content}</sortable-list>`;
  for (const [name, html] of [
    ['inside', list(rowList(table()))],
    ['around', rowList(list(table()))],
  ]) {
    it(`shares its table with a list of rows ${name} it`, async () => {
      await fixture(`<div id="page">${html}</div>`, CSS);
      await mouse.carry('#a', past('b1'));
      expect($$('[refused]')).to.eql([]);
      await mouse.drop();
      await mouse.carry('#c1', at('#c2', 0.5, 0.9));
      expect($$('[refused]')).to.eql([]);
      await mouse.drop();
      await pressOn('#d', 'Space', 'Home', 'Space');
      expect(shape()).to.eql(['d b a c', 'd2 b2 a2 c2', 'd1 b1 a1 c1']);
    });
  }

  it('moves several selected columns', async () => {
    await show({}, { attributes: 'multiple' });
    await keyboard.holding('Control', async () => {
      await mouse.click('#a');
      await mouse.click('#c');
    });
    await dragAsPreviewed('#a', past('d'));
    expect(shape()[1]).to.equal('b1 d1 a1 c1');
  });

  it('restores a stored order, and sorts later rows that name their columns', async () => {
    onCleanup(() => localStorage.clear());
    const page = await show({}, { attributes: 'persist="columns"' });
    await mouse.drag('#a', past('c'));
    page.remove();
    await show({}, { attributes: 'persist="columns"' });
    expect(shape()[2]).to.equal('b2 c2 a2 d2');
    $('tbody').innerHTML =
      '<tr><td id="a9" data-column="a"><td id="b9" headers="b"><td id="c9" data-column="c"><td id="d9">';
    await until(() => shape()[1] === 'b9 c9 a9 d9');
  });

  it('goes back when the promise of a drop rejects', async () => {
    await show();
    let reject;
    $('#list').addEventListener('drag-drop', ({ detail }) =>
      detail.waitUntil(new Promise((_, fail) => (reject = fail))),
    );
    await mouse.drag('#a', past('b'));
    expect(shape()[1]).to.equal('b1 a1 c1 d1');
    reject(new Error('refused'));
    await until(() => shape()[1] === 'a1 b1 c1 d1');
  });

  it('leaves the DOM to an app, and keeps the preview until that has rendered', async () => {
    await show({}, { attributes: 'controlled' });
    let render;
    $('#list').addEventListener('drag-drop', ({ detail }) => {
      const { values } = detail.orders[0];
      detail.waitUntil(
        new Promise((resolve) => (render = resolve)).then(() => {
          for (const [i, row] of $$('tr').entries()) row.append(...values.map((value) => $(`#${value}${i || ''}`)));
        }),
      );
    });
    await mouse.drag('#a', past('c'));
    expect(shape()[1]).to.equal('a1 b1 c1 d1');
    const preview = $$('th, td').map((each) => [each, rectOf(each)]);
    render();
    await until(() => shape()[1] === 'b1 c1 a1 d1');
    await settled();
    for (const [each, rect] of preview) expectNear(rectOf(each), rect, each.id);
    expect($$('td[style]')).to.eql([]);
  });

  it('takes in a row that comes during the drag', async () => {
    await show();
    await mouse.carry('#a', past('b'));
    $('tbody').insertAdjacentHTML('beforeend', rows(['a3 b3 c3 d3']));
    await until(() => Math.abs(rectOf('#b3').left - rectOf('#b').left) < 1 && rectOf('#b').left < 70);
    await mouse.drop();
    expect(shape()[3]).to.equal('b3 a3 c3 d3');
  });

  it('lets a heading go only to a zone that returns it', async () => {
    await show();
    $('#page').insertAdjacentHTML(
      'beforeend',
      '<drop-zone id="keeps">Keep</drop-zone><drop-zone id="returns" effect="return">Group by</drop-zone>',
    );
    const log = logEvents();
    await mouse.drag('#a', '#keeps');
    await mouse.drag('#b', '#returns');
    expect(log.of('drag-drop').map(({ target, detail }) => [target.id, detail.value])).to.eql([['returns', 'b']]);
    expect(shape()[0]).to.equal('a b c d');
  });
});

describe('table-columns, where a move is not safe', () => {
  for (const [parts, items, reason] of [
    [{ body: ['a1 b1 c1 d1', 'a2 b2'] }, undefined, 'row 3 fills 2 of 4 columns'],
    [{ body: ['a1 b1/2 c1 d1', 'a2:2 c2 d2'] }, undefined, 'cells overlap in row 3'],
    [{}, 'tr', 'its items are not table cells'],
  ]) {
    it(`says that ${reason}, and leaves the table whole`, async () => {
      const warnings = captureWarnings();
      await show(parts, { items });
      const [was, log] = [shape(), logEvents()];
      await mouse.drag('#a', past('c'));
      $('#list').value = $('#list').value.toReversed();
      expect(shape()).to.eql(was);
      expect(log).to.eql([]);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(reason);
    });
  }

  it('refuses an order that would split a cell', async () => {
    const warnings = captureWarnings();
    await show({ body: ['a1 bc:2 d1'] });
    $('#list').value = ['b', 'a', 'c', 'd'];
    expect(shape()).to.eql(['a b c d', 'a1 bc d1']);
    expect(warnings.join()).to.include('would split a cell');
  });
});
