// The kit's styles beside the page's layers, paddings and adopted sheets.
import 'dragwell';
import { controlOf, list } from '../access/support.js';
import { $, expect, fixture, frames, mouse, onCleanup, rectOf, setViewport, until } from '../support/index.js';

const styleOf = (selector) => getComputedStyle($(selector));
const HANDLES = list(
  'L',
  'handle="b"',
  '<drag-item><b id="own" class="move">=</b></drag-item><drag-item><b id="bare">=</b></drag-item>',
);
const UTILITY = '.move { cursor: move; touch-action: pan-y }';

function expectUtilityToWin(root = document) {
  const looks = ['#own', '#bare'].map((id) => getComputedStyle($(id, root)));
  expect(looks.map(({ cursor, touchAction }) => `${cursor} ${touchAction}`)).to.eql(['move pan-y', 'grab none']);
}

describe('the kit’s rules for handles lose', () => {
  for (const css of [
    `@layer base, utilities; @layer utilities { ${UTILITY} }`,
    `@keyframes spin { to { rotate: 1turn } } @layer first { ${UTILITY} } @layer second {}`,
    `@layer app.reset, app.main; @layer app.reset { ${UTILITY} }`,
    `@import url("data:text/css,${UTILITY}") layer(imported);`,
  ]) {
    it(`to ${css.replace(UTILITY, '…')}`, async () => {
      await fixture(HANDLES, css);
      await until(() => expectUtilityToWin() ?? true);
    });
  }

  it('to layers that come later', async () => {
    const wrapper = await fixture(HANDLES);
    wrapper.insertAdjacentHTML('beforeend', `<style>@layer late { ${UTILITY} }</style>`);
    await until(() => expectUtilityToWin() ?? true);
  });

  it('to layers that a component has adopted', async () => {
    await fixture('<div id="host"></div>');
    const root = $('#host').attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [new CSSStyleSheet()];
    root.adoptedStyleSheets[0].replaceSync(`@layer utilities { ${UTILITY} }`);
    root.innerHTML = HANDLES;
    await frames();
    expectUtilityToWin(root);
  });
});

it('a page that names the kit’s layer has chosen its place', async () => {
  await fixture(HANDLES, '@layer reset, dragwell; @layer reset { b { cursor: text } }');
  await until(() => styleOf('#bare').cursor === 'grab');
});

describe('after the page has replaced its adopted sheets, the kit’s is back', () => {
  for (const [when, act] of Object.entries({
    'when the pointer comes': () => mouse.move('#bare'),
    'when the focus comes': () => $('#bare').focus(),
    'when a list is rendered': () => fixture(list('M', '')),
  })) {
    it(when, async () => {
      await mouse.move({ x: 900, y: 600 });
      await fixture(HANDLES);
      const own = new CSSStyleSheet();
      document.adoptedStyleSheets = [own];
      onCleanup(() => document.adoptedStyleSheets.shift());
      await act();
      expect([styleOf('#bare').touchAction, document.adoptedStyleSheets[0] === own]).to.eql(['none', true]);
    });
  }
});

describe('the padding beside a grip', () => {
  const row = (id, attributes = '') => `<drag-item id="${id}" ${attributes}><span>Text</span></drag-item>`;
  const paddings = (...ids) => ids.map((id) => styleOf(`#${id}`).paddingInlineStart);

  it('is the author’s or the grip’s room, whichever is larger', async () => {
    await fixture(
      list('L', 'grip', row('none') + row('small') + row('large') + row('rtl', 'dir="rtl"') + row('wide')),
      `drag-item { transition: all 10s } #small { padding: 8px } #large, #wide { padding-left: 70px }
      #rtl { padding-right: 3em } #wide { --drag-grip-room: 5em }`,
    );
    expect(paddings('none', 'small', 'large', 'rtl', 'wide')).to.eql(['32px', '32px', '70px', '48px', '80px']);
    expect(rectOf('#small span').left).to.be.at.least(rectOf(controlOf('#small')).right);
  });

  it('follows a class, a media query and the option', async () => {
    await fixture(
      list('L', 'grip', row('a')),
      'drag-item { padding: 8px } @media (min-width: 800px) { .indented { padding-left: 70px } }',
    );
    $('#a').className = 'indented';
    await frames();
    expect(paddings('a')).to.eql(['70px']);
    await setViewport(700, 700);
    await until(() => paddings('a')[0] === '32px');
    $('#L').grip = false;
    await frames();
    expect(paddings('a')).to.eql(['8px']);
  });

  it('stays through a drag', async () => {
    await fixture(list('L', 'grip', row('a') + row('b')), 'drag-item { padding: 8px } #b { padding-left: 70px }');
    await mouse.dragBy(controlOf('#a'), 0, 35);
    await mouse.dragBy(controlOf('#b'), 0, 35);
    expect([$('#L').value.join(''), ...paddings('a', 'b')]).to.eql(['ab', '32px', '70px']);
  });
});
