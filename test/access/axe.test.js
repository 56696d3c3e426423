// No kind of markup has a violation, at rest or while an item is picked up.
import 'dragwell';
import 'axe-core/axe.min.js';
import { $, expect, fixture } from '../support/index.js';
import { LOOKS, items, list, pressOn, row, zone } from './support.js';

const each = (markup) => [...'abc'].map(markup).join('');

const PAGES = {
  'a board': row(list('Left', 'grip group="g"', items('abc', { c: 'disabled' })), list('Empty', 'group="g"'), zone('Box', '', items('x'))),
  'a line': list('List', 'sort="line"', items('abc')),
  copies: row(list('Left', 'copy group="g"', items('abc')), list('Right', 'group="g"')),
  'nested lists': list('Outer', 'group="g"', `${items('a')}<drag-item label="P">P${list('Inner', 'group="g"', items('xy'))}</drag-item>`),
  'handles and links': list('List', 'handle="i"', each((id) => `<drag-item id="${id}"><i aria-hidden="true">⠿</i> <a href="#${id}">Open</a></drag-item>`)),
  'title bars': list('List', 'handle="h2"', each((id) => `<drag-item id="${id}"><h2>Card ${id}</h2>Text</drag-item>`)),
  bullets: list('List', 'items="li"', `<ul>${each((id) => `<li id="${id}">Point ${id}</li>`)}</ul>`),
  'a table': list('List', 'items="tr" handle=".h"', `<table>${each((id) => `<tr id="${id}"><td class="h">⠿</td><td>Row ${id}</td></tr>`)}</table>`),
  'a free item': row(items('a'), zone('Box', '')),
};

async function violationsIn(page) {
  const { violations } = await window.axe.run(page, { resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } });
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

describe('axe finds nothing in', () => {
  for (const [name, html] of Object.entries(PAGES)) {
    it(name, async () => {
      const page = await fixture(`<main><h1>Page</h1>${html}</main>`, `${LOOKS} i { display: inline-block; width: 24px; height: 24px } td { padding: 10px }`);
      expect(await violationsIn(page)).to.eql([]);
      await pressOn('#a', 'Space', 'ArrowDown', 'ArrowRight');
      expect($('#a').hasAttribute('dragging')).to.equal(true);
      expect(await violationsIn(page)).to.eql([]);
    });
  }
});
