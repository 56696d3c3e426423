import 'dragwell/plugins/spring';
import {
  $,
  $$,
  at,
  captureWarnings,
  deepActiveElement,
  dragFiles,
  expect,
  itInChromium,
  keyboard,
  logEvents,
  mouse,
  settled,
  sleep,
  touch,
  until,
} from '../support/index.js';
import { controlClick, controlOf, focusedId, list, listenToSpeech, orders, runApp, show } from './board/index.js';

const QUICK = 'drag-spring="120"';
const NEVER = 'drag-spring="60s"';
/** Well past the quick wait. */
const LONG = 400;

const archive = (spring = QUICK, attributes = '') => `${list('L', `group="g" ${attributes}`, 'abc')}
  <details id="D"><summary id="S" ${spring}>Archive</summary>${list('M', `group="g" ${attributes}`, 'xy')}</details>`;

async function showTabs(spring = QUICK, attributes = '') {
  const tabs = ['L', 'M', 'N'].map(
    (id, i) => `<button role="tab" id="t${id}" aria-selected="${!i}" ${spring}>Day ${id}</button>`,
  );
  const panels =
    list('L', `group="g" ${attributes}`, 'abc') +
    list('M', 'group="g" hidden', 'x') +
    list('N', 'group="g" hidden', 'y');
  await show(`<div><div role="tablist">${tabs.join('')}</div>${panels}</div>`);
  $('[role=tablist]').addEventListener('click', ({ target }) => {
    for (const tab of $$('[role=tab]')) {
      tab.ariaSelected = String(tab === target);
      $(`#${tab.id[1]}`).hidden = tab !== target;
    }
  });
}

/** Jump there: on the way in, a gap would open and push the end away. */
const endOf = (list) => at(list, 0.5, 0.85);

function clicksOn(selector) {
  const clicks = [];
  $(selector).addEventListener('click', () => clicks.push(performance.now()));
  return clicks;
}

async function pickUp(item, ...keys) {
  controlOf(item).focus();
  await keyboard.press('Space', ...keys);
}

function placeButtons(root = document) {
  return $$('*', root).flatMap((element) => {
    if (element.matches('[drag-places]')) return $$('button', element.shadowRoot);
    return element.shadowRoot ? placeButtons(element.shadowRoot) : [];
  });
}

describe('spring, by pointer', () => {
  it('opens after 600 ms, is marked meanwhile, and takes the drop', async () => {
    await show(archive('drag-spring', 'undoable'));
    const clicks = clicksOn('#S');
    await mouse.carry('#a', '#b');
    const start = performance.now();
    await mouse.move('#S');
    await until(() => $('#S').hasAttribute('over'));
    await until(() => $('#D').open);
    expect(clicks[0] - start).to.be.at.least(595);
    await mouse.move(endOf('#M'));
    await mouse.drop();
    expect([orders(), clicks.length, $('#S').getAttributeNames()]).to.eql(['bc xya', 1, ['id', 'drag-spring']]);
    await keyboard.press('Control+z');
    expect(orders()).to.equal('abc xy');
  });

  it('clicks once for each visit, even if the click renders it anew', async () => {
    await show(`${list('L', '', 'ab')}<p><button data-drag-spring="120ms">Next week</button></p>`);
    const clicks = clicksOn('p');
    $('p').addEventListener('click', ({ target }) => target.replaceWith(target.cloneNode(true)));
    await mouse.carry('#a', 'p button');
    await until(() => clicks.length === 1);
    await mouse.glideBy(6, 0);
    await sleep(LONG);
    expect(clicks).to.have.length(1);
    await mouse.glide('#b');
    await mouse.glide('p button');
    await until(() => clicks.length === 2);
  });

  it('clicks nothing that the drag has left, or after its end', async () => {
    await show(archive('drag-spring="900"'));
    await mouse.carry('#a', '#S');
    await mouse.move('#b');
    await sleep(1000);
    await mouse.flick('#b', '#S');
    await sleep(1000);
    expect([$('#D').open, $$('[over]').length]).to.eql([false, 0]);
  });

  it('leaves alone what is open, disabled or switched off', async () => {
    await show(`${archive()}<a id="p" aria-disabled="true" ${QUICK}>Back</a><a id="q" drag-spring="false">On</a>`);
    $('#D').open = true;
    const clicks = clicksOn('.board');
    await mouse.down('#a');
    for (const spring of ['#S', '#p', '#q']) {
      await mouse.glide(spring);
      await sleep(spring === '#q' ? 800 : LONG);
    }
    expect([clicks.length, $('#D').open]).to.eql([0, true]);
  });

  it('carries a selection to another tab, while its own list is hidden', async () => {
    await showTabs(QUICK, 'multiple');
    await controlClick('#a', '#c');
    await mouse.carry('#a', '#tN');
    await until(() => !$('#N').hidden);
    await mouse.move(endOf('#N'));
    await mouse.drop();
    expect(orders()).to.equal('b x yac');
  });

  it('works for a controlling app, turned and from right to left', async () => {
    await show(
      archive(QUICK, 'controlled'),
      '.board { direction: rtl; transform: scale(.7) rotate(8deg); margin-top: 90px }',
    );
    runApp();
    await mouse.carry('#a', '#S');
    await until(() => $('#D').open);
    await mouse.move(endOf('#M'));
    await mouse.drop();
    expect(orders()).to.equal('bc xya');
  });

  it('is found in a shadow root, by a free item on a page with no list', async () => {
    await show(
      `<drag-item id="a">a</drag-item><p><template shadowrootmode="open"><button ${QUICK}>Open</button></template></p>`,
    );
    const clicks = clicksOn('p');
    await mouse.carry('#a', $('button', $('p').shadowRoot));
    await until(() => clicks.length === 1);
  });

  it('warns of a time that it cannot read, and waits as usual', async () => {
    const warnings = captureWarnings();
    await show(archive('drag-spring="soon"'));
    await mouse.carry('#a', '#S');
    await until(() => $('#D').open);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('drag-spring="soon"');
  });

  itInChromium('opens under a finger', async () => {
    await showTabs();
    await touch.hold('#a');
    await touch.glide('#tM');
    await until(() => !$('#M').hidden);
    await touch.glide(endOf('#M'));
    await touch.drop();
    expect(orders()).to.equal('bc xa y');
  });

  itInChromium('opens under files from outside, unless they leave first', async () => {
    await show(archive('drag-spring="700"'));
    const files = await dragFiles({ 'a.txt': 'a' });
    await files.over('#S');
    await files.cancel();
    await sleep(800);
    expect([$('#D').open, $('#S').hasAttribute('over')]).to.eql([false, false]);
    await files.over('#S');
    await until(() => $('#D').open);
  });
});

describe('spring, for a picked-up item', () => {
  it('is a stop for Tab, and opens after the wait', async () => {
    const heard = listenToSpeech();
    await show(archive('drag-spring="900"'));
    await pickUp('#a', 'Tab');
    expect(getComputedStyle($('#S')).outlineStyle).to.equal('solid');
    await heard('a, on Archive, which opens if you wait.');
    await heard('Opened Archive. Press Tab to go on.');
    await keyboard.press('Tab', 'ArrowUp', 'Space');
    await settled();
    expect([orders(), focusedId(), $('#S').hasAttribute('style')]).to.eql(['bc xay', 'a', false]);
  });

  it('passes one tab, opens the next with Enter, and goes from there to its panel', async () => {
    await showTabs(NEVER);
    await pickUp('#a', 'Tab', 'Tab', 'Shift+Tab', 'Enter');
    expect($$('sortable-list').map(({ hidden }) => hidden)).to.eql([true, false, true]);
    await keyboard.press('Tab', 'Tab');
    expect($('#tN').hasAttribute('over')).to.equal(true);
    await keyboard.press('Enter', 'Tab', 'Enter');
    await settled();
    expect([orders(), focusedId()]).to.eql(['bc x ya', 'a']);
  });

  for (const [direction, out, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`is reached and left by the arrows, ${direction}`, async () => {
      await show(archive(NEVER), `.board { direction: ${direction} }`);
      await pickUp('#a', out);
      expect($('#S').hasAttribute('over')).to.equal(true);
      await keyboard.press(back, 'ArrowDown', 'Space');
      expect([orders(), $('#D').open]).to.eql(['bac xy', false]);
    });
  }

  it('is not reached by arrows that run past the end of the list', async () => {
    await show(archive(NEVER), '.board { flex-direction: column }');
    await pickUp('#a', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Space');
    expect([orders(), $('#D').open]).to.eql(['bca xy', false]);
  });

  it('stops waiting on Escape', async () => {
    await show(archive('drag-spring="900"'));
    await pickUp('#a', 'Tab', 'Escape');
    await sleep(1000);
    expect([$('#D').open, $$('[over], [dragging]').length]).to.eql([false, 0]);
  });

  it('opens under a free item that the arrows carry there', async () => {
    await show(
      `<drag-item id="a" step="100" style="width: 80px">a</drag-item><button id="S" ${QUICK} style="width: 80px; height: 40px">Open</button>`,
    );
    const clicks = clicksOn('#S');
    await pickUp('#a', 'ArrowRight');
    await until(() => clicks.length === 1);
  });

  it('opens at a single click, and the next click places the item', async () => {
    await showTabs(NEVER, 'grip');
    const log = logEvents(['drag-end']);
    await mouse.click(controlOf('#a'));
    await mouse.click('#tM');
    expect([$('#M').hidden, log.length]).to.eql([false, 0]);
    await mouse.click(at('#x', 0.5, 0.2));
    await settled();
    expect(orders()).to.equal('bc ax y');
  });

  it('gives a screen reader a button, and then the buttons of what it has opened', async () => {
    await showTabs(NEVER);
    await pickUp('#a');
    const opens = placeButtons().filter(({ textContent }) => textContent.startsWith('Open'));
    expect(opens.map(({ textContent }) => textContent)).to.eql(['Open Day M', 'Open Day N']);
    opens[1].focus();
    await keyboard.press('Enter');
    await until(() => deepActiveElement().textContent === 'Place before y');
    await keyboard.press('Enter');
    await settled();
    expect([orders(), placeButtons().length]).to.eql(['bc x ay', 0]);
  });
});
