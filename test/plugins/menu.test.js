import 'dragwell/plugins/combine';
import 'dragwell/plugins/menu';
import 'dragwell/plugins/resize';
import 'dragwell/plugins/spring';
import 'dragwell/plugins/tiles';
import 'axe-core/axe.min.js';
import {
  $,
  $$,
  at,
  deepActiveElement,
  expect,
  frames,
  itIn,
  itInChromium,
  keyboard,
  logEvents,
  mouse,
  rectOf,
  setViewport,
  settled,
  touch,
  until,
} from '../support/index.js';
import {
  after,
  controlClick,
  controlOf,
  focusedId,
  items,
  list,
  listenToSpeech,
  openTab,
  orders,
  pair,
  runApp,
  show,
} from './board/index.js';

const ROW = 'sortable-list { display: flex; width: 400px } drag-item { width: 60px }';

const menuIn = (root = document) =>
  $$('sortable-list, drop-zone', root)
    .map((host) => host.shadowRoot.querySelector('[role=menu]'))
    .find(Boolean);
const rows = () => $$('[role=menuitem]', menuIn().shadowRoot);
const entries = () => rows().map(({ textContent }) => textContent);
const focusedText = () => deepActiveElement().textContent;

async function open(item) {
  controlOf(item).focus();
  await keyboard.press('Enter');
}

async function entriesOf(item) {
  await open(item);
  const texts = entries().join(', ').replaceAll('Move ', '');
  await keyboard.press('Escape');
  return texts;
}

async function choose(item, text) {
  await open(item);
  await mouse.click(rows().find(({ textContent }) => textContent === text));
  await settled();
}

describe('menu: its entries', () => {
  it('are those that apply', async () => {
    await show(
      pair('menu') +
        list('N', 'group="g" max="1"', 'n') +
        list('O', 'group="other"', 'o') +
        list('P', 'group="g" hidden', 'p'),
    );
    expect(await entriesOf('#a')).to.equal('down, to bottom, to M');
    expect(await entriesOf('#c')).to.equal('up, down, to top, to bottom, to M');
    expect(await entriesOf('#z')).to.equal('up, to top, to L');
  });

  for (const [text, expected] of [
    ['Move up', 'acbde xyz'],
    ['Move down', 'abdce xyz'],
    ['Move to top', 'cabde xyz'],
    ['Move to bottom', 'abdec xyz'],
    ['Move to M', 'abde xyzc'],
  ]) {
    it(`"${text}" does so, and the focus stays with the item`, async () => {
      await show(pair('menu grip'));
      await choose('#c', text);
      expect([orders(), focusedId(), menuIn()]).to.eql([expected, 'c', undefined]);
    });
  }

  for (const [css, first, expected] of [
    [ROW, 'right, to far right', 'Move right'],
    [`${ROW} .board { direction: rtl }`, 'left, to far left', 'Move left'],
    ['sortable-list { display: flex; flex-direction: column-reverse }', 'up, to top', 'Move up'],
    ['sortable-list { rotate: 90deg; margin: 60px }', 'left, to far left', 'Move left'],
  ]) {
    it(`go by what is seen: ${css}`, async () => {
      await show(list('L', 'menu', 'abc'), css);
      expect(await entriesOf('#a')).to.equal(first);
      await choose('#a', expected);
      expect(orders()).to.equal('bac');
    });
  }

  it('lead from row to row in a grid', async () => {
    await show(
      list('L', 'menu', 'abcdefghi'),
      'sortable-list { display: grid; grid-template-columns: repeat(3, 1fr) }',
    );
    expect(await entriesOf('#e')).to.equal('left, right, up, down, to top, to bottom');
    await choose('#b', 'Move down');
    expect(orders()).to.equal('acdebfghi');
  });

  it('pass over pinned and hidden items', async () => {
    await show(list('L', 'menu', 'abcde', { a: 'pinned', c: 'pinned', d: 'hidden' }));
    expect(await entriesOf('#b')).to.equal('down, to bottom');
    await choose('#b', 'Move down');
    expect(orders()).to.equal('adceb');
  });

  it('lead only elsewhere from a zone, and say so if there is nowhere', async () => {
    await show(
      `<drop-zone menu group="g" aria-label="Tray">${items('ab')}</drop-zone>${list('L', 'group="g" menu sort="none"', 'x')}${list('M', 'menu', 'm')}`,
    );
    expect(await entriesOf('#a')).to.equal('to L');
    expect(await entriesOf('#x')).to.equal('to Tray');
    await open('#m');
    expect([focusedText(), deepActiveElement().ariaDisabled]).to.eql(['Nowhere to move it', 'true']);
  });

  it('show a name as text', async () => {
    await show(pair('menu'));
    $('#M').ariaLabel = '<b>$&</b>';
    expect(await entriesOf('#a')).to.include('to <b>$&</b>');
  });

  it("serve a tree's inner lists", async () => {
    await show(
      `<sortable-list tree menu aria-label="Plan"><drag-item id="p" style="height: auto">p<sortable-list>${items('ab')}</sortable-list></drag-item></sortable-list>`,
    );
    await choose('#a', 'Move to Plan');
    expect(orders()).to.equal('pa b');
  });
});

describe('menu: the pattern', () => {
  it('is a menu button, which opens a named menu in the top layer and picks nothing up', async () => {
    await show(list('L', 'menu grip', 'abc'));
    const log = logEvents(['drag-start', 'toggle']);
    const control = controlOf('#b');
    expect([control.ariaHasPopup, control.ariaExpanded]).to.eql(['menu', 'false']);
    expect(control.getAttribute('aria-description')).to.equal('Press Space for a menu of moves.');
    control.focus();
    await keyboard.press('Space');
    expect([control.ariaExpanded, menuIn().ariaLabel, menuIn().matches(':popover-open'), focusedText()]).to.eql([
      'true',
      'Move b',
      true,
      'Move up',
    ]);
    await keyboard.press('Escape');
    expect([control.ariaExpanded, deepActiveElement(), menuIn(), log.length]).to.eql(['false', control, undefined, 0]);
  });

  it('leaves its list a valid one while it is open, and nothing behind', async () => {
    await show(list('L', 'menu grip', 'abc'));
    const nodes = [...$('#L').shadowRoot.children];
    await open('#b');
    const { violations } = await window.axe.run($('#L'), { runOnly: ['cat.aria'] });
    expect(violations.map(({ id }) => id)).to.eql([]);
    await keyboard.press('Escape');
    expect([...$('#L').shadowRoot.children]).to.have.ordered.members(nodes);
  });

  it('has its keys', async () => {
    const heard = listenToSpeech();
    await show(pair('menu'));
    await open('#b');
    const visited = [];
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown', 'End', 'Home', 't', 'b']) {
      await keyboard.press(key);
      visited.push(focusedText().replace('Move ', ''));
    }
    expect(visited).to.eql(['to M', 'up', 'down', 'to M', 'up', 'to top', 'to bottom']);
    await keyboard.press('Space');
    await heard('Dropped b, position 5 of 5 in L.');
    expect([orders(), menuIn()]).to.eql(['acdeb xyz', undefined]);
  });

  it('closes on Tab, which goes on from the control', async () => {
    await show(list('L', 'menu grip', 'abc'));
    await open('#a');
    await keyboard.press('Tab');
    expect([menuIn(), focusedId()]).to.eql([undefined, 'b']);
  });

  it('opens and closes by clicks, and its grip still drags', async () => {
    await show(list('L', 'menu grip', 'abc'));
    for (const target of [controlOf('#a'), { x: 600, y: 400 }]) {
      await mouse.click(controlOf('#a'));
      expect(entries()).to.have.length(2);
      await mouse.click(target);
      expect(menuIn()).to.equal(undefined);
    }
    await mouse.click(controlOf('#a'));
    await mouse.carry(controlOf('#a'), after('#c'));
    expect(menuIn()).to.equal(undefined);
    await mouse.drop();
    expect(orders()).to.equal('bca');
  });

  it('works in a modal dialog, which Escape then leaves open', async () => {
    await show(`<dialog>${list('L', 'menu', 'abc')}</dialog>`);
    $('dialog').showModal();
    await entriesOf('#a');
    await choose('#a', 'Move down');
    expect([orders(), $('dialog').open]).to.eql(['bac', true]);
  });

  it('works in a closed shadow root', async () => {
    await show('<div id="host"></div>');
    const root = $('#host').attachShadow({ mode: 'closed' });
    root.innerHTML = list('L', 'menu grip style="width: 200px"', 'abc');
    await frames(2);
    await mouse.click($('button', $('#a', root).shadowRoot));
    await mouse.click($('[role=menuitem]', menuIn(root).shadowRoot));
    expect(orders(root)).to.equal('bac');
  });

  it('closes when its item goes, or is scrolled out of view', async () => {
    await show(list('L', 'menu', 'abcdefgh'), '#L { height: 100px; overflow: auto }');
    await open('#a');
    $('#a').remove();
    await until(() => !menuIn());
    await open('#b');
    $('#L').scrollTop = 200;
    await until(() => !menuIn());
  });

  it('can be switched on and off, on existing markup', async () => {
    await show(
      `<sortable-list id="L" items="li" handle="button"><ul>${items('abc', {}, 'li').replaceAll('</li>', '<button>⋮</button></li>')}</ul></sortable-list>`,
    );
    const before = $('#L').innerHTML;
    $('#L').dataset.menu = '';
    await until(() => $('#c button').ariaHasPopup === 'menu');
    await mouse.click('#a button');
    await keyboard.press('Escape');
    delete $('#L').dataset.menu;
    await until(() => $('#L').innerHTML === before);
    await keyboard.press('Space');
    expect($('#a').hasAttribute('dragging')).to.equal(true);
  });
});

describe('menu: picking up', () => {
  const pickUpByKeys = async (item) => {
    await open(item);
    await keyboard.press('End', 'Space');
  };
  const placeButton = (text) =>
    $$('button', $('[drag-places]', $('#a').shadowRoot).shadowRoot).find(({ textContent }) => textContent === text);
  const FOLDER = `<drag-item id="f" combine label="f">f<drop-zone group="g" hidden></drop-zone></drag-item>`;
  const FILES = `<sortable-list menu grip group="g" aria-label="Files">${items('a')}${FOLDER}</sortable-list>`;

  it('is offered last, and only to an item that has more to reach', async () => {
    await show(FILES + list('M', 'menu', 'xy', { y: 'resizable' }));
    expect(await entriesOf('#a')).to.equal('down, to bottom, Pick up');
    expect(await entriesOf('#f')).to.equal('up, to top');
    expect(await entriesOf('#x')).to.equal('down, to bottom');
    expect(await entriesOf('#y')).to.equal('up, to top, Pick up');
  });

  it('says so, and Escape puts the item down', async () => {
    const heard = listenToSpeech();
    await show(FILES);
    const log = logEvents(['drag-start', 'drag-end']);
    await pickUpByKeys('#a');
    expect([$('#a').getAttribute('dragging'), menuIn(), focusedId()]).to.eql(['picked', undefined, 'a']);
    await keyboard.press('Escape');
    await heard('Not moved: a, position 1 of 2 in Files.');
    expect(log.map(({ type }) => type)).to.eql(['drag-start', 'drag-end']);
  });

  for (const [input, combine] of Object.entries({
    async keys() {
      await open('#a');
      await keyboard.press('End', 'Enter', 'ArrowDown', 'Enter');
    },
    async clicks() {
      await mouse.click(controlOf('#a'));
      await mouse.click(rows().at(-1));
      await mouse.click('#f');
    },
    async "a screen reader's button"() {
      await open('#a');
      rows().at(-1).click();
      placeButton('Drop onto f').click();
    },
  })) {
    it(`leads onto an item, by ${input}`, async () => {
      await show(FILES);
      await combine();
      await until(() => orders() === 'f a');
    });
  }

  it('leads through a spring, while that is closed', async () => {
    await show(
      `${list('L', 'menu group="g"', 'ab')}<details><summary drag-spring>More</summary>${list('M', 'group="g"', 'x')}</details>`,
    );
    await pickUpByKeys('#a');
    await keyboard.press('Tab', 'Enter', 'Tab', 'Enter');
    await until(() => orders() === 'b xa');
    expect(await entriesOf('#b')).to.equal('to M');
  });

  it('leads to another size', async () => {
    await show(list('L', 'menu resizable', 'ab'));
    await pickUpByKeys('#a');
    await keyboard.press('Shift+ArrowDown', 'Space');
    expect($('#a').getAttribute('height')).to.equal('65');
  });

  it("leads to a dashboard's cells, from inside it and from a list", async () => {
    await show(
      `${list('L', 'menu group="g"', 'a')}<drop-zone menu group="g" columns="3" row-height="40" aria-label="Board">${items('t')}</drop-zone>`,
    );
    expect(await entriesOf('#a')).to.equal('to Board, Pick up');
    await pickUpByKeys('#t');
    await keyboard.press('ArrowRight', 'Space');
    expect($('#t').getAttribute('column')).to.equal('2');
  });

  it("leads into a tree's childless node, but not into a leaf", async () => {
    await show(list('L', 'menu tree', 'ab', { b: 'leaf' }));
    expect(await entriesOf('#a')).to.equal('down, to bottom');
    await pickUpByKeys('#b');
    await keyboard.press('ArrowRight', 'Space');
    expect(orders()).to.equal('a b');
  });
});

describe('menu: its place and looks', () => {
  for (const css of [
    '',
    '.board { transform: scale(.6); overflow: hidden }',
    'body { zoom: 1.5 }',
    '.board { direction: rtl }',
  ]) {
    it(`lies under the control: ${css}`, async () => {
      await show(list('L', 'menu grip', 'abc'), css);
      await open('#c');
      const [menu, control] = [rectOf(menuIn()), rectOf(controlOf('#c'))];
      const side = css.includes('rtl') ? 'right' : 'left';
      expect(menu[side]).to.be.closeTo(control[side], 1);
      expect(menu.top).to.be.closeTo(control.bottom + 4, 1);
    });
  }

  it('is styled by its parts', async () => {
    await show(list('L', 'menu', 'abc'), '#L::part(menu) { padding: 9px } #L::part(menu-item) { color: red }');
    await open('#a');
    expect([getComputedStyle(menuIn()).padding, getComputedStyle(rows()[0]).color]).to.eql(['9px', 'rgb(255, 0, 0)']);
  });

  // WebKit's window is not always the active one here, and then nothing matches `:focus`.
  itIn('chromium', 'firefox')('lets the focused entry be styled', async () => {
    await show(list('L', 'menu', 'abc'), '#L::part(menu-item):focus { color: red }');
    await open('#a');
    expect(rows().map((row) => getComputedStyle(row).color)).to.eql(['rgb(255, 0, 0)', 'rgb(0, 0, 0)']);
  });

  itInChromium('fits a phone, and is worked by taps', async () => {
    await setViewport(320, 300);
    await show(pair('menu grip'));
    await touch.tap(controlOf('#z'));
    await until(menuIn);
    await keyboard.press('Escape');
    await touch.tap(controlOf('#e'));
    await until(menuIn);
    const { top, right, bottom } = rectOf(menuIn());
    expect([top >= 0, right <= 320, bottom <= rectOf(controlOf('#e')).top]).to.eql([true, true, true]);
    await touch.tap(at(rows()[1]));
    await until(() => orders() === 'eabcd xyz');
  });
});

describe('menu: with the rest of the kit', () => {
  it('moves a selection, and the move can be undone', async () => {
    await show(pair('menu multiple undoable'));
    await controlClick('#a', '#b');
    expect(await entriesOf('#b')).to.equal('down, to bottom, to M');
    await choose('#b', 'Move down');
    expect(orders()).to.equal('cabde xyz');
    await keyboard.press('Control+z');
    expect(orders()).to.equal('abcde xyz');
  });

  it('asks a controlling app', async () => {
    await show(pair('menu controlled'));
    const drops = runApp(document, { delay: 30 });
    await open('#a');
    await keyboard.press('End', 'Enter');
    await until(() => orders() === 'bcde xyza' && focusedId() === 'a');
    expect(drops.map(({ input }) => input)).to.eql(['keyboard']);
  });

  it('is refused by a listener, and says so', async () => {
    const heard = listenToSpeech();
    await show(pair('menu'));
    $('#M').addEventListener('drag-over', (event) => event.preventDefault());
    await choose('#a', 'Move to M');
    await heard('M does not take a.');
    expect([orders(), focusedId()]).to.eql(['abcde xyz', 'a']);
  });

  it('removes an item where revert says so, and the focus goes to the next', async () => {
    await show(list('L', 'menu revert="remove"', 'abc'));
    await choose('#a', 'Remove a');
    expect([orders(), focusedId()]).to.eql(['bc', 'b']);
  });

  it('swaps in a list that swaps', async () => {
    await show(list('L', 'menu sort="swap"', 'abcd'));
    await choose('#a', 'Move to bottom');
    expect(orders()).to.equal('dbca');
  });

  it('is remembered by persist', async () => {
    const key = `menu-${Math.random()}`;
    await show(list('L', `menu persist="${key}"`, 'abc'));
    await choose('#a', 'Move to bottom');
    const tab = await openTab(list('L', `persist="${key}"`, 'abc'));
    await until(() => tab.orders() === 'bca');
  });
});
