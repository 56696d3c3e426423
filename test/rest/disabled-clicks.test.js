// A list is a form control, and a disabled one would keep the clicks inside it from the page.
import 'dragwell';
import { list } from '../access/support.js';
import { $, expect, fixture, frames, keyboard, logEvents, mouse } from '../support/index.js';

const ROW = `<drag-item><span id="text">Text</span> <button id="open">Open</button> <a id="link" href="#followed">Link</a>
  <input id="box" type="checkbox"></drag-item>`;

/** What a delegated listener is told. */
function delegate(root, ...types) {
  const heard = [];
  for (const type of types) root.addEventListener(type, (event) => heard.push(`${type} ${event.target.id}`));
  return heard;
}

describe('in a disabled list', () => {
  it('each listener, inside or around it, hears a button once', async () => {
    const wrapper = await fixture(list('L', 'disabled', ROW));
    const heard = [$('#open'), $('#L'), wrapper].map((each) => delegate(each, 'mousedown', 'mouseup', 'click'));
    await mouse.click('#open');
    $('#open').focus();
    await keyboard.press('Enter');
    expect(heard).to.eql(Array(3).fill(['mousedown open', 'mouseup open', 'click open', 'click open']));
  });

  it('the event has its path, its position and its keys', async () => {
    const wrapper = await fixture(list('L', 'disabled', ROW));
    let told;
    wrapper.onclick = (event) => (told = [event.composedPath()[0].id, event.clientX, event.shiftKey]);
    await keyboard.holding('Shift', () => mouse.click({ x: 10, y: 10 }));
    expect(told).to.eql(['text', 10, true]);
  });

  it('a checkbox is ticked once, and a listener around the list can keep a link from being followed', async () => {
    const wrapper = await fixture(list('L', 'disabled', ROW));
    await mouse.click('#box');
    wrapper.onclick = (event) => event.preventDefault();
    await mouse.click('#link');
    expect([$('#box').checked, location.hash]).to.eql([true, '']);
  });

  it('a click that is stopped inside goes no further', async () => {
    const heard = delegate(await fixture(list('L', 'disabled', ROW)), 'click');
    $('#open').onclick = (event) => event.stopPropagation();
    await mouse.click('#open');
    expect(heard).to.eql([]);
  });

  it('that is in a component, the page is told of the component', async () => {
    const wrapper = await fixture(
      `<div id="host"><template shadowrootmode="open">${list('L', 'disabled', ROW)}</template></div>`,
    );
    const heard = [$('#host').shadowRoot, wrapper].map((each) => delegate(each, 'click'));
    await mouse.click($('#open', $('#host').shadowRoot));
    expect(heard).to.eql([['click open'], ['click host']]);
  });
});

it('nested lists in a fieldset pass a click on once, whether or not it is disabled', async () => {
  await fixture(`<fieldset>${list('Outer', '', `<drag-item>${list('L', '', ROW)}</drag-item>`)}</fieldset>`);
  const log = logEvents(['click']);
  for (const isDisabled of [true, false]) {
    $('fieldset').disabled = isDisabled;
    await frames();
    await mouse.click('#text');
  }
  expect(log.map(({ target }) => target.id)).to.eql(['text', 'text']);
});
