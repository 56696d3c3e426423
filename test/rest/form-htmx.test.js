// A form that htmx posts after each change, and whose list it replaces with the answer.
import 'dragwell';
import htmx from 'htmx.org';
import { $, expect, fixture, keyboard, until } from '../support/index.js';
import { list } from './form-support.js';

it('the keys go on with the same item after the answer is swapped in', async () => {
  await fixture(`<form hx-get="/package.json" hx-trigger="change">${list('rank', 'abc')}</form>`);
  const form = $('form');
  const sent = [];
  form.addEventListener('htmx:configRequest', ({ detail }) => sent.push(detail.formData.getAll('rank').join('')));
  form.addEventListener('htmx:beforeSwap', ({ detail }) => (detail.serverResponse = list('rank', sent.at(-1))));
  htmx.process(form);

  $('#a').focus();
  for (const order of ['bac', 'bca']) {
    const before = $('#rank');
    await keyboard.press('Space', 'ArrowDown', 'Space');
    await until(
      () => !before.isConnected && !document.querySelector('.htmx-settling') && document.activeElement.id === 'a',
    );
    expect($('#rank').value.join('')).to.equal(order);
  }
  expect(sent).to.eql(['bac', 'bca']);
});
