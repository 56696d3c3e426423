// Turbo and htmx keep a copy of the whole body for Back, with the kit's live regions in it.
import 'dragwell';
import { items, list } from '../access/support.js';
import { $, $$, expect, fixture, frames, keyboard, until } from '../support/index.js';

const CACHES = {
  'a clone that replaces the body': (page) => page.body.replaceWith(page.body.cloneNode(true)),
  'HTML that goes in node by node, before the old nodes leave'({ body }) {
    const old = [...body.childNodes];
    const cached = new DOMParser().parseFromString(body.innerHTML, 'text/html');
    for (const node of [...cached.body.childNodes]) old[0].before(node);
    for (const node of old) node.remove();
  },
};

async function openPage(html) {
  const frame = $('iframe', await fixture('<iframe></iframe>'));
  const loaded = new Promise((resolve) => (frame.onload = resolve));
  const kit = new URL('../plugins/stage/kit.js', import.meta.url);
  frame.srcdoc = `<!doctype html><script type="module" src="${kit}"></script>${html}`;
  await loaded;
  frame.contentWindow.focus();
  return frame.contentDocument;
}

const SHOPPING = list('Shopping', '', items('ab'));

for (const [name, restore] of Object.entries(CACHES)) {
  for (const [where, html] of Object.entries({ body: SHOPPING, dialog: `<dialog open>${SHOPPING}</dialog>` })) {
    it(`old words are gone from the ${where}, and new ones are said, after ${name}`, async () => {
      const page = await openPage(html);
      const words = () => $$('[aria-live]', page).map(({ textContent }) => textContent);
      async function moveDown(item) {
        $(item, page).focus();
        await keyboard.press('Space', 'ArrowDown', 'Space');
        await until(() => words().some((text) => text.startsWith('Dropped')));
      }

      await moveDown('#a');
      restore(page);
      await frames();
      expect(words()).to.eql(['']);
      await moveDown('#b');
      expect(words().join('')).to.equal('Dropped B, position 2 of 2 in Shopping.');
    });
  }
}
