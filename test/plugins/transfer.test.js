import { $, $$, at, describeInChromium, dragFiles, expect, fixture, frames, itIn, itInChromium, keyboard, logEvents, mouse, offset, settled, touch, until } from '../support/index.js';
import { listenToSpeech, pressOn } from './stage/index.js';

const CSS = 'sortable-list, drop-zone { width: 200px; min-height: 40px; margin: 10px } drag-item, li { height: 40px; background: #cde } ul { margin: 0 }';

const items = (ids, tag = 'drag-item') => [...ids].map((id) => `<${tag} id="${id}">Item ${id}</${tag}>`).join('');
const list = (attributes, content) => `<sortable-list ${attributes}>${content}</sortable-list>`;
const HOME = list('id="home" transfer group="Größe"', items('abc'));

const show = (html = HOME) => fixture(`${html}<textarea></textarea>`, CSS);

/** A frame with a kit of its own, which knows as little of this page as another window does. Gives its `$`. */
async function openWindow(html) {
  const frame = $('iframe', await fixture('<iframe style="position: fixed; top: 0; left: 400px; width: 400px; height: 500px; border: 0"></iframe>'));
  const loaded = new Promise((resolve) => (frame.onload = resolve));
  frame.srcdoc = `<!doctype html><style>${CSS}</style><script type="module" src="${new URL('stage/kit.js', import.meta.url)}"></script>${html}`;
  await loaded;
  await frames(2);
  return (selector) => $(selector, frame.contentDocument);
}

/** A browser's own drag wants a second move over a new element before it drops there. */
async function carry(from, to) {
  await mouse.carry(from, to);
  await mouse.glideBy(2, 0, { steps: 2 });
  await settled();
}

async function drag(from, to) {
  await carry(from, to);
  await mouse.drop();
}

// The drivers of Firefox and WebKit cannot finish a drag of the browser's own.
describeInChromium('transfer, by mouse', () => {
  it('still sorts its own list, and leaves no attribute', async () => {
    await show();
    const log = logEvents();
    await drag('#a', at('#c', 0.5, 0.8));
    expect($('#home').value).to.eql(['b', 'c', 'a']);
    expect(log.last('drag-end').detail).to.include({ input: 'native', canceled: false });
    await mouse.click('#b');
    expect($$('[draggable], [dragging], [active], [drag-placeholder]')).to.eql([]);
  });

  it('gives its text to a field, and stays', async () => {
    await show();
    const log = logEvents();
    await drag('#a', 'textarea');
    expect([$('textarea').value, $('#home').value.join(''), log.of('drag-end').length]).to.eql(['Item a', 'abc', 1]);
  });

  it('does not start if drag-start is prevented', async () => {
    await show();
    $('#a').addEventListener('drag-start', (event) => event.preventDefault());
    await drag('#a', 'textarea');
    expect($('textarea').value).to.equal('');
  });

  it('moves a free item', async () => {
    await show('<drag-item id="a" transfer style="width: 80px">A</drag-item>');
    await drag('#a', offset('#a', 298, 200));
    expect([$('#a').x, $('#a').y]).to.eql([300, 200]);
  });

  it('is taken by a list of its group in another window, at the place shown, as text', async () => {
    await show();
    $('#a').textContent = '<b>Bold</b>';
    const there = await openWindow(list('id="same" group="Größe"', items('xy')) + list('id="other" transfer group="größe"', '') + '<drop-zone></drop-zone>');
    const log = logEvents(undefined, there('body'));
    await carry('#a', at(there('#x'), 0.5, 0.8));
    expect($$('[active]', there('body'))).to.eql([there('#same')]);
    expect(there('#x').nextElementSibling.matches('[drag-placeholder]')).to.equal(true);
    await mouse.drop();
    expect(there('#same').value).to.eql(['x', 'a', 'y']);
    expect(there('[value=a]').outerHTML).to.equal('<drag-item value="a" role="listitem">&lt;b&gt;Bold&lt;/b&gt;</drag-item>');
    expect(log.last('drag-drop').detail).to.include({ action: 'copy', value: 'a', from: null, input: 'native' });
    expect($$('drag-item', there('body'))).to.have.length(3);
    expect([$('#home').value.join(''), $$('[dragging]')]).to.eql(['abc', []]);
  });

  it('becomes a row of existing markup, with a value of its own if that is taken', async () => {
    await show();
    const there = await openWindow(list('transfer items="li"', `<ul>${items('ay', 'li')}</ul>`));
    await drag('#a', at(there('#y'), 0.5, 0.8));
    expect(there('sortable-list').value.join()).to.match(/^a,y,a-\w+$/);
    expect(there('li:last-child').textContent).to.equal('Item a');
  });

  it('becomes the first row of an empty table', async () => {
    await show();
    const there = await openWindow(list('transfer items="tr"', '<div>Title</div><table><tbody></tbody></table>'));
    await drag('#a', there('sortable-list'));
    expect(there('tbody > tr').textContent).to.equal('Item a');
  });

  it('carries a selection to a controlling app, and changes nothing there', async () => {
    await show(list('transfer multiple', items('abc')));
    const there = await openWindow(list('transfer controlled', items('x')));
    const log = logEvents(undefined, there('body'));
    await keyboard.holding('Control', async () => {
      for (const item of ['#a', '#c']) await mouse.click(item);
    });
    await drag('#a', at(there('#x'), 0.5, 0.2));
    expect(log.last('drag-drop').detail.orders[0].values).to.eql(['a', 'c', 'x']);
    await until(() => $$('drag-item, [drag-placeholder]', there('body')).length === 1);
  });

  it('leaves nothing in a window that it only passes through', async () => {
    await show();
    const there = await openWindow(list('transfer', items('x')));
    await carry('#a', there('#x'));
    await mouse.glide(at('#b', 0.5, 0.8));
    await mouse.glideBy(2, 0, { steps: 2 });
    await mouse.drop();
    expect($('#home').value.join('')).to.equal('bac');
    expect($$('drag-item, [drag-placeholder], [active]', there('body'))).to.have.length(1);
  });
});

describe('transfer, by other inputs', () => {
  // Headless Firefox hands the paste only the clipboard's plain text.
  itIn('chromium', 'webkit')('copies an item, and pastes it after the focused one in another window', async () => {
    const heard = listenToSpeech();
    await show();
    const there = await openWindow(list('transfer', items('xy')));
    await pressOn('#b', 'Control+c');
    await heard('Copied Item b.');
    there('#x').ownerDocument.defaultView.focus();
    there('#x').shadowRoot.querySelector('button').focus();
    await keyboard.press('Control+v');
    await until(() => there('sortable-list').value.join('') === 'xby');
    await mouse.click('textarea');
    await keyboard.press('Control+v');
    await until(() => $('textarea').value === 'Item b');
  });

  itIn('chromium', 'webkit')('copies a selection that is marked by `data-selected`, to a list with `data-items`', async () => {
    const heard = listenToSpeech();
    await show(list('transfer multiple items="li"', '<ul><li id="a" data-selected>A</li><li id="b" selected="false">B</li><li id="c" data-selected>C</li></ul>'));
    const there = await openWindow(list('transfer data-items="li"', '<ul></ul>'));
    await pressOn('#a', 'Control+c');
    await heard('Copied A.');
    there('ul').ownerDocument.defaultView.focus();
    there('sortable-list').focus();
    await keyboard.press('Control+v');
    await until(() => there('ul').children.length > 0);
    expect(there('sortable-list').value).to.eql(['a', 'c']);
  });

  for (const summary of ['{"count":1,"group":{"toString":1}}', '{"count":1,"type":[{"toString":1}]}', '{"count":"1"}', 'null', '{']) {
    itInChromium(`takes nothing from a page that sums up its items as ${summary}`, async () => {
      await show(list('transfer', items('x')));
      const data = { 'application/x-dragwell-1': '[{"value":"a","text":"A"}]' };
      // A capital is escaped, since the name of a type loses its case.
      data[`application/x-dragwell-1-${encodeURIComponent(summary).replace('S', '%53')}`.toLowerCase()] = '1';
      const log = logEvents();
      await (await dragFiles({}, data)).drop('#x');
      expect([$('sortable-list').value, log.length]).to.eql([['x'], 0]);
    });
  }

  it('sorts by keys', async () => {
    await show();
    await pressOn('#a', 'Space', 'ArrowDown', 'Space');
    expect($('#home').value.join('')).to.equal('bac');
  });

  itInChromium('sorts by touch', async () => {
    await show();
    await touch.drag('#a', at('#c', 0.5, 0.8), { whilePressed: () => until(() => $('#a').hasAttribute('dragging')) });
    expect($('#home').value.join('')).to.equal('bca');
  });
});
