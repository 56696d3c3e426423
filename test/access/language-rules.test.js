// Which translation a tag falls back on, and how numbers, plurals and labels are put into a message.
import { configure } from 'dragwell';
import { translate } from 'dragwell/toolkit';
import { expect } from '../support/index.js';

const say = (lang, name, values) => translate(Object.assign(document.createElement('p'), { lang }), name, values);
const isolated = (text) => `\u2068${text}\u2069`;

describe('a tag falls back', () => {
  const TAGS = {
    pt: ['pt', 'pt-BR', 'PT_br'],
    'pt-PT': ['pt-PT', 'pt-AO'],
    zh: ['zh', 'zh-CN', 'zh-SG', 'zh-Hans-HK'],
    'zh-Hant': ['zh-Hant', 'zh-TW', 'zh-HK', 'zh-Hant-CN'],
    nb: ['nb', 'nb-NO', 'no', 'nn-NO'],
    sr: ['sr', 'sr-RS', 'sr-Cyrl-ME'],
    'sr-Latn': ['sr-Latn', 'sr-Latn-RS', 'sr-ME'],
    he: ['he-IL', 'iw'],
    de: ['de-CH-1996', 'de-', 'de-u-co-phonebk'],
  };
  for (const [locale, tags] of Object.entries(TAGS)) {
    before(() => configure({ locales: { [locale]: { list: locale } } }));
    it(`on ${locale}`, () => expect(tags.map((tag) => say(tag, 'list'))).to.eql(tags.map(() => locale)));
  }

  it('on its language for what its region lacks, and then on English', () => {
    configure({ locales: { zh: { zone: 'zh' } } });
    expect([say('zh-TW', 'zone'), say('nb', 'zone'), say('?', 'zone')]).to.eql([
      'zh',
      'the drop zone',
      'the drop zone',
    ]);
  });
});

describe('a message', () => {
  it('writes numbers as its own language does', () => {
    configure({ locales: { de: { offset: '{x}|{y}' } } });
    const values = { x: 12000.5, y: -0 };
    expect([say('de', 'offset', values), say('fi', 'offset', values)]).to.eql(['12.000,5|0', 'x 12,000.5, y 0']);
  });

  it('may have a text for each plural category', () => {
    const position = { one: 'jeden', few: '{total} pliki', many: '{total} plików', other: '{total} pliku' };
    configure({ locales: { pl: { position }, cs: { position: { other: 'z {total}' } } } });
    const said = [1, 3, 5, 22].map((total) => say('pl', 'position', { total }));
    expect([...said, say('cs', 'position', { total: 1 })]).to.eql(['jeden', '3 pliki', '5 plików', '22 pliki', 'z 1']);
  });

  it('isolates a label that runs against it, and no other', () => {
    configure({ locales: { he: { moved: '{label}, {place}.', move: 'הזז {label}' } } });
    expect(say('en', 'move', { label: 'אוהל' })).to.equal(`Move ${isolated('אוהל')}`);
    expect(say('en', 'move', { label: 'Tent' })).to.equal('Move Tent');
    expect(say('he', 'move', { label: 'אוהל 2' })).to.equal('הזז אוהל 2');
    const place = `ב${isolated('Car')}`;
    expect(say('he', 'moved', { label: 'C++', place })).to.equal(`${isolated('C++')}, ${place}.`);
  });

  it('is left to right where it falls back on English', () => {
    expect(say('fa', 'move', { label: 'چادر' })).to.equal(`Move ${isolated('چادر')}`);
  });

  it('that is a function gets the values as they are', () => {
    configure({ locales: { ur: { position: (values) => JSON.stringify(values) } } });
    expect(say('ur', 'position', { total: 2000, container: 'Car' })).to.equal('{"total":2000,"container":"Car"}');
  });
});
