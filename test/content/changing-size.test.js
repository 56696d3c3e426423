// The held item, or its list, changes under the drag.
import { $, $$, expect, keyboard, mouse, pixelAt, rectOf, settled, until } from '../support/index.js';
import { board, findGap, items, list, order, page, pickUp, pointIn } from '../layout/support.js';

const cards = (ids) =>
  [...ids]
    .map((id) => `<drag-item id="${id}"><div id="${id}h" class="head"></div><div class="body"></div></drag-item>`)
    .join('');
const CARDS = 'drag-item { height: auto } .head { height: 40px } .body { height: 100px }';
const heights = () => [rectOf('#b').height, rectOf(findGap()).height];
const GREEN = [0, 255, 0];

describe('the held item and its gap follow', () => {
  const FOLDS = {
    'all cards, by CSS': { css: '#L:has([dragging]) .body { display: none }' },
    'itself alone': { css: '[dragging] .body { display: none }' },
    'all cards, by a listener': {
      css: '.folded .body { display: none }',
      setUp: () => $('#L').addEventListener('drag-start', () => $('#L').classList.add('folded')),
    },
    'cards that a row stretches': {
      css: '#L { display: flex; width: 400px } drag-item { flex: 1 } #a .head { height: 60px } #L:has([dragging]) .body { display: none }',
      height: 60,
    },
  };
  for (const [name, { css, setUp, height = 40 }] of Object.entries(FOLDS)) {
    it(`a fold of ${name}`, async () => {
      await page(list(cards('abcd')), CARDS + css);
      setUp?.();
      await pickUp('b', pointIn('bh'));
      await settled();
      expect(heights()).to.eql([height, height]);
      expect(mouse.position.y - rectOf('#bh').top).to.be.closeTo(20, 1);
      await mouse.drop();
      expect(order()).to.equal('abcd');
    });
  }

  it('content that arrives above the pressed part', async () => {
    await page(list(cards('abc')), CARDS);
    await pickUp('b', pointIn('bh'));
    $('#b').insertAdjacentHTML('afterbegin', '<div style="height: 30px"></div>');
    await until(() => String(heights()) === '170,170');
    expect(mouse.position.y - rectOf('#bh').top).to.be.closeTo(20, 1);
  });

  it('a fold that takes the pressed part away', async () => {
    await page(list(cards('abc')), `${CARDS} [dragging] .body { display: none }`);
    await pickUp('b', pointIn('b', 0.5, 0.9));
    await settled();
    expect(mouse.position.y).to.be.within(rectOf('#b').top, rectOf('#b').bottom);
  });

  it('content that grows in a grid cell', async () => {
    await page(
      list(cards('abcd')),
      `${CARDS} #L { display: grid; grid-template-columns: 1fr 1fr } #a .body { height: 120px }`,
    );
    await pickUp('b', pointIn('bh'));
    $('#b .body').style.height = '200px';
    await until(() => String(heights()) === '240,240');
  });
});

describe('an item whose list is hidden is carried on, and seen', () => {
  const HIDINGS = {
    'by `hidden`': () => ($('#P').hidden = true),
    'by `visibility`': () => ($('#P').style.visibility = 'hidden'),
    'in a <details> that closes': () => ($('#P').open = false),
  };
  const tabs = (attributes = '') =>
    page(
      `<div class="row">${list(items('xyz'), 'group="g"', 'M')}
        <details id="P" open><summary>More</summary>${list(items('abc'), `group="g" ${attributes}`)}</details></div>`,
      '#P drag-item { background: #0f0 }',
    );

  for (const [name, hide] of Object.entries(HIDINGS)) {
    it(name, async () => {
      await tabs();
      await pickUp('a');
      hide();
      await mouse.glide(pointIn('y', 0.5, 0.2));
      await settled();
      expect(await pixelAt(mouse.position)).to.eql(GREEN);
      await mouse.drop();
      expect([order(), order('M'), $$('[drag-preview]').length]).to.eql(['bc', 'xayz', 0]);
    });
  }

  it('as a copy', async () => {
    await tabs('copy');
    await pickUp('a');
    $('#P').hidden = true;
    await mouse.glide(pointIn('y', 0.5, 0.2));
    await settled();
    expect(await pixelAt(mouse.position)).to.eql(GREEN);
    await mouse.drop();
    expect([order(), $('#M').value.length]).to.eql(['abc', 4]);
  });

  it('and is itself again when the list comes back', async () => {
    await tabs();
    await pickUp('a');
    $('#P').hidden = true;
    await until(() => $('[drag-preview]'));
    $('#P').hidden = false;
    await until(() => !$$('[drag-preview]').length);
    expect(await pixelAt(mouse.position)).to.eql(GREEN);
  });

  it('and goes home if it is released over nothing', async () => {
    await tabs();
    await pickUp('a');
    $('#P').hidden = true;
    await mouse.glide({ x: 800, y: 500 });
    await mouse.drop();
    expect([order(), $$('[dragging], [drag-marks]').length]).to.eql(['abc', 0]);
  });
});

describe('an item that keys have picked up', () => {
  async function stepRight(css) {
    await page(board(), `#a { background: #0f0 } #M { position: relative; z-index: 1 } ${css}`);
    $('#a').shadowRoot.querySelector('button').focus();
    await keyboard.press('Space', 'ArrowRight');
    await settled();
  }

  for (const [name, css] of Object.entries({
    'a scroller': '#L { overflow: auto }',
    'a transformed scroller': '#L { overflow: auto; translate: 0 1px }',
    'a stacking context': '#L { isolation: isolate }',
  })) {
    it(`is no popover, and is seen outside ${name}`, async () => {
      await stepRight(css);
      expect([$('#a').popover, $('#a').matches(':focus-within')]).to.eql([null, true]);
      expect(await pixelAt(findGap())).to.eql(GREEN);
    });
  }
});
