// Dialogs, menus and widgets inside an item keep their presses.
import '@shoelace-style/shoelace/dist/components/color-picker/color-picker.js';
import '@shoelace-style/shoelace/dist/components/dialog/dialog.js';
import '@shoelace-style/shoelace/dist/components/select/select.js';
import '@shoelace-style/shoelace/dist/components/split-panel/split-panel.js';
import 'bootstrap/dist/js/bootstrap.bundle.js';
import 'dragwell';
import 'dragwell/plugins/select';
import { $, at, expect, fixture, logEvents, mouse, rectOf, settled, until } from '../support/index.js';
import { CSS, below, board, isDragging, items, order } from './board.js';

const WORDS = '<p id="part">Some words to select</p>';
const SLIDER = '<div id="track"><div id="part"></div><span role="slider" tabindex="0"></span></div>';
const SIZES = '#part { min-width: 150px; min-height: 24px; margin: 0 }';

async function expectNoDragFrom(target) {
  const log = logEvents(['drag-start']);
  await mouse.dragBy(target, 40, 6, { steps: 2 });
  expect(log.types()).to.eql([]);
}

async function expectDragFrom(target) {
  await mouse.drag(target, below('#c'), { steps: 2 });
  expect(order()).to.equal('bcad');
}

const preventPress = (type) => $('#a').addEventListener(type, (event) => event.preventDefault());

describe('no drag starts', () => {
  const PARTS = {
    'a modal dialog': [`<dialog>${WORDS}</dialog>`, () => $('dialog').showModal()],
    'a dialog that is not modal': [`<dialog open style="z-index: 1">${WORDS}</dialog>`],
    'a popover': [`<div id="pop" popover>${WORDS}</div>`, () => $('#pop').showPopover()],
    'a fixed overlay': [`<div style="position: fixed; inset: 0; z-index: 1">${WORDS}</div>`],
    'a menu': [`<div role="menu"><div role="menuitem">${WORDS}</div></div>`],
    'a slider': ['<div id="part" role="slider" tabindex="0"></div>'],
    'a splitter': ['<div id="part" role="separator" tabindex="0"></div>'],
    'a track whose pointerdown is prevented': [SLIDER, () => preventPress('pointerdown')],
    'a track whose mousedown is prevented': [SLIDER, () => preventPress('mousedown')],
    'a track that takes touches': [SLIDER, () => ($('#track').style.touchAction = 'none')],
    'a canvas that is drawn on': ['<canvas id="part" height="24"></canvas>', () => preventPress('pointerdown')],
    'a part that captures the pointer': [
      WORDS,
      () => $('#part').addEventListener('pointerdown', ({ pointerId }) => $('#part').setPointerCapture(pointerId)),
    ],
    'a button whose menu opens on the press': [
      '<button id="part" aria-haspopup="menu" aria-expanded="false">More</button>',
      () => $('#part').addEventListener('pointerdown', () => ($('#part').ariaExpanded = 'true')),
    ],
  };
  for (const [name, [html, prepare]] of Object.entries(PARTS)) {
    it(`from ${name}`, async () => {
      await board({ inner: { a: html }, css: SIZES });
      prepare?.();
      await expectNoDragFrom(at('#part', 0.1));
    });
  }

  it('from a track at a distance of 0', async () => {
    await board({ attributes: 'distance="0"', inner: { a: SLIDER }, css: SIZES });
    preventPress('pointerdown');
    await expectNoDragFrom('#part');
  });

  it('from a dialog with an element that looks like the handle', async () => {
    await board({ attributes: 'handle="p"', inner: { a: `<p>Title</p><dialog>${WORDS}</dialog>` } });
    $('dialog').showModal();
    await expectNoDragFrom('#part');
  });

  it('from a scrollbar that lies over right-to-left content, but one does from the other side', async () => {
    const css = '#pane { height: 30px; overflow-y: auto; scrollbar-width: none }';
    await board({ inner: { a: '<div id="pane" dir="rtl"><div style="width: 1px; height: 200px"></div></div>' }, css });
    const { left, right, top } = rectOf('#pane');
    await expectNoDragFrom({ x: left + 5, y: top + 5 });
    await expectDragFrom({ x: right - 5, y: top + 5 });
  });
});

describe('a drag still starts', () => {
  const PARTS = {
    'a button that keeps the focus away': ['<button id="part">Bold</button>', () => preventPress('mousedown')],
    'a button whose menu opens on a click': [
      '<button id="part" aria-haspopup="menu" aria-expanded="false">More</button>',
    ],
    'a tab': ['<a id="part" role="tab" href="#tab">Tab</a>'],
    'a chart': ['<canvas id="part" height="24"></canvas>'],
    'the words beside a slider': [`<div>${WORDS}<span role="slider"></span></div>`, () => preventPress('pointerdown')],
    'a handle that is a slider': ['<div id="part" role="slider"></div>', () => ($('#L').handle = '#part')],
  };
  for (const [name, [html, prepare]] of Object.entries(PARTS)) {
    it(`from ${name}`, async () => {
      await board({ inner: { a: html }, css: SIZES });
      prepare?.();
      await expectDragFrom('#part');
    });
  }

  it('from the handle of a dialog that a free item wraps', async () => {
    await fixture(`<drag-item id="a" handle="p"><dialog open>${WORDS}</dialog></drag-item>`);
    await mouse.dragBy('#part', 30, 20);
    expect([$('#a').x, $('#a').y]).to.eql([30, 20]);
  });
});

describe('a click in a dialog', () => {
  it('picks up no item, and selects none', async () => {
    const html = `<sortable-list items="li" multiple><ul><li id="a" selected>a<dialog>${WORDS}</dialog></li></ul></sortable-list>`;
    await fixture(html);
    $('dialog').showModal();
    await mouse.click('#part');
    expect(isDragging()).to.equal(false);
    $('sortable-list').handle = 'b';
    await mouse.click(at('#part', 0.1));
    expect($('#a').hasAttribute('selected')).to.equal(true);
  });
});

describe('Shoelace', () => {
  async function partOf(html, selector) {
    await fixture(`<main><sortable-list id="L">${items('ab', { a: html })}</sortable-list></main>`, CSS);
    const widget = $('#a > *');
    await widget.updateComplete;
    await settled();
    return [widget, $(selector, widget.shadowRoot)];
  }

  it('picks a colour in its field', async () => {
    const html = '<sl-color-picker inline no-format-toggle value="#ff0000"></sl-color-picker>';
    const [picker, field] = await partOf(html, '[part=grid]');
    await expectNoDragFrom(at(field, 0.2));
    expect(picker.value).not.to.equal('#ff0000');
  });

  it('moves a divider', async () => {
    const [panel, divider] = await partOf('<sl-split-panel style="height: 40px"></sl-split-panel>', '[part=divider]');
    const { x } = at(divider);
    await expectNoDragFrom(divider);
    const { left, width } = rectOf(panel);
    expect(left + (width * panel.position) / 100).to.be.closeTo(x + 40, 1);
  });

  it('opens a select by its edge', async () => {
    const html = '<sl-select style="--sl-input-spacing-medium: 20px"></sl-select>';
    const [select, box] = await partOf(html, '[part=combobox]');
    await expectNoDragFrom(at(box, 0.02));
    expect(select.open).to.equal(true);
  });

  it('keeps a press on a dialog’s overlay', async () => {
    const [, overlay] = await partOf(
      '<sl-dialog open style="--sl-z-index-dialog: 9">Text</sl-dialog>',
      '[part=overlay]',
    );
    await expectNoDragFrom(at(overlay, 0.05, 0.9));
  });
});

describe('Bootstrap', () => {
  async function show(html) {
    const link = '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">';
    await board({ inner: { a: html }, after: link });
    await until(() => $('link[href*=bootstrap]').sheet?.cssRules.length);
  }

  it('drags by a dropdown’s button, and not by its open menu', async () => {
    await show(`<button data-bs-toggle="dropdown">More</button><div class="dropdown-menu">${WORDS}</div>`);
    await expectDragFrom('button');
    await mouse.click('button');
    await until(() => $('.dropdown-menu.show[data-popper-placement]'));
    await expectNoDragFrom(at('#part', 0.2));
  });

  it('keeps a press in a modal', async () => {
    await show(`<div class="modal"><div class="modal-dialog"><div class="modal-content">${WORDS}</div></div></div>`);
    const modal = new window.bootstrap.Modal($('.modal'), { backdrop: false });
    modal.show();
    await expectNoDragFrom(at('#part', 0.02));
    expect(String(getSelection())).not.to.equal('');
    modal.hide();
  });
});
