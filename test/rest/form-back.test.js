// A frame is parsed anew on Back, so what it shows then is what the kit restored.
import 'dragwell';
import { $, at, expect, fixture, frames, mouse, settled, until } from '../support/index.js';
import { list, showForm, submitted } from './form-support.js';

const inFrame = (selector) => $(selector, $('iframe').contentDocument);
const formValues = () => new URLSearchParams(new FormData(inFrame('form'))).toString();

async function loaded(selector) {
  await until(() => $('iframe').contentDocument.readyState === 'complete' && inFrame(selector));
  await settled();
}

async function sendAndGoBack() {
  await mouse.click(inFrame('#send'));
  await loaded('#thanks');
  $('iframe').contentWindow.history.back();
  await loaded('drop-zone:defined');
}

it('Back brings back copies and removals, twice, and a reset still undoes them', async () => {
  await fixture(`<iframe src="${new URL('pages/builder.html', import.meta.url)}" width="780" height="300"></iframe>`);
  await loaded('drop-zone:defined');
  await mouse.drag(inFrame('#date'), at(inFrame('#b'), 0.5, 0.2));
  await mouse.drag(inFrame('#a'), inFrame('drop-zone'));
  const left = formValues();
  expect(left).to.match(/^other=a&fields=date-\w+&fields=b$/);
  await sendAndGoBack();
  expect([formValues(), inFrame('#fields > *').textContent]).to.eql([left, 'Date']);
  await sendAndGoBack();
  expect(formValues()).to.equal(left);
  inFrame('form').reset();
  expect(formValues()).to.equal('other=a&fields=a&fields=b');
});

// No page can make a browser hand over a state of its choosing, so the callback is called as a browser would.
it('a state that is not the kit’s is ignored, and one with only the orders is restored', async () => {
  await showForm(list('r', 'ab'));
  const foreign = ['on', 'null', '7', '[1]', '[1,[5]]', '[1,[["r","ba"]]]', '[2,[["r",["b"]]]]', new FormData()];
  for (const state of foreign) $('#r').formStateRestoreCallback(state, 'restore');
  await frames();
  expect(submitted()).to.equal('r=a&r=b');
  $('#r').formStateRestoreCallback('[1,[["r",["b","a"]]]]', 'restore');
  await frames();
  expect(submitted()).to.equal('r=b&r=a');
});
