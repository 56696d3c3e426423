import { $, $$, at, deepActiveElement, expect, fixture, keyboard, logEvents, mouse, rectOf, settled, until } from '../support/index.js';
import { controlOf, listenToSpeech, pressOn } from './stage/index.js';

const CSS = `
  #tree { width: 300px; margin: 40px }
  .row { display: block; height: 40px; background: #cde }
  sortable-list sortable-list { margin-inline-start: 24px }
  ul { margin: 0; padding: 0; list-style: none }
`;

const row = (id, tag = 'span') => `<${tag} class="row" id="${id}-row">${id.toUpperCase()}</${tag}>`;
const node = (id, children, attributes = '') =>
  `<drag-item id="${id}" ${attributes}>${row(id)}${children === undefined ? '' : `<sortable-list class="branch">${children}</sortable-list>`}</drag-item>`;
const closed = (id, children) => `<drag-item id="${id}"><details>${row(id, 'summary')}<sortable-list>${children}</sortable-list></details></drag-item>`;

/** a, b(c, d), e, f */
const SAMPLE = node('a') + node('b', node('c') + node('d')) + node('e') + node('f');

const show = (nodes = SAMPLE, attributes = '', css = '', more = '') =>
  fixture(`<sortable-list id="tree" aria-label="Plan" tree ${attributes}>${nodes}</sortable-list>${more}`, CSS + css);

function outline(list = $('#tree')) {
  return list.value.map((id) => {
    const branch = $(`#${id}`).querySelector('sortable-list');
    return branch?.value.length ? `${id}(${outline(branch)})` : id;
  }).join(' ');
}

const SHARES = { before: 0.1, inside: 0.5, after: 0.9 };
const put = (id, where, other) => mouse.drag(`#${id}-row`, at(`#${other}-row`, 0.5, SHARES[where]), { steps: 8 });

describe('a tree, by pointer', () => {
  for (const [id, where, other, result] of [
    ['a', 'before', 'e', 'b(c d) a e f'], ['a', 'inside', 'e', 'b(c d) e(a) f'], ['a', 'after', 'e', 'b(c d) e a f'],
    ['f', 'before', 'c', 'a b(f c d) e'], ['f', 'inside', 'c', 'a b(c(f) d) e'], ['f', 'after', 'd', 'a b(c d f) e'],
    ['f', 'inside', 'b', 'a b(c d f) e'], ['c', 'after', 'b', 'a b(d) c e f'], ['b', 'inside', 'f', 'a e f(b(c d))'],
  ]) {
    it(`puts ${id} ${where} ${other}`, async () => {
      await show();
      await put(id, where, other);
      expect(outline()).to.equal(result);
    });
  }

  it('holds still, marks the target, and leaves the markup as it was on Escape', async () => {
    await show();
    const [markup, { top }, log] = [$('#tree').innerHTML, rectOf('#e'), logEvents()];
    await mouse.carry('#a-row', '#e-row');
    expect($$('drag-item[over]')).to.eql([$('#e')]);
    expect(log.last('drag-over').detail.target).to.equal($('#e'));
    await mouse.glide(at('#f-row', 0.5, 0.9));
    expect($$('[drag-indicator]')).to.have.length(1);
    expect(rectOf('#e').top).to.equal(top);
    await keyboard.press('Escape');
    await mouse.drop();
    expect($('#tree').innerHTML).to.equal(markup);
  });

  it('works turned and scaled', async () => {
    await show(SAMPLE, '', '#tree { transform: rotate(180deg) scale(.8) }');
    await mouse.drag('#a-row', at('#e-row', 0.5, 0.1));
    expect(outline()).to.equal('b(c d) e a f');
    await put('f', 'inside', 'c');
    expect(outline()).to.equal('b(c(f) d) e a');
  });

  it('takes a drop in an empty list of the author, and makes no second one', async () => {
    await show(node('a') + node('b', ''));
    await mouse.drag('#a-row', '#b > sortable-list');
    expect(outline()).to.equal('b(a)');
    expect($$('sortable-list', $('#b'))).to.have.length(1);
  });

  it('makes a list like its neighbours, which takes no room after an undo', async () => {
    await show(SAMPLE, 'undoable');
    await put('a', 'inside', 'e');
    expect($('#e > sortable-list').className).to.equal('branch');
    expect(deepActiveElement()).to.equal(controlOf('#a'));
    await keyboard.press('Control+z');
    await settled();
    expect([outline(), rectOf('#e').height]).to.eql(['a b(c d) e f', 40]);
    await keyboard.press('Control+Shift+z');
    await settled();
    expect([outline(), rectOf('#e').height]).to.eql(['b(c d) e(a) f', 80]);
  });

  it('never goes into itself', async () => {
    await show();
    await put('b', 'inside', 'c');
    expect(outline()).to.equal('a b(c d) e f');
    expect($('#b > sortable-list').move($('#b'))).to.equal(false);
  });

  it('counts the carried subtree against max-depth', async () => {
    await show(SAMPLE, 'max-depth="2"');
    await mouse.drag('#b-row', at('#e-row', 0.5, 0.6));
    expect(outline()).to.equal('a e b(c d) f');
    await mouse.drag('#a-row', at('#c-row', 0.5, 0.6));
    expect(outline()).to.equal('e b(c a d) f');
    await put('f', 'inside', 'e');
    expect(outline()).to.equal('e(f) b(c a d)');
    expect($('#e > sortable-list').move($('#b'))).to.equal(false);
  });

  it('puts nothing inside a leaf', async () => {
    await show(node('a') + node('b', undefined, 'leaf'));
    await mouse.drag('#a-row', at('#b-row', 0.5, 0.6));
    expect(outline()).to.equal('b a');
  });

  it('opens a closed node on hover, and closes it if the drop goes elsewhere', async () => {
    await show(node('a') + closed('b', node('c')) + closed('d', node('e')));
    await mouse.carry('#a-row', '#d-row');
    await until(() => $('#d details').open);
    await mouse.glide('#b-row');
    await until(() => $('#b details').open);
    await mouse.glide(at('#c-row', 0.5, 0.1));
    await mouse.drop();
    expect(outline()).to.equal('b(a c) d(e)');
    expect($$('details').map(({ open }) => open)).to.eql([true, false]);
  });

  it('opens by hidden and aria-expanded, unless the app does that', async () => {
    const folded = (id) => `<drag-item id="${id}" aria-expanded="false">${row(id)}<sortable-list hidden></sortable-list></drag-item>`;
    await show(node('a') + folded('b') + folded('c'));
    const log = logEvents(['node-toggle']);
    $('#c').addEventListener('node-toggle', (event) => event.preventDefault());
    await mouse.carry('#a-row', '#c-row');
    await until(() => log.last('node-toggle')?.target === $('#c'));
    expect($('#c > sortable-list').hidden).to.equal(true);
    await mouse.glide('#b-row');
    await mouse.drop();
    expect([outline(), $('#b').ariaExpanded, $('#b > sortable-list').hidden]).to.eql(['b(a) c', 'true', false]);
  });

  it('takes from outside, at any depth, only what its own list takes', async () => {
    await show(SAMPLE, 'group="g"', '', `<sortable-list group="g">${node('x')}</sortable-list><sortable-list>${node('y')}</sortable-list>`);
    await put('y', 'after', 'c');
    await put('x', 'after', 'c');
    await put('d', 'before', 'a');
    expect(outline()).to.equal('d a b(c x) e f');
  });

  it('nests existing markup', async () => {
    await show(`<ul>${[...'ab'].map((id) => `<li id="${id}">${row(id)}</li>`).join('')}</ul>`, 'items="li"');
    await put('a', 'inside', 'b');
    expect($('#b > sortable-list > ul > li').id).to.equal('a');
  });

  it('nests a selection', async () => {
    await show(SAMPLE, 'multiple');
    await keyboard.holding('Control', async () => {
      for (const id of 'af') await mouse.click(`#${id}-row`);
    });
    await put('a', 'inside', 'e');
    expect(outline()).to.equal('b(c d) e(a f)');
  });

  it('names the target to a controlling app, and leaves no list of its own', async () => {
    await show(node('a') + node('b'), 'controlled');
    $('#tree').addEventListener('drag-drop', ({ detail: { item, target } }) => setTimeout(() => {
      item.remove();
      target.insertAdjacentHTML('beforeend', `<sortable-list controlled>${node(item.id)}</sortable-list>`);
    }));
    await put('a', 'inside', 'b');
    await until(() => outline() === 'b(a)');
    expect($$('#b sortable-list, [drag-placeholder]')).to.have.length(1);
  });
});

describe('a tree, by keys and clicks', () => {
  it('changes depth with left and right, and says the level', async () => {
    const heard = listenToSpeech();
    await show();
    await pressOn('#e', 'Space');
    await heard('Picked up E, position 3 of 4 in Plan, level 1.');
    await keyboard.press('ArrowRight');
    await heard('E, position 3 of 3 in B, level 2.');
    await keyboard.press('ArrowRight');
    await heard('E, position 1 of 1 in D, level 3.');
    await keyboard.press('ArrowLeft', 'ArrowUp', 'ArrowRight', 'Space');
    await settled();
    expect(outline()).to.equal('a b(c(e) d) f');
    expect($$('#d sortable-list')).to.eql([]);
    await keyboard.press('Space', 'ArrowLeft', 'ArrowLeft', 'Escape');
    await heard('Not moved: E, position 1 of 1 in C, level 3.');
  });

  it('leaves a branch at its ends', async () => {
    await show();
    await pressOn('#c', 'Space', 'ArrowUp', 'Space');
    expect(outline()).to.equal('a c b(d) e f');
    await pressOn('#d', 'Space', 'ArrowDown', 'ArrowDown', 'Space');
    expect(outline()).to.equal('a c b e d f');
  });

  it('swaps left and right in right-to-left text', async () => {
    await show(SAMPLE, 'dir="rtl"');
    await pressOn('#f', 'Space', 'ArrowLeft', 'Space');
    await pressOn('#c', 'Space', 'ArrowRight', 'Space');
    expect(outline()).to.equal('a b(d) c e(f)');
  });

  it('opens a closed node, and stops at max-depth', async () => {
    await show(closed('a', node('b')) + node('c'), 'max-depth="2"');
    await pressOn('#c', 'Space', 'ArrowRight', 'ArrowRight', 'Space');
    expect([outline(), $('details').open]).to.eql(['a(b c)', true]);
    expect(deepActiveElement()).to.equal(controlOf('#c'));
  });

  it('goes inside a node by a click, and by a button for screen readers', async () => {
    await show(SAMPLE, 'grip');
    await mouse.click(controlOf('#a'));
    await mouse.click('#e-row');
    await settled();
    await mouse.click(controlOf('#f'));
    $$('button', $('[drag-places]', $('#f').shadowRoot).shadowRoot).find(({ textContent }) => textContent === 'Place in C').focus();
    await keyboard.press('Enter');
    await settled();
    expect(outline()).to.equal('b(c(f) d) e(a)');
  });
});
