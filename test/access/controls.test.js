// Roles, names and the one move control of each item.
import 'dragwell';
import { $, $$, at, deepActiveElement, expect, fixture, frames, keyboard, logEvents, mouse, orderOf, rectOf, settled, until } from '../support/index.js';
import { LOOKS, controlOf, expectFocusOn, expectOrders, items, list, numbered, pickByClick, pressOn, usePlaceButton } from './support.js';

const START = '<input id="start">';

/** The names of the next stops of Tab. */
async function tabStops(count, key = 'Tab') {
  const names = [];
  while (names.length < count) {
    await keyboard.press(key);
    const { ariaLabel, id } = deepActiveElement();
    names.push(ariaLabel ?? id);
  }
  return names;
}

describe('roles', () => {
  it('make a list of list items, unless the author chose others', async () => {
    await fixture(list('List', '', items('ab', { b: 'role="separator"' })) + list('Own', 'role="toolbar"', items('x')) + items('f'));
    expect(['#List', '#a', '#b', '#Own', '#x', '#f'].map((id) => $(id).getAttribute('role'))).to.eql(['list', 'listitem', 'separator', 'toolbar', null, null]);
  });

  it('are not put on existing markup', async () => {
    await fixture(list('List', 'items="li"', '<ul><li id="a">A</li></ul>'));
    expect($$('[role]', $('#List').parentNode)).to.eql([]);
  });
});

describe('the kit’s button', () => {
  it('comes before the content in the tab order, and only where the item can move', async () => {
    const content = `<drag-item label="One"><input id="one"></drag-item>${items('bcd', { b: 'disabled', c: 'pinned' })}`;
    await fixture(`${START}${list('List', '', content)}${list('Locked', 'readonly', items('x'))}<input id="end">`);
    $('#start').focus();
    expect(await tabStops(4)).to.eql(['Move One', 'one', 'Move D', 'end']);
  });

  it('is seen, and can be clicked, only with keyboard focus', async () => {
    await fixture(START + list('List', '', items('ab')), LOOKS);
    const button = controlOf('#a');
    await mouse.click(button);
    expect([getComputedStyle(button).opacity, $('#a').hasAttribute('dragging')]).to.eql(['0', false]);
    $('#start').focus();
    await keyboard.press('Tab');
    expect(getComputedStyle(button).opacity).to.equal('1');
    await mouse.click(button);
    expect($('#a').hasAttribute('dragging')).to.equal(true);
  });

  it('is named by the label, the text or an image, and keeps up with them', async () => {
    const content = `<drag-item id="a">Wash <b>up</b> <button>Delete</button><span aria-hidden="true">★</span></drag-item>
      <drag-item id="b"><img alt="A cat"><button>Delete</button></drag-item><drag-item id="c" label="<b>{label} $&amp;">C</drag-item>`;
    await fixture(list('List', '', content));
    const names = () => ['#a', '#b', '#c'].map((id) => controlOf(id).ariaLabel);
    expect(names()).to.eql(['Move Wash up', 'Move A cat', 'Move <b>{label} $&']);
    $('#a').firstChild.data = 'Dry ';
    $('#c').label = 'Sea';
    await frames();
    expect(names()).to.eql(['Move Dry up', 'Move A cat', 'Move Sea']);
    expect(controlOf('#a').getAttribute('aria-description')).to.equal('Press Space to pick up.');
  });

  for (const display of ['flex', 'grid']) {
    it(`takes no part in an item’s ${display} layout`, async () => {
      const content = '<span>1</span><span>2</span>';
      await fixture(`${START}${list('List', '', `<drag-item class="card">${content}</drag-item><div class="card">${content}</div>`)}`,
        `.card { display: ${display}; grid-template-columns: 1fr 2fr; justify-content: space-between; gap: 10px }`);
      $('#start').focus();
      await keyboard.press('Tab');
      const [item, plain] = $$('.card').map((card) => [card.offsetHeight, ...$$('span', card).map((span) => rectOf(span).x)]);
      expect(item).to.eql(plain);
    });
  }

  for (const direction of ['ltr', 'rtl']) {
    it(`is a grip of 24 px beside the content, ${direction}`, async () => {
      await fixture(list('List', `grip dir="${direction}"`, '<drag-item id="a"><span id="text">A</span></drag-item>'), LOOKS);
      const [grip, text] = [rectOf(controlOf('#a')), rectOf('#text')];
      expect([grip.width, grip.height]).to.eql([24, 24]);
      expect(direction === 'ltr' ? text.left - grip.right : grip.left - text.right).to.be.within(0, 10);
    });
  }
});

describe('a handle', () => {
  const withHandles = (handle) => list('List', 'handle=".h"', [...'ab'].map((id) => `<drag-item id="${id}">${handle} Task ${id}</drag-item>`).join(''));

  for (const [kind, html, name] of [
    ['a symbol', '<span class="h">⠿</span>', 'Move Task a'],
    ['a drawing', '<svg class="h" width="24" height="24"><rect width="24" height="24"/></svg>', 'Move Task a'],
    ['a hidden glyph of an icon font', '<i class="h" aria-hidden="true">drag_indicator</i>', 'Move Task a'],
    ['a button with words', '<button class="h">Move</button>', null],
    ['a button with a name', '<button class="h" aria-label="Sort">⠿</button>', 'Sort'],
  ]) {
    it(`that is ${kind} is the one control, named, for keys and clicks`, async () => {
      await fixture(`<form>${START}${withHandles(html)}</form>`, LOOKS);
      $('form').onsubmit = () => expect.fail('the form was submitted');
      const handle = $('#a .h');
      $('#start').focus();
      await keyboard.press('Tab', 'Tab', 'Shift+Tab');
      expect(deepActiveElement()).to.equal(handle);
      expect(handle.matches('button, [role=button]') && !handle.matches('[aria-hidden=true]')).to.equal(true);
      expect(handle.ariaLabel).to.equal(name);
      await keyboard.press('Enter', 'ArrowDown', 'Enter');
      await settled();
      expectOrders({ List: 'ba' });
      await pickByClick('#a');
      await mouse.click(at('#b', 0.7, 0.2));
      expectOrders({ List: 'ab' });
      expectFocusOn('#a');
    });
  }

  it('that is a title stays a heading, and is part of the label', async () => {
    await fixture(withHandles('<h3 class="h">Today</h3>'));
    expect([$('#a .h').role, $('#a .h').tabIndex, $('#a').label]).to.eql([null, 0, 'Today Task a']);
  });

  it('picks up by a click even if it is the second one', async () => {
    await fixture(withHandles('<span class="h">⠿</span><span class="h second">⠿</span>'), LOOKS);
    await mouse.click('#a .second');
    expect($('#a').hasAttribute('dragging')).to.equal(true);
  });

  it('is given back as it was when it stops being one', async () => {
    await fixture(withHandles('<i class="h" aria-hidden="true">⠿</i>'));
    $('#List').handle = null;
    await frames();
    expect($('#a .h').outerHTML).to.equal('<i class="h" aria-hidden="true">⠿</i>');
    expect(controlOf('#a').ariaLabel).to.equal('Move Task a');
  });
});

describe('existing markup', () => {
  const bullets = list('List', 'items="li"', '<ul><li id="a">A <a id="link" href="#followed">link</a></li><li id="b">B</li><li id="c">C</li></ul>');
  afterEach(() => history.replaceState(null, '', location.href.split('#')[0]));

  it('is focusable itself, and moves by keys, clicks and place buttons', async () => {
    await fixture(START + bullets, LOOKS);
    $('#start').focus();
    await keyboard.press('Tab', 'Space', 'ArrowDown', 'Space');
    await settled();
    expect(orderOf('ul')).to.eql(['b', 'a', 'c']);
    await mouse.click(at('#c', 0.8));
    await mouse.click(at('#b', 0.8, 0.2));
    await settled();
    expect(orderOf('ul')).to.eql(['c', 'b', 'a']);
    await pressOn('#a', 'Enter');
    await usePlaceButton('#a', 'Place before C');
    expect(orderOf('ul')).to.eql(['a', 'c', 'b']);
    expectFocusOn('#a');
  });

  it('leaves a link inside its click and its Enter', async () => {
    await fixture(bullets, LOOKS);
    const log = logEvents(['drag-start', 'click']);
    await mouse.click('#link');
    $('#link').focus();
    await keyboard.press('Enter');
    expect([log.types(), location.hash]).to.eql([['click', 'click'], '#followed']);
  });

  it('that is a link moves on Space and is followed on Enter', async () => {
    await fixture(list('List', 'items="a"', '<a id="a" href="#a">A</a> <a id="b" href="#b">B</a>'), LOOKS);
    await pressOn('#a', 'Space', 'ArrowRight', 'Enter');
    expect([orderOf('#List'), location.hash]).to.eql([['b', 'a'], '']);
    await keyboard.press('Enter');
    expect(location.hash).to.equal('#a');
  });

  it('in a table keeps its cells as cells', async () => {
    const rows = [...'abc'].map((id) => `<tr id="${id}"><td class="h">⠿</td><td>Row ${id}</td></tr>`).join('');
    await fixture(list('List', 'items="tr" handle=".h"', `<table><tbody>${rows}</tbody></table>`), LOOKS);
    expect([$('#a .h').role, $('#a .h').ariaLabel]).to.eql([null, 'Move Row a']);
    await pressOn('#a', 'Enter');
    await usePlaceButton('#a', 'Place before Row c');
    expect(orderOf('tbody')).to.eql(['b', 'a', 'c']);
    expectFocusOn('#a');
  });
});

describe('a long list', () => {
  beforeEach(() => fixture(`${list('List', 'style="height: 200px; overflow: auto"', numbered(1000))}<input id="end">`, LOOKS));

  it('has buttons only where they are needed, yet Tab misses none', async () => {
    expect($$('drag-item').filter(controlOf).length).to.be.below(60);
    $('#end').focus();
    expect(await tabStops(12, 'Shift+Tab')).to.eql(Array.from({ length: 12 }, (_, back) => `Move Row ${999 - back}`));
    controlOf('#n0').focus();
    expect(await tabStops(12)).to.eql(Array.from({ length: 12 }, (_, step) => `Move Row ${step + 1}`));
  });

  it('gives buttons to the items that scroll into view, and offers the places around them', async () => {
    $('#n500').scrollIntoView();
    await until(() => controlOf('#n502'));
    await pressOn('#n502', 'Enter');
    await usePlaceButton('#n502', 'Place before Row 600');
    expect(orderOf('#List').indexOf('n502')).to.equal(599);
    expectFocusOn('#n502');
    expect(rectOf('#n502').top).to.be.within(-1, 161);
    expect(await tabStops(1)).to.eql(['Move Row 600']);
  });
});

it('a long list gives buttons to the items in view when it is first shown', async () => {
  await fixture(`<div id="tab" hidden>${list('Tall', '', numbered(1000))}</div>`, '#Tall drag-item { height: 20px }');
  await frames(2);
  expect(controlOf('#n22')).not.to.exist;
  $('#tab').hidden = false;
  await until(() => controlOf('#n22'));
});
