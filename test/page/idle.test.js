import 'dragwell';
import { CSS, below, board, items } from '../input/board.js';
import { $, expect, fixture, keyboard, mouse, onCleanup, sleep, until } from '../support/index.js';

const pause = window.setTimeout.bind(window);

function spyOn(owner, name, note) {
  const original = owner[name];
  owner[name] = function (...parts) {
    note(this, ...parts);
    return original.apply(this, parts);
  };
  onCleanup(() => (owner[name] = original));
}

/** Waits for a stretch in which nothing asks for a timer or a frame. The kit's longest wait is shorter. */
async function expectToFallSilent() {
  let requests = 0;
  for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) spyOn(window, name, () => requests++);
  await until(async () => {
    requests = 0;
    await new Promise((resolve) => pause(resolve, 300));
    return !requests;
  }, 'the timers and frames to stop', 3000);
  expect(document.getAnimations()).to.eql([]);
}

/** Gives a function that lists the listeners added since, and not taken away by their signal. */
function watchListeners() {
  const added = [];
  spyOn(EventTarget.prototype, 'addEventListener', (target, type, listener, options) => {
    const isKnown = added.some((each) => each.target === target && each.type === type && each.listener === listener && !each.signal);
    const isOnPage = !target || target === window || target instanceof Node;
    if (isOnPage && !isKnown && !options?.once) added.push({ target, type, listener, signal: options?.signal });
  });
  return () => added.filter(({ signal }) => !signal?.aborted).map(({ type }) => type);
}

describe('an idle page', () => {
  const AFTER = {
    loading: () => {},
    'a click': () => mouse.click('#a'),
    'a drop': () => mouse.drag('#a', below('#x')),
    async 'Escape, with the button still down'() {
      await mouse.carry('#a', below('#x'));
      await keyboard.press('Escape');
    },
    async 'a drop that a controlled app never renders'() {
      $('#L').controlled = true;
      await mouse.drag('#a', below('#x'));
    },
    async 'a drop by keys'() {
      $('#a').shadowRoot.querySelector('button').focus();
      await keyboard.press('Enter', 'ArrowDown', 'Enter');
    },
  };
  for (const [name, act] of Object.entries(AFTER)) {
    it(`asks for no timer or frame after ${name}`, async () => {
      await board();
      await act();
      await expectToFallSilent();
    });
  }

  it('has as many listeners for 400 items as for 50, but for the one that lets a touch drag a free item', async () => {
    const many = (count) => `<sortable-list grip>${items('a'.repeat(count))}</sortable-list>${items('b'.repeat(count))}`;
    await fixture(many(50), CSS);
    const listeners = watchListeners();
    await fixture(many(50));
    const few = listeners().length;
    await fixture(many(400));
    expect(listeners().length - few - 400).to.be.at.most(few - 50);
  });

  it('keeps no listener of a drag', async () => {
    await board();
    await mouse.drag('#b', below('#c'));
    const listeners = watchListeners();
    await mouse.drag('#a', below('#x'));
    await mouse.click('#b');
    await until(() => expect(listeners().join()).to.equal(''), 'the listeners to go');
  });

  it('measures nothing when the mouse passes over it', async () => {
    await board();
    const end = below('#y');
    await sleep(50);
    let reads = 0;
    spyOn(Element.prototype, 'getBoundingClientRect', () => reads++);
    await mouse.glide(end);
    expect(reads).to.equal(0);
  });
});
