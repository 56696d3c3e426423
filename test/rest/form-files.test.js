// A zone with `files`, as a form control and as a target for other applications.
import 'dragwell';
import { filesIn } from 'dragwell/plugins/native';
import {
  $,
  captureWarnings,
  describeInChromium,
  dragFiles,
  expect,
  logEvents,
  mouse,
  onCleanup,
  until,
} from '../support/index.js';
import { showForm, zone } from './form-support.js';

const submittedNames = () => new FormData($('form')).getAll('zone').map(({ name }) => name);
const addFile = () => filesIn($('#zone')).push(new File([''], 'a.txt'));

describe('a file zone', () => {
  it('counts its files for `required`, however the page changes them', async () => {
    await showForm(zone('files required'));
    const states = [$('form').checkValidity()];
    addFile();
    states.push($('form').checkValidity());
    filesIn($('#zone')).length = 0;
    expect([...states, $('form').checkValidity()]).to.eql([false, true, false]);
  });

  it('is emptied by a reset that is stopped, but not by one that is prevented', async () => {
    await showForm(zone('files'));
    addFile();
    $('form').addEventListener('reset', (event) => event.preventDefault(), { once: true });
    $('form').addEventListener('reset', (event) => event.stopPropagation());
    $('form').reset();
    expect(submittedNames()).to.eql(['a.txt']);
    $('form').reset();
    expect(submittedNames()).to.eql([]);
  });

  it('gives the picker its types as a browser reads them, and warns once of the rest', async () => {
    const warnings = captureWarnings();
    await showForm(zone('files="*.PNG jpg; image/ .pdf"'));
    let accept;
    const keepShut = (event) => {
      const [target] = event.composedPath();
      if (target.type !== 'file') return;
      ({ accept } = target);
      event.preventDefault();
    };
    $('#zone').addEventListener('click', keepShut, true);
    await mouse.click('#zone');
    expect([accept, warnings.length]).to.eql(['.png,.jpg,.pdf', 1]);
    expect(warnings[0]).to.include('cannot read "image/"');
  });
});

describeInChromium('a drop of files', () => {
  it('fires `input` and `change`, and is submitted with its paths', async () => {
    await showForm(zone('files="txt"'));
    const log = logEvents(['input', 'change']);
    await (await dragFiles({ 'a/x.txt': '', 'b/x.txt': '', 'c.txt': '', 'd.exe': '' })).drop('#zone');
    await until(() => log.length);
    expect([log.types(), submittedNames()]).to.eql([
      ['input', 'change'],
      ['a/x.txt', 'b/x.txt', 'c.txt'],
    ]);
  });

  /** What the source is told, by event. */
  function watchEffects() {
    const effects = {};
    const stopper = new AbortController();
    onCleanup(() => stopper.abort());
    const note = ({ type, dataTransfer }) => (effects[type] = dataTransfer.dropEffect);
    for (const type of ['dragover', 'drop']) addEventListener(type, note, { signal: stopper.signal });
    return effects;
  }

  const ONLY_MOVE = { operations: 16 };

  for (const [kind, attributes, vetoed, options, expected] of [
    ['a locked zone', 'files readonly', '', {}, { dragover: 'none' }],
    ['a zone whose `drag-over` is prevented', 'files', 'drag-over', {}, { dragover: 'none' }],
    ['a zone whose `drag-drop` is prevented', 'files', 'drag-drop', ONLY_MOVE, { dragover: 'move', drop: 'none' }],
    ['a zone for other types', 'files="image/*"', '', {}, { dragover: 'copy', drop: 'none' }],
    ['a zone for other types, from a source that only moves', 'files="image/*"', '', ONLY_MOVE, { dragover: 'none' }],
    ['a zone that takes them', 'files', '', {}, { dragover: 'copy', drop: 'copy' }],
  ]) {
    it(`on ${kind} ends as ${Object.values(expected).at(-1)}`, async () => {
      await showForm(zone(attributes));
      $('#zone').addEventListener(vetoed, (event) => event.preventDefault());
      const effects = watchEffects();
      await (await dragFiles({ 'a.txt': '' }, {}, options)).drop('#zone');
      expect(effects).to.eql(expected);
      await until(() => !$('#zone').matches('[active], [over], [refused]'));
    });
  }
});
