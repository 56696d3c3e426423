import { filesIn } from 'dragwell/plugins/native';
import { command } from '../support/engine.js';
import {
  $, $$, captureWarnings, cdp, deepActiveElement, describeInChromium, dragFiles, expect, fixture, itInChromium, keyboard, logEvents, mouse, until,
} from '../support/index.js';
import { listenToSpeech } from './stage/index.js';

const CSS = 'drop-zone { width: 200px; height: 100px; margin: 20px; background: #eee }';

const show = (attributes, more = '') => fixture(`<form><input id="field"><drop-zone id="zone" ${attributes}></drop-zone>${more}</form>`, CSS);
const namesOf = (files) => files.map(({ name }) => name);
const submitted = () => namesOf(new FormData($('form')).getAll('upload'));
const statesOf = (zone) => ['active', 'over', 'refused'].filter((state) => $(zone).hasAttribute(state)).join(' ');
const numbered = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`top/${i}.txt`, '']));

async function drop(files, data) {
  const log = logEvents();
  await (await dragFiles(files, data)).drop('#zone');
  return (await until(() => log.last('drag-drop'), 'the drop', 20_000)).detail;
}

// Only Chromium's protocol can start a drag from outside the browser.
describeInChromium('files that are dropped', () => {
  it('are split by type and extension, in any letter case, and announced', async () => {
    const heard = listenToSpeech();
    await show('files="IMAGE/*, .Txt"');
    const { files, rejected, input } = await drop({ 'a.PNG': '', 'b.tXT': 'words', '<img src=x>.pdf': '' });
    expect([namesOf(files), namesOf(rejected), input]).to.eql([['a.PNG', 'b.tXT'], ['<img src=x>.pdf'], 'native']);
    expect(await files[1].text()).to.equal('words');
    await heard('Files added: 2. Not accepted: <img src=x>.pdf.');
  });

  it('show the states and fire the events of any drag', async () => {
    await show('files', '<drop-zone id="images" files="image/*"></drop-zone><drop-zone id="plain"></drop-zone>');
    const log = logEvents();
    const all = () => ['#zone', '#images', '#plain'].map(statesOf);
    const drag = await dragFiles({ 'a.txt': '' });
    await drag.over('#plain');
    expect(all()).to.eql(['active', '', '']);
    await drag.over('#zone');
    expect(all()).to.eql(['active over', '', '']);
    await drag.over('#images');
    expect(all()).to.eql(['active', 'refused', '']);
    await drag.drop('#zone');
    expect(all()).to.eql(['', '', '']);
    expect(log.types()).to.eql(['drag-enter', 'drag-over', 'drag-leave', 'drag-enter', 'drag-over', 'drag-drop', 'drag-leave']);
  });

  it('leave no state when the drag leaves the window', async () => {
    await show('files');
    const log = logEvents();
    const drag = await dragFiles({ 'a.txt': '' });
    await drag.over('#zone');
    await drag.cancel();
    expect([statesOf('#zone'), log.types().at(-1)]).to.eql(['', 'drag-leave']);
  });

  it('are left to the browser outside a zone', async () => {
    await show('files');
    const log = logEvents(['dragover']);
    await (await dragFiles({ 'a.txt': '' })).over({ x: 600, y: 400 });
    expect(log.last('dragover').event.defaultPrevented).to.equal(false);
  });

  it('are refused by a disabled zone, and by a drag-over listener', async () => {
    await show('files disabled', '<drop-zone id="vetoed" files></drop-zone>');
    $('#vetoed').addEventListener('drag-over', (event) => event.preventDefault());
    const log = logEvents();
    for (const zone of ['#zone', '#vetoed']) {
      const drag = await dragFiles({ 'a.txt': '' });
      await drag.over(zone);
      expect(statesOf(zone)).to.include('refused');
      await drag.drop();
    }
    expect(log.types()).to.eql(['drag-enter', 'drag-over', 'drag-leave']);
  });

  it('are read from folders whole, beyond the first batch, with their paths', async () => {
    await show('files=".txt"');
    const { files, rejected } = await drop({ ...numbered(230), 'top/deep/er/last.txt': '', 'top/deep/photo.png': '', 'loose.txt': '' });
    expect([files.length, namesOf(rejected)]).to.eql([232, ['photo.png']]);
    expect(files.find(({ name }) => name === 'last.txt').webkitRelativePath).to.equal('top/deep/er/last.txt');
  });

  it('are refused together beyond the limit', async () => {
    const [heard, warnings] = [listenToSpeech(), captureWarnings()];
    await show('files');
    const { files, rejected } = await drop(numbered(10_000));
    expect([files, namesOf(rejected), warnings.length]).to.eql([[], ['top'], 1]);
    await heard('Nothing was added: a drop can hold at most 10,000 files.');
  });

  it('may be text, links and HTML, which stay text', async () => {
    await show('files=".txt"');
    const { data, files } = await drop({}, { 'text/plain': 'words', 'text/html': '<b>bold</b>', 'text/uri-list': 'https://example.org/' });
    expect(data).to.include({ 'text/plain': 'words', 'text/uri-list': 'https://example.org/' });
    expect(data['text/html']).to.include('<b>bold</b>');
    expect([files, $$('b')]).to.eql([[], []]);
  });

  it('are submitted up to max, until a reset', async () => {
    await show('files name="upload" max="2"');
    await drop({ 'a.txt': '' });
    expect(namesOf((await drop({ 'b.txt': '', 'c.txt': '' })).rejected)).to.eql(['c.txt']);
    expect(submitted()).to.eql(['a.txt', 'b.txt']);
    filesIn($('#zone')).shift();
    expect(submitted()).to.eql(['b.txt']);
    $('#zone').disabled = true;
    expect(submitted()).to.eql([]);
    $('#zone').disabled = false;
    $('form').reset();
    expect(submitted()).to.eql([]);
  });

  it('are not kept if the drop is prevented, or its promise rejects', async () => {
    await show('files name="upload"');
    $('#zone').addEventListener('drag-drop', (event) => event.preventDefault(), { once: true });
    await drop({ 'a.txt': '' });
    let fail;
    $('#zone').addEventListener('drag-drop', ({ detail }) => detail.waitUntil(new Promise((_, reject) => (fail = reject))));
    await drop({ 'b.txt': '' });
    expect([submitted(), $('#zone').hasAttribute('pending')]).to.eql([['b.txt'], true]);
    fail(new Error('full'));
    await until(() => !$('#zone').hasAttribute('pending'));
    expect(submitted()).to.eql([]);
  });
});

describe('a file zone, without a drag', () => {
  /** The inputs whose picker was asked for. No driver can answer a real dialog, so it is kept shut. */
  function watchPicker() {
    const inputs = [];
    $('#zone').addEventListener('click', (event) => {
      const [target] = event.composedPath();
      if (target.type !== 'file') return;
      inputs.push(target);
      event.preventDefault();
    }, true);
    return inputs;
  }

  it('opens the picker by Tab and Enter, and by a click, but not from a control inside it', async () => {
    await show('files=".txt"');
    $('#zone').innerHTML = '<button type="button" style="float: right">Help</button>';
    const inputs = watchPicker();
    await mouse.click('#field');
    await keyboard.press('Tab');
    expect(deepActiveElement().textContent).to.equal('Choose files');
    await keyboard.press('Enter');
    await mouse.click('#zone');
    await mouse.click('#zone button');
    expect(inputs.map(({ accept }) => accept)).to.eql(['.txt', '.txt']);
  });

  it('is an ordinary zone again without the attribute', async () => {
    await show('files');
    const inputs = watchPicker();
    expect($('#zone').files).to.equal('');
    $('#zone').files = null;
    await mouse.click('#zone');
    expect([inputs, $('#zone').files, $$('[drag-picker]', $('#zone').shadowRoot)]).to.eql([[], null, []]);
  });

  itInChromium('takes the files that are picked', async () => {
    await show('files=".txt" name="upload"');
    const { result: { objectId } } = await cdp('Runtime.evaluate', { expression: "zone.shadowRoot.firstChild.shadowRoot.querySelector('input')" });
    watchPicker();
    await mouse.click('#zone');
    await cdp('DOM.setFileInputFiles', { objectId, files: await command('writeFiles', { 'a.txt': '', 'b.png': '' }) });
    await until(() => submitted().join() === 'a.txt');
  });

  it('takes a paste, which a field keeps for itself', async () => {
    await show('files');
    const log = logEvents();
    await mouse.click('#field');
    await keyboard.type('hi');
    await keyboard.press('Control+a', 'Control+c', 'Control+v');
    expect(log).to.eql([]);
    await keyboard.press('Tab', 'Control+v');
    expect((await until(() => log.last('drag-drop'))).detail.data).to.include({ 'text/plain': 'hi' });
  });
});
