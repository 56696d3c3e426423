// Lifting changes nothing that the page can see or hear.
import { $, $$, expect, frames, logEvents, mouse, rectOf, settled, sleep, until } from '../support/index.js';
import { findGap, items, list, order, page, pickUp, pointIn, sorts, toward } from '../layout/support.js';

const styleOf = (selector, ...names) => names.map((name) => getComputedStyle($(selector)).getPropertyValue(name));

describe("the page's rules for popovers", () => {
  const MENUS = `
    [popover] { box-shadow: 0 0 20px red; font-size: 11px; opacity: 0; transform: scale(.5); transition: opacity 9s, transform 9s }
    :popover-open { opacity: .9 }
    [popover] b { color: red; display: block }
    [popover]::before { content: '▲' }`;

  it('miss the held item and its parts', async () => {
    await page(list(items('abc').replace('>a<', '><b>a</b><')), MENUS);
    await pickUp('a');
    expect(styleOf('#a', 'box-shadow', 'font-size', 'opacity', 'transform')).to.eql(['none', '16px', '1', 'none']);
    expect(styleOf('#a b', 'color', 'display')).to.eql(['rgb(0, 0, 0)', 'inline']);
    expect(getComputedStyle($('#a'), '::before').content).to.equal('none');
  });

  it('leave a faithful drag', sorts({ css: MENUS, orders: { L: 'bcade' } }));
});

describe('a <details> that is an item', () => {
  const sections = [...'abc'].map(
    (id) => `<details id="${id}" style="height: 50px"><summary>${id}</summary></details>`,
  );

  it('hears a toggle only when it opens', async () => {
    await page(list(sections.join(''), 'items="details"'));
    const heard = [];
    for (const type of ['beforetoggle', 'toggle'])
      document.addEventListener(type, () => heard.push(type), { capture: true, signal: AbortSignal.timeout(5000) });
    await mouse.drag('#a', pointIn('b', 0.5, 0.9));
    await sleep(50);
    expect([order(), heard]).to.eql(['bac', []]);
    $('#a').open = true;
    await until(() => heard.includes('toggle'));
  });
});

describe("an item's own animation", () => {
  for (const [name, css] of Object.entries({
    'of `translate` that has ended':
      '@keyframes k { from { translate: 0 9px } to { translate: 0 0 } } drag-item { animation: k 1ms both }',
    'of `translate` that goes on': '@keyframes k { to { translate: 90px 0 } } [dragging] { animation: k 1s infinite }',
    'of `transform` that goes on':
      '@keyframes k { to { transform: translateX(90px) } } [dragging] { animation: k 1s infinite }',
  })) {
    it(`${name} does not displace it`, async () => {
      await page(list(), css);
      await settled();
      await pickUp('a');
      await mouse.glide(toward('c', 'd', 0.25));
      await frames(6);
      expect(pointIn('a').x).to.be.closeTo(mouse.position.x, 1);
      expect(pointIn('a').y).to.be.closeTo(mouse.position.y, 1);
      await mouse.drop();
      expect([
        order(),
        $('#a')
          .getAnimations()
          .filter(({ id }) => id === 'dragwell'),
      ]).to.eql(['bcade', []]);
    });
  }
});

it('keeps a sticky cell under the pointer', async () => {
  const rows = [...'abc'].map(
    (id) => `<tr id="${id}"><td id="${id}1" class="frozen"></td><td></td><td></td><td></td></tr>`,
  );
  await page(
    `<div id="S" style="width: 300px; overflow: auto">${list(`<table>${rows.join('')}</table>`, 'items="tr" style="width: max-content"')}</div>`,
    'td { min-width: 160px; height: 48px } .frozen { position: sticky; left: 0 }',
  );
  $('#S').scrollLeft = 200;
  await pickUp('a', pointIn('a1'));
  expect(pointIn('a1').x).to.be.closeTo(mouse.position.x, 1);
  await mouse.drop();
  expect($$('td[style]')).to.eql([]);
});

it('keeps inline shorthands with a variable and a longhand of their own', async () => {
  await page(list(items('abcde'), 'style="--line: red; --room: 4px"'), '#L > :first-child { border-top-width: 9px }');
  for (const { style } of $$('drag-item')) {
    Object.assign(style, {
      border: '2px solid var(--line)',
      borderLeftWidth: '6px',
      margin: 'var(--room)',
      marginTop: '0px',
    });
  }
  await pickUp('a');
  await mouse.glide(toward('c', 'd', 0.25));
  expect(pointIn('a').x).to.be.closeTo(mouse.position.x, 1);
  await mouse.drop();
  for (const id of 'abc')
    expect(styleOf(`#${id}`, 'border-top', 'margin-left')).to.eql(['2px solid rgb(255, 0, 0)', '4px']);
});

describe('the gap in existing markup', () => {
  it("is a list item, without the looks of the page's", async () => {
    const html = list(`<ol>${[...'abc'].map((id) => `<li id="${id}">${id}</li>`).join('')}</ol>`, 'items="li"');
    await page(
      html,
      'li { padding: 9px; border: 1px solid red; background: blue } [drag-placeholder] { outline-color: lime }',
    );
    await pickUp('a');
    expect([findGap().localName, rectOf(findGap()).height]).to.eql(['li', 40]);
    expect(styleOf('[drag-placeholder]', 'background-color', 'border-top-color', 'outline-color')).to.eql([
      'rgba(0, 0, 0, 0)',
      'rgba(0, 0, 0, 0)',
      'rgb(0, 255, 0)',
    ]);
  });

  it('is a row', async () => {
    await page(
      list(`<table>${[...'abc'].map((id) => `<tr id="${id}"><td>${id}<td>${id}`).join('')}</table>`, 'items="tr"'),
    );
    await pickUp('a', pointIn('a', 0.3));
    expect([...$('tbody').children].map(({ localName, cells }) => localName + cells.length)).to.eql([
      'tr2',
      'tr2',
      'tr2',
      'tr2',
    ]);
  });
});

describe('during the drag, items look as the drop leaves them', () => {
  const table = list(
    `<table>${[...'abcde'].map((id) => `<tr id="${id}"><td id="${id}1">${id}<td id="${id}2">`).join('')}</table>`,
    'items="tr"',
  );
  const CASES = {
    'stripes on cells': [
      table,
      'tr:nth-of-type(odd) > * { box-shadow: inset 0 0 0 99px #0002 }',
      ['b1', 'c1', 'd1', 'e2'],
      'box-shadow',
    ],
    'corners on cells': [
      table,
      'tr:first-child > :last-child { border-top-right-radius: 9px }',
      ['b1', 'b2', 'c2'],
      'border-top-right-radius',
    ],
    'a rounded first item': [list(), '#L > :first-child { border-radius: 12px }', [...'bc'], 'border-top-left-radius'],
    'stripes by type': [list(), 'drag-item:nth-of-type(3n) { background: red }', [...'bcde'], 'background-color'],
  };
  for (const [name, [html, css, ids, property]] of Object.entries(CASES)) {
    it(name, async () => {
      await page(html, `td { width: 100px; height: 40px } ${css}`);
      const read = () => ids.flatMap((id) => styleOf(`#${id}`, property));
      const before = read();
      await mouse.carry(pointIn('a', 0.3), toward('c', 'd', 0.25));
      await settled();
      const during = read();
      await mouse.drop();
      expect([order(), during]).to.eql(['bcade', read()]);
      expect(during).to.not.eql(before);
    });
  }

  it('but the held item keeps its own stripe and corners, unless the page says otherwise', async () => {
    const ends =
      '#L > :first-child { border-radius: 12px 12px 0 0 } #L > [dragging][id] { border-top-right-radius: 3px }';
    await page(list(), `drag-item:nth-child(odd) { background: red } ${ends}`);
    const read = () => styleOf('#a', 'background-color', 'border-top-left-radius', 'border-top-right-radius');
    const to = toward('c', 'd', 0.25);
    await pickUp('a');
    expect(read()).to.eql(['rgb(255, 0, 0)', '12px', '3px']);
    await mouse.glide(to);
    expect(read()).to.eql(['rgb(255, 0, 0)', '12px', '3px']);
    await mouse.drop();
    expect($('#a').getAttribute('style')).to.equal(null);
  });
});

it('drags a form whose fields hide its own members', async () => {
  const names = ['id', 'children', 'style', 'hidden', 'slot', 'remove', 'animate', 'dataset', 'after', 'title'];
  const fields = names.map((name) => `<input type="hidden" name="${name}">`).join('');
  await page(
    list(
      [...'abc'].map((id) => `<form id="${id}" style="height: 50px">${id}${fields}</form>`).join(''),
      'items="form"',
    ),
  );
  const log = logEvents(['order-change']);
  await mouse.drag('#a', pointIn('b', 0.5, 0.9));
  expect(log.map(({ detail }) => detail.values.join(''))).to.eql(['bac']);
});
