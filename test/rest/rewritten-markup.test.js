// Markup that a page clones, saves or morphs has the kit's attributes in it, or loses them.
import { DragController } from 'dragwell';
import { morphElements } from '@hotwired/turbo';
import morphdom from 'morphdom';
import { LOOKS, items, list, numbered, zone } from '../access/support.js';
import {
  $,
  $$,
  at,
  deepActiveElement,
  expect,
  fixture,
  frames,
  keyboard,
  mouse,
  orderOf,
  rectOf,
} from '../support/index.js';

const fruit = (name, handle = '<span class="h">⠿</span>') =>
  `<drag-item id="${name}">${handle}<span>${name}</span></drag-item>`;

describe('a row that is cloned', () => {
  async function addCloneTo(container) {
    const row = $('#Apples').cloneNode(true);
    row.id = 'Pears';
    row.lastElementChild.textContent = 'Pears';
    $(container).append(row);
    await frames();
  }

  it('gets a name of its own', async () => {
    await fixture(list('L', 'handle=".h"', fruit('Apples')));
    await addCloneTo('#L');
    expect($$('.h').map(({ ariaLabel }) => ariaLabel)).to.eql(['Move Apples', 'Move Pears']);
  });

  it('keeps the name that its author wrote', async () => {
    await fixture(list('L', 'handle=".h"', fruit('Apples', '<span class="h" aria-label="Sort">⠿</span>')));
    await addCloneTo('#L');
    expect($('#Pears .h').ariaLabel).to.equal('Sort');
  });

  for (const attributes of ['', 'handle=".h" readonly']) {
    it(`has its handle as it was written, in <sortable-list ${attributes}>`, async () => {
      const handle = '<i class="h" aria-hidden="true">⠿</i>';
      await fixture(list('L', 'handle=".h"', fruit('Apples', handle)) + list('M', attributes));
      await addCloneTo('#M');
      expect($('#Pears .h').outerHTML).to.equal(handle);
    });
  }
});

it('existing markup that is written back as HTML can still be locked', async () => {
  const wrapper = await fixture(list('L', 'items="li"', '<ul><li>A</li></ul>'));
  wrapper.setHTMLUnsafe(wrapper.innerHTML);
  await frames();
  expect($('li').tabIndex).to.equal(0);
  $('#L').readonly = true;
  await frames();
  expect($('li').outerHTML).to.equal('<li>A</li>');
});

for (const [name, morph] of Object.entries({ morphdom, Turbo: morphElements })) {
  describe(`after a morph by ${name}`, () => {
    /** Gives a function that morphs the page, or one element, back to the markup that the server sent. */
    async function showPage(html) {
      await fixture(`<main>${html}</main>`, LOOKS);
      return async (selector = 'main') => {
        const sent = new DOMParser().parseFromString(`<main>${html}</main>`, 'text/html');
        morph($(selector), $(selector, sent));
        await frames();
      };
    }

    it('roles and states are back, also far down a long list', async () => {
      const patch = await showPage(list('L', 'max="100"', numbered(100)) + zone('Z', ''));
      await patch();
      expect(['#L', '#n0', '#n70', '#Z'].map((id) => $(id).role)).to.eql(['list', 'listitem', 'listitem', 'group']);
      expect([$('#L').hasAttribute('full'), $('#Z').hasAttribute('empty')]).to.eql([true, true]);
      await patch('#n1');
      expect($('#n1').role).to.equal('listitem');
    });

    for (const [kind, html] of Object.entries({
      handles: list('L', 'handle=".h"', fruit('a') + fruit('b')),
      'existing markup': list('L', 'items="li"', '<ul><li id="a">A</li><li id="b">B</li></ul>'),
    })) {
      it(`${kind} keep the focus, and move by keys`, async () => {
        const patch = await showPage(html);
        const control = $('#a[drag-handle], #a [drag-handle]');
        control.focus();
        const before = control.cloneNode(true);
        await patch();
        expect(control.isEqualNode(before)).to.equal(true);
        expect(deepActiveElement() === control).to.equal(true);
        await keyboard.press('Space', 'ArrowDown', 'Space');
        expect($('#L').value).to.eql(['b', 'a']);
      });
    }

    it('a free item keeps its offset and its handle', async () => {
      const patch = await showPage(
        `<drag-item id="a" x="100" y="60" handle="b" style="width: 80px; translate: 5px"><b>=</b></drag-item>
        <drag-item id="b" x="30">B</drag-item><div id="plain">Plain</div>`,
      );
      new DragController($('#plain'));
      await patch();
      expect([rectOf('#a').x, rectOf('#a').y, rectOf('#b').x]).to.eql([105, 60, 30]);
      expect([$('b').tabIndex, $('#plain').tabIndex]).to.eql([0, 0]);
    });
  });
}

describe('an item that is dropped in an empty list', () => {
  const layoutOf = (selector) =>
    [...$(selector).childNodes].map((node) => node.id ?? node.data.trim()).filter((name) => name !== '');

  for (const [start, end] of [
    ['[', ']'],
    ['ko foreach: rows', '/ko'],
    ['[if BLOCK]><![endif]', '[if ENDBLOCK]><![endif]'],
  ]) {
    it(`lands between <!--${start}--> and its end`, async () => {
      const content = `<!--${start}--><b id="title">Done</b><!--${end}--> <!--${start}--> <!--${end}--><p id="foot">Add</p>`;
      await fixture(list('L', 'group="g"', items('ab')) + list('M', 'group="g"', content), LOOKS);
      await mouse.drag('#a', '#M');
      expect(layoutOf('#M')).to.eql([start, 'title', end, start, 'a', end, 'foot']);
    });
  }

  it('lands between empty text nodes, in a wrapper', async () => {
    await fixture(
      list('L', 'group="g" items="li"', '<ul><li id="a">A</li></ul>') + list('M', 'group="g" items="li"', '<ul></ul>'),
      LOOKS,
    );
    const [start, end] = [new Text(), new Text()];
    $('#M ul').append(start, end);
    await mouse.drag('#a', '#M');
    expect($('#a').previousSibling === start && $('#a').nextSibling === end).to.equal(true);
  });

  it('lands where the items used to be', async () => {
    await fixture(
      list('L', 'group="g"', items('ab')) + list('M', 'group="g"', `${items('x')}<!--anchor--><p id="foot">Add</p>`),
      LOOKS,
    );
    await mouse.drag('#x', at('#a', 0.5, 0.2));
    await mouse.drag('#b', '#M');
    expect([orderOf('#L'), layoutOf('#M')]).to.eql([
      ['x', 'a'],
      ['b', 'anchor', 'foot'],
    ]);
  });
});
