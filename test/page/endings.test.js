import 'dragwell';
import { above, below, board, expectAtRest, expectToSort, isDragging, order } from '../input/board.js';
import { $, at, expect, keyboard, logEvents, mouse, offset, until } from '../support/index.js';

const INPUTS = {
  'a held item': () => mouse.carry('#a', above('#y')),
  async 'a picked item'() {
    $('#a').shadowRoot.querySelector('button').focus();
    await keyboard.press('Space', 'ArrowDown');
  },
};

/** Each way to end the drag of `#a`, with the order of its list afterwards. */
const ENDS = {
  Escape: [() => keyboard.press('Escape')],
  'item.cancel()': [() => $('#a').cancel()],
  'list.cancel()': [() => $('#L').cancel()],
  'the window loses focus': [() => $('iframe').contentWindow.focus()],
  'the item is removed': [() => $('#a').remove(), 'bcd'],
  'the list is emptied': [() => $('#L').replaceChildren(), ''],
  'the list is removed': [() => $('#L').remove()],
  'the item is disabled': [() => ($('#a').disabled = true)],
  'the item is pinned': [() => ($('#a').pinned = true)],
  'the list is disabled': [() => ($('#L').disabled = true)],
  'the list becomes read-only': [() => ($('#L').readonly = true)],
  'the item is hidden': [() => ($('#a').hidden = true)],
  'the page moves the item to another list': [() => $('#N').append($('#a')), 'bcd'],
};

describe('every drag ends, once and cleanly', () => {
  for (const [input, begin] of Object.entries(INPUTS)) {
    for (const [name, [end, expected = 'abcd']] of Object.entries(ENDS)) {
      it(`${input}: ${name}`, async () => {
        await board({ after: '<sortable-list id="N"></sortable-list><iframe width="20"></iframe>', css: '.gone { display: none }' });
        const [item, list, log] = [$('#a'), $('#L'), logEvents()];
        await begin();
        expect(isDragging()).to.equal(true);
        await end();
        await until(() => log.last('drag-end'));
        if (mouse.pressed.size) await mouse.move(offset(mouse.position, 0, 30)).then(() => mouse.up());
        expect([order(list), order('#M')]).to.eql([expected, 'xy']);
        expect(log.types('drag-move', 'drag-over', 'drag-enter', 'drag-leave')).to.eql(['drag-start', 'drag-end']);
        expect(log.at(-1).detail.canceled).to.equal(true);
        await expectAtRest(item, list);
      });
    }
  }

  it('when the capture is lost', async () => {
    await board();
    const [log, presses] = [logEvents(['drag-end']), logEvents(['pointerdown'])];
    await mouse.carry('#a', above('#y'));
    $('#b').setPointerCapture(presses[0].event.pointerId);
    await mouse.glideBy(0, 10);
    expect(log.map(({ detail }) => detail.canceled)).to.eql([true]);
    await mouse.up();
    await expectAtRest();
    await expectToSort();
  });

  it('over a frame, and outside every list', async () => {
    await board({ after: '<iframe srcdoc="Other"></iframe>' });
    await mouse.drag('#a', 'iframe');
    expect(order()).to.equal('abcd');
    await expectAtRest();
    await expectToSort();
  });

  it('when the frame that holds the list is removed', async () => {
    await board({ after: '<iframe></iframe>' });
    const [item, list] = [$('#a'), $('#L')];
    $('iframe').contentDocument.body.append(list);
    let ends = 0;
    list.addEventListener('drag-end', () => ends++);
    await mouse.carry(item, offset(item, 0, 30));
    expect(item.hasAttribute('dragging')).to.equal(true);
    $('iframe').remove();
    await until(() => !item.hasAttribute('dragging'));
    await mouse.up();
    expect(ends).to.be.below(2);
    await expectToSort();
    await expectAtRest(list);
  });

  it('tells the nearest place that is still in the page', async () => {
    await board();
    const log = logEvents(['drag-end']);
    await mouse.carry('#a', above('#y'));
    $('#L').remove();
    await mouse.up();
    expect(log.map(({ target }) => target.localName)).to.eql(['main']);
  });

  it('keeps Escape from a dialog around the list', async () => {
    await board({ after: '<dialog></dialog>' });
    $('dialog').append($('#L'));
    $('dialog').showModal();
    await mouse.carry('#a', below('#c'));
    await keyboard.press('Escape');
    expect([$('dialog').open, isDragging(), order()]).to.eql([true, false, 'abcd']);
  });
});

describe('a new drag while the last one settles', () => {
  for (const [name, id, expected] of [['the same item', '#a', 'bcda'], ['another item', '#b', 'cadb']]) {
    it(`takes ${name}`, async () => {
      await board({ css: 'main { --drag-duration: 60s; --drag-easing: steps(1, end) } #b, #c, #d { --drag-duration: 0s }' });
      const [log, end] = [logEvents(['drag-start', 'drag-end']), below('#d')];
      await mouse.carry('#a', offset(below('#c'), 10, 0));
      await mouse.up();
      expect($('#a').hasAttribute('settling')).to.equal(true);
      const before = at(id);
      await mouse.carry(before, offset(before, 0, 6));
      expect(at(id)).to.eql(offset(before, 0, 6));
      $('main').style.setProperty('--drag-duration', '0s');
      await mouse.glide(end);
      await mouse.drop();
      expect([order(), log.types()]).to.eql([expected, ['drag-start', 'drag-end', 'drag-start', 'drag-end']]);
      await expectAtRest();
    });
  }
});
