// Attributes that no element of the kit's observes by itself: those of existing markup, and those of plug-ins.
import 'dragwell/plugins/menu';
import 'dragwell/plugins/resize';
import 'dragwell/plugins/snap';
import { $, captureWarnings, expect, frames, keyboard, rectOf, until } from '../support/index.js';
import { controlOf, list, show } from '../plugins/board/index.js';

const row = (id) => `<li id="${id}">${id} <i>:</i><input type="checkbox" data-select aria-label="Select"></li>`;
const markup = (attributes = '') =>
  `<sortable-list id="L" items="li" ${attributes}><ul>${row('a')}${row('b')}</ul></sortable-list>`;
const descriptionOf = (item) => controlOf(item).getAttribute('aria-description');

describe('existing markup follows a change of', () => {
  it('data-disabled, with its tab stop', async () => {
    await show(markup());
    $('#a').dataset.disabled = '';
    await until(() => $('#a').tabIndex === -1);
    delete $('#a').dataset.disabled;
    await until(() => $('#a').tabIndex === 0);
  });

  it('data-handle and data-label, with its move control', async () => {
    await show(markup());
    $('#a').dataset.handle = 'i';
    await until(() => $('#a i').ariaLabel === 'Move a');
    $('#a').dataset.label = 'Apples';
    await until(() => $('#a i').ariaLabel === 'Move Apples');
  });

  it('data-selected, with its description and its checkbox', async () => {
    await show(markup('multiple'));
    $('#a').dataset.selected = '';
    await until(() => $('#a input').checked && descriptionOf('#a').startsWith('Selected.'));
    delete $('#a').dataset.selected;
    await until(() => !$('#a input').checked && !descriptionOf('#a').startsWith('Selected.'));
  });

  it('data-resizable, in a list that had none', async () => {
    await show(markup());
    Object.assign($('#a').dataset, { resizable: '', height: 80 });
    await until(() => rectOf('#a').height === 80);
  });
});

describe("a plug-in's attribute", () => {
  for (const [target, attribute, words] of [
    ['#L', 'multiple', 'select several'],
    ['#L', 'resizable', 'resizes'],
    ['#a', 'resizable', 'resizes'],
  ]) {
    it(`${attribute} on ${target} comes and goes in the move control's description`, async () => {
      await show(list('L', '', 'ab'));
      $(target).setAttribute(attribute, '');
      await until(() => descriptionOf('#a').includes(words));
      $(target).removeAttribute(attribute);
      await until(() => !descriptionOf('#a').includes(words));
    });
  }

  for (const attribute of ['snap-edge="middle"', 'max-depth="deep"', 'undoable="500 steps"']) {
    it(`${attribute} gets one warning, before any drag`, async () => {
      const warnings = captureWarnings();
      await show(attribute.startsWith('snap') ? `<drag-item ${attribute}>a</drag-item>` : list('L', attribute, 'ab'));
      await frames();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(attribute);
    });
  }
});

for (const attribute of ['menu', 'disabled']) {
  it(`an open menu closes when its list's ${attribute} changes`, async () => {
    const isOpen = () => !!$('#L').shadowRoot.querySelector('[role=menu]');
    await show(list('L', 'menu', 'ab'));
    controlOf('#a').focus();
    await keyboard.press('Enter');
    expect(isOpen()).to.equal(true);
    $('#L').toggleAttribute(attribute);
    await until(() => !isOpen());
  });
}
