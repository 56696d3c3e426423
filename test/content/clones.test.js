// Measuring runs none of the page's code, and a clone or copy shows what its original shows.
import Alpine from 'alpinejs';
import { LitElement, css, html } from 'lit';
import { $, $$, expect, frames, mouse, pixelAt, rectOf, settled } from '../support/index.js';
import { board, expectFaithfulDrag, findGap, items, list, order, page, pickUp, pointIn } from '../layout/support.js';

let built = 0;

customElements.define(
  'sales-chart',
  class extends HTMLElement {
    constructor() {
      super();
      built++;
    }
    connectedCallback() {
      this.textContent = this.rows?.join() ?? 'no rows';
    }
  },
);
customElements.define(
  'note-card',
  class extends LitElement {
    static properties = { words: { attribute: false } };
    static styles = css`:host { display: block; padding: 5px; background: #0f0 }`;
    constructor() {
      super();
      built++;
    }
    render() {
      return html`<div>${this.words}</div>`;
    }
  },
);

const withA = (content, others = 'bc') =>
  `<drag-item id="a" style="height: auto; min-height: 50px">${content}</drag-item>${items(others)}`;
const WORDS = 'word '.repeat(30);

async function fillCards() {
  for (const card of $$('note-card')) card.words = WORDS;
  await Promise.all($$('note-card').map((card) => card.updateComplete));
  built = 0;
}

describe('measuring for another list', () => {
  it('builds no component, and still wraps its text anew', async () => {
    await page(board(withA('<note-card></note-card><sales-chart></sales-chart>')), '#M { width: 400px }');
    await fillCards();
    await expectFaithfulDrag({ to: pointIn('y', 0.3, 0.2), orders: { M: 'xayz' } });
    expect(built).to.equal(0);
  });

  it('builds none where the items are components', async () => {
    const cards = (ids) => [...ids].map((id) => `<note-card id="${id}"></note-card>`).join('');
    const lists =
      list(cards('ab'), 'group="g" items="note-card"') + list(cards('xy'), 'group="g" items="note-card"', 'M');
    await page(
      `<div class="row">${lists}</div>`,
      '#M { width: 400px } note-card { padding: 12px } sortable-list > * + * { margin-top: 8px }',
    );
    await fillCards();
    await expectFaithfulDrag({ to: pointIn('y', 0.3, 0.2), orders: { M: 'xay' } });
    expect(built).to.equal(0);
  });

  it('loads nothing', async () => {
    window.loads = 0;
    const source = `/demo/site/logo.svg?${Math.random()}`;
    await page(
      board(
        withA(
          `<iframe width="9" height="9" onload="loads++"></iframe><img hidden loading="lazy" src="${source}" onload="loads++">`,
        ),
      ),
    );
    window.loads = 0;
    await mouse.carry('#a', pointIn('y', 0.5, 0.2));
    await settled();
    expect([window.loads, performance.getEntriesByName(new URL(source, location.href).href)]).to.eql([0, []]);
  });

  it('sees past `content-visibility`', async () => {
    const skipped =
      'drag-item { content-visibility: auto; contain-intrinsic-size: auto 20px } p { height: 80px; margin: 0 } #M { width: 300px }';
    await page(board(withA('<p></p>')), skipped);
    await mouse.carry('#a', pointIn('y', 0.5, 0.2));
    expect(rectOf(findGap()).height).to.equal(80);
  });

  it('allows for the grip', async () => {
    await page(board(withA(WORDS)).replaceAll('group=', 'grip group='), '#M { width: 170px }');
    await mouse.carry($('#a').shadowRoot.querySelector('button'), pointIn('y', 0.3, 0.2));
    const { height } = rectOf(findGap());
    await mouse.drop();
    expect([order('M'), height]).to.eql(['xayz', rectOf('#a').height]);
  });
});

const RICH = `<canvas id="C" style="display: block; width: 100%; height: 30px"></canvas>
  <select><option>one<option>two</select>
  <label for="r1">1</label><input id="r1" type="radio" name="r"><input type="radio" name="r">
  <note-card></note-card><sales-chart></sales-chart>`;

async function richBoard(attributes) {
  await page(board(withA(RICH)).replace('group=', `${attributes} group=`), '#C { border-top: 3px solid red }');
  Object.assign($('#C').getContext('2d'), { fillStyle: '#00f' }).fillRect(0, 0, 300, 150);
  $('select').value = 'two';
  $('#r1').checked = true;
  $('sales-chart').rows = [1, 2];
  await fillCards();
}

const choicesIn = (item) => [$('select', item).value, $('input', item).checked];

describe('a clone', () => {
  it('shows drawings, choices and components, and builds none', async () => {
    await richBoard('preview="clone"');
    await mouse.carry('#C', { x: 800, y: 300 });
    const clone = $('[drag-preview]');
    expect(await pixelAt($('canvas', clone))).to.eql([0, 0, 255]);
    expect([choicesIn(clone), choicesIn($('#a')), built]).to.eql([['two', true], ['two', true], 0]);
    expect([$('div', clone).shadowRoot.textContent.trim(), rectOf(clone).height]).to.eql([
      WORDS.trim(),
      rectOf('#a').height,
    ]);
    expect(getComputedStyle($('canvas', clone)).borderTopColor).to.equal('rgb(255, 0, 0)');
  });

  it('shows a drawing that is positioned within the item', async () => {
    const css = '#a, [drag-preview] { position: relative } canvas { position: absolute; width: 10px; height: 10px }';
    await page(list(withA('<canvas id="C"></canvas>'), 'preview="clone"'), css);
    Object.assign($('#C').getContext('2d'), { fillStyle: '#00f' }).fillRect(0, 0, 300, 150);
    await frames(2);
    await mouse.carry('#C', pointIn('c', 0.6, 0.7));
    await settled();
    expect(await pixelAt('[drag-preview] canvas')).to.eql([0, 0, 255]);
  });

  it("runs none of Alpine's directives", async () => {
    const rows = `<template x-for="id in ['a', 'b']"><drag-item :id="id"><span x-text="'Row ' + id"></span></drag-item></template>`;
    await page(`<div x-data>${list(rows, 'controlled preview="clone"')}</div>`);
    Alpine.start();
    await settled();
    await pickUp('a');
    expect($('[drag-preview]').textContent).to.equal('Row a');
  });
});

it('a copy keeps drawings, choices and data, and its labels are its own', async () => {
  await richBoard('copy');
  await mouse.drag('#C', pointIn('y', 0.5, 0.2));
  const copy = $('#M').children[1];
  expect(await pixelAt($('canvas', copy))).to.eql([0, 0, 255]);
  expect([choicesIn(copy), choicesIn($('#a'))]).to.eql([
    ['two', true],
    ['two', true],
  ]);
  expect([$('sales-chart', copy).textContent, $('note-card', copy).words]).to.eql(['1,2', WORDS]);
  expect($('label', copy).control).to.equal($('input', copy));
});
