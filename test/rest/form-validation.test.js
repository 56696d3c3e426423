// `required`, `min` and the validation API, as an <input> has them.
import 'dragwell';
import 'dragwell/locales/de';
import { $, at, captureWarnings, expect, frames, keyboard, logEvents, mouse, until } from '../support/index.js';
import { items, list, showForm, zone } from './form-support.js';

function problems() {
  const { validity, validationMessage } = $('#zone');
  const flags = ['valueMissing', 'rangeUnderflow', 'customError', 'valid'].filter((flag) => validity[flag]);
  return [...flags, validationMessage].join(' ').trim();
}

describe('`required`', () => {
  it('keeps the form from being sent, and takes the focus, until an item has come', async () => {
    const sent = await showForm(list('pool', 'ab', '') + zone('required'));
    expect([problems(), $('#zone').matches(':invalid')]).to.eql(['valueMissing Add at least one item.', true]);
    await mouse.click('#send');
    await until(() => document.activeElement.id === 'zone');
    expect([sent, $('#zone').ariaDescription]).to.eql([[], 'Add at least one item.']);
    // The browser's message goes with the focus, and may lie over the page.
    await keyboard.press('Tab');
    await mouse.drag('#a', '#zone');
    expect([problems(), $('#zone').matches(':valid')]).to.eql(['valid', true]);
    await mouse.click('#send');
    expect([sent, $('#zone').hasAttribute('tabindex'), $('#zone').ariaDescription]).to.eql([['zone=a'], false, null]);
  });

  it('is invalid again after a reset', async () => {
    await showForm(list('pool', 'a', '') + zone('required'));
    await mouse.drag('#a', '#zone');
    $('form').reset();
    expect($('form').checkValidity()).to.equal(false);
  });

  it('follows items that come and go, within the task', async () => {
    const sent = await showForm(zone('required', 'a'));
    $('#a').remove();
    expect($('form').checkValidity()).to.equal(false);
    $('#zone').innerHTML = items('b');
    $('form').requestSubmit();
    expect(sent).to.eql(['zone=b']);
  });

  it('follows existing markup, and the option', async () => {
    await showForm('<sortable-list id="zone" items="li" data-required><ul><li>A</li></ul></sortable-list>');
    $('li').remove();
    expect($('#zone').checkValidity()).to.equal(false);
    $('#zone').required = false;
    expect($('form').checkValidity()).to.equal(true);
  });

  for (const lock of ['disabled', 'readonly']) {
    it(`does not hold while it is ${lock}`, async () => {
      await showForm(zone(`required ${lock}`));
      const { willValidate, validationMessage } = $('#zone');
      expect([willValidate, validationMessage, $('form').checkValidity()]).to.eql([false, '', true]);
    });
  }
});

describe('`min`', () => {
  it('asks for so many items, in the page’s language', async () => {
    await showForm(list('pool', 'ab', '') + zone('min="2"'));
    expect(problems()).to.equal('rangeUnderflow At least 2 items are needed.');
    await mouse.drag('#a', '#zone');
    $('form').lang = 'de';
    expect(problems()).to.equal('rangeUnderflow Mindestens 2 Elemente sind nötig.');
    await mouse.drag('#b', at('#zone', 0.5, 0.8));
    expect(problems()).to.equal('valid');
  });

  it('that cannot be read gets one warning, and asks for nothing', async () => {
    const warnings = captureWarnings();
    await showForm(zone('min="two"'));
    expect([problems(), warnings.length]).to.eql(['valid', 1]);
    expect(warnings[0]).to.include('min="two"');
  });
});

describe('the API', () => {
  it('has a custom message, which comes before the kit’s', async () => {
    await showForm(zone('required'));
    $('#zone').setCustomValidity('<b>Too late</b>');
    expect(problems()).to.equal('valueMissing customError <b>Too late</b>');
    $('#zone').setCustomValidity('');
    expect(problems()).to.equal('valueMissing Add at least one item.');
  });

  it('checks with an `invalid` event, and leaves no tab stop', async () => {
    await showForm(zone('required'));
    const log = logEvents(['invalid']);
    expect([$('#zone').checkValidity(), log.length]).to.eql([false, 1]);
    await frames();
    expect([document.activeElement.localName, $('#zone').getAttributeNames().includes('tabindex')]).to.eql([
      'body',
      false,
    ]);
  });

  it('reports on the list, from where Tab goes to its items', async () => {
    await showForm(list('rank', 'a', 'min="2"'));
    expect($('#rank').reportValidity()).to.equal(false);
    await until(() => document.activeElement.id === 'rank');
    await keyboard.press('Tab');
    expect([document.activeElement.id, $('#rank').hasAttribute('tabindex')]).to.eql(['a', false]);
  });
});
