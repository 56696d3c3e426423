// Messages follow the nearest `lang`. test/unit/locales.test.js checks that each translation has them all.
import { configure } from 'dragwell';
import { translate } from 'dragwell/toolkit';
import { $, expect, fixture, until } from '../support/index.js';
import { LOOKS, controlOf, expectSaid, items, list, listenToSpeech, placeButtonsOf, pressOn } from './support.js';

const TRANSLATIONS = {
  de: () => import('dragwell/locales/de'),
  fr: () => import('dragwell/locales/fr'),
  es: () => import('dragwell/locales/es'),
  pt: () => import('dragwell/locales/pt'),
  ja: () => import('dragwell/locales/ja'),
  zh: () => import('dragwell/locales/zh'),
  'zh-Hant': () => import('dragwell/locales/zh-Hant'),
  he: () => import('dragwell/locales/he'),
  pl: () => import('dragwell/locales/pl'),
};

const nameOf = (item) => controlOf(item).ariaLabel;

describe('a translation', () => {
  it('renames the controls when it loads after them', async () => {
    await fixture(list('Liste', 'lang="de"', items('ab')));
    expect(nameOf('#a')).to.equal('Move A');
    await TRANSLATIONS.de();
    await until(() => nameOf('#a') === 'A verschieben');
  });

  it('is used for buttons and announcements', async () => {
    await TRANSLATIONS.fr();
    await fixture(`<div lang="FR-ca">${list('Tâches', '', items('ab'))}</div>`, LOOKS);
    const spoken = listenToSpeech();
    await pressOn('#a', 'Space');
    await expectSaid(spoken, 'Vous avez saisi A, position 1 sur 2 dans Tâches.');
    expect(placeButtonsOf('#a').map((button) => button.textContent)).to.eql(['Placer avant B', 'Placer dans Tâches']);
  });

  it('is chosen by the nearest lang, through shadow roots, and again when that changes', async () => {
    await Promise.all([TRANSLATIONS.es(), TRANSLATIONS.ja()]);
    const content = list('List', '', items('abc', { b: 'lang="ja"', c: 'lang="fi"' }));
    await fixture(`<div id="host" lang="es"><template shadowrootmode="open">${content}</template></div>${items('f')}`);
    const names = () => ['#a', '#b', '#c'].map((id) => nameOf($(id, $('#host').shadowRoot)));
    expect(names()).to.eql(['Mover A', 'Bを移動', 'Move C']);
    $('#host').lang = 'ja';
    await until(() => names()[0] === 'Aを移動');
  });

  it('for a region may be partial, and falls back on its language', async () => {
    await TRANSLATIONS.pt();
    configure({ locales: { 'pt-PT': { move: 'Deslocar {label}' } } });
    await fixture(list('Lista', 'lang="pt-PT"', items('a')));
    expect([nameOf('#a'), translate($('#a'), 'placeIn', { label: 'Lista' })]).to.eql(['Deslocar A', 'Colocar em Lista']);
  });

  it('in traditional characters serves Hong Kong, beside the simplified one', async () => {
    await Promise.all([TRANSLATIONS.zh(), TRANSLATIONS['zh-Hant']()]);
    await fixture(list('List', '', items('abc', { a: 'lang="zh-HK"', b: 'lang="zh-TW"', c: 'lang="zh-CN"' })));
    expect(['#a', '#b', '#c'].map(nameOf)).to.eql(['移動A', '移動B', '移动C']);
  });

  it('that runs from right to left isolates Latin labels', async () => {
    await TRANSLATIONS.he();
    await fixture(list('Car', 'lang="he" dir="rtl"', items('ab')), LOOKS);
    const spoken = listenToSpeech();
    await pressOn('#a', 'Space', 'ArrowDown', 'Space');
    await expectSaid(spoken, 'שחררת את \u2068A\u2069, מיקום 2 מתוך 2, \u2068Car\u2069.');
  });

  it('has the plural that an amount needs', async () => {
    await TRANSLATIONS.pl();
    await fixture(list('Lista', 'lang="pl"', items('a')));
    const said = [1, 2, 5].map((count) => translate($('#a'), 'filesAdded', { count }));
    expect(said).to.eql(['Dodano 1 plik.', 'Dodano 2 pliki.', 'Dodano 5 plików.']);
  });
});
