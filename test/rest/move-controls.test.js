// Which element takes an item's focus.
import 'dragwell';
import '@shoelace-style/shoelace/dist/components/button/button.js';
import '@shoelace-style/shoelace/dist/components/icon-button/icon-button.js';
import { LOOKS, controlOf, items, list, numbered } from '../access/support.js';
import { $, deepActiveElement, expect, fixture, keyboard, mouse, settled, until } from '../support/index.js';

function defineComponent(tag, html) {
  customElements.define(
    tag,
    class extends HTMLElement {
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML = html;
      }
    },
  );
}

const withHandles = (tag, content = '⠿') => {
  const rows = [...'ab'].map((id) => `<drag-item id="${id}"><${tag}>${content}</${tag}> Task ${id}</drag-item>`);
  return fixture(`<input id="start">${list('L', `handle="${tag}"`, rows.join(''))}<input id="end">`, LOOKS);
};

async function tabStops(count) {
  $('#start').focus();
  const stops = [];
  while (stops.length < count) {
    await keyboard.press('Tab');
    const { localName, ariaLabel, id } = deepActiveElement();
    stops.push(id || `${localName} ${ariaLabel}`);
  }
  return stops;
}

const ONE_STOP_EACH = ['button Move Task a', 'button Move Task b', 'end'];

describe('a component as a handle', () => {
  defineComponent('wrapped-button', '<sl-button><slot></slot></sl-button>');

  for (const tag of ['sl-button', 'sl-icon-button', 'wrapped-button']) {
    it(`<${tag}> is one named tab stop, for keys and clicks`, async () => {
      await withHandles(tag, tag === 'sl-icon-button' ? '' : '⠿');
      await until(() => !$(`#b ${tag}`).hasAttribute('tabindex'));
      expect(await tabStops(3)).to.eql(ONE_STOP_EACH);
      expect($(tag).role).to.equal(null);
      await keyboard.press('Shift+Tab', 'Space', 'ArrowUp', 'Space');
      expect($('#L').value).to.eql(['b', 'a']);
      await settled();
      await mouse.click(`#a ${tag}`);
      expect($('#a').getAttribute('dragging')).to.equal('picked');
      await keyboard.press('Escape');
    });
  }

  it('may be defined late, and the focus then goes to its button', async () => {
    await withHandles('late-button');
    $('#a').focus();
    defineComponent('late-button', '<button><slot></slot></button>');
    await until(() => deepActiveElement().localName === 'button');
    expect(await tabStops(3)).to.eql(ONE_STOP_EACH);
  });

  it('that is a title bar leaves its close button alone', async () => {
    defineComponent('title-bar', '<slot></slot><button aria-label="Close">×</button>');
    await withHandles('title-bar', 'Today');
    expect(await tabStops(2)).to.eql(['title-bar null', 'button Close']);
  });
});

describe('item.focus()', () => {
  it('reaches the kit’s button, also of a row that had none yet', async () => {
    await fixture(list('L', '', numbered(200)), LOOKS);
    $('#n150').focus({ preventScroll: true });
    expect([deepActiveElement() === controlOf('#n150'), scrollY]).to.eql([true, 0]);
  });

  it('reaches the handle of an item that has only just come', async () => {
    await fixture(list('L', 'handle="b"'));
    $('#L').innerHTML = '<drag-item id="a"><b>=</b></drag-item>';
    $('#a').focus();
    expect(deepActiveElement().localName).to.equal('b');
  });

  it('stays on an item with a tabindex of its own', async () => {
    await fixture(items('a', { a: 'tabindex="-1"' }));
    $('#a').focus();
    expect(deepActiveElement().id).to.equal('a');
  });
});
