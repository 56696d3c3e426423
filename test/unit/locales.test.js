// Holds each file in src/locales to the English messages, those of the plug-ins too.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { readLanguage } from '../../src/controllers/model/language.ts';
import { allLocales } from '../../src/controllers/model/locales.ts';
import { english } from '../../src/controllers/model/messages.ts';

const PLUGINS = new URL('../../src/plugins/', import.meta.url);
const LOCALES = new URL('../../src/locales/', import.meta.url);
const AMOUNTS = ['{count}', '{limit}', '{min}', '{total}'];

/** The locales of React Aria's drag and drop, but for English. */
const REACT_ARIA =
  `ar-AE bg-BG cs-CZ da-DK de-DE el-GR es-ES et-EE fi-FI fr-FR he-IL hr-HR hu-HU it-IT ja-JP ko-KR lt-LT
  lv-LV nb-NO nl-NL pl-PL pt-BR pt-PT ro-RO ru-RU sk-SK sl-SI sr-SP sv-SE tr-TR uk-UA zh-CN zh-TW`.split(/\s+/);

const modulesIn = (folder) => readdirSync(folder).filter((name) => name.endsWith('.ts'));
const placeholdersIn = (text) => [...new Set(text.match(/{[^}]*}/g))].sort();
const formsOf = (message) => (typeof message === 'string' ? { other: message } : message);

/** The categories that the amounts of a real list fall into. */
function categoriesOf(tag) {
  const rules = new Intl.PluralRules(tag);
  return new Set(Array.from({ length: 200 }, (_, amount) => rules.select(amount)));
}

function checkPlural(tag, name, forms, amount) {
  assert.ok(amount, `${name} has no amount to choose a plural by`);
  const { pluralCategories } = new Intl.PluralRules(tag).resolvedOptions();
  for (const category of ['other', ...categoriesOf(tag)]) assert.ok(forms[category], `${name} lacks "${category}"`);
  for (const category in forms) assert.ok(pluralCategories.includes(category), `${tag} has no "${category}"`);
}

function checkMessage(tag, name, message) {
  const wanted = placeholdersIn(formsOf(english[name]).other);
  const amount = AMOUNTS.find((each) => wanted.includes(each));
  assert.notEqual(typeof message, 'function', `${name} must be text`);
  if (typeof message !== 'string') checkPlural(tag, name, message, amount);
  for (const [category, text] of Object.entries(formsOf(message))) {
    // "One file" needs no number.
    const mayLackAmount = ['zero', 'one', 'two'].includes(category) && !text.includes(amount);
    assert.ok(text.trim(), `${name} is empty`);
    assert.deepEqual(placeholdersIn(text), mayLackAmount ? wanted.filter((each) => each !== amount) : wanted, name);
  }
}

for (const file of modulesIn(PLUGINS)) await import(new URL(file, PLUGINS));
for (const file of modulesIn(LOCALES)) await import(new URL(file, LOCALES));

const tags = modulesIn(LOCALES).map((file) => file.replace('.ts', ''));
const translationFor = (lang) => readLanguage(lang).fallbacks.find((tag) => allLocales()[tag]);

for (const tag of tags) {
  test(`${tag} has the English keys and placeholders, and says who wrote it`, () => {
    const messages = allLocales()[tag.toLowerCase()];
    assert.ok(messages, `it must add the locale ${tag}`);
    assert.deepEqual(Object.keys(messages).sort(), Object.keys(english).sort());
    for (const [name, message] of Object.entries(messages)) checkMessage(tag, name, message);
    assert.match(readFileSync(new URL(`${tag}.ts`, LOCALES), 'utf8'), /^\/\/ .*model-written/);
  });
}

test("React Aria's locales, Hindi, Indonesian and Vietnamese each have a translation", () => {
  const lacking = [...REACT_ARIA, 'hi-IN', 'id-ID', 'vi-VN'].filter((lang) => !translationFor(lang));
  assert.deepEqual(lacking, []);
});

test('with every translation loaded, a tag takes that of its region or script', () => {
  const served = {
    pt: ['pt', 'pt-BR'],
    'pt-pt': ['pt-PT', 'pt-MZ'],
    zh: ['zh', 'zh-CN', 'zh-Hans-TW'],
    'zh-hant': ['zh-TW', 'zh-Hant', 'zh-HK', 'zh-MO'],
    nb: ['nb', 'no', 'no-NO', 'nn'],
    sr: ['sr', 'sr-RS'],
    'sr-latn': ['sr-Latn', 'sr-ME'],
    he: ['iw'],
    id: ['in'],
  };
  for (const [tag, langs] of Object.entries(served)) {
    for (const lang of langs) assert.equal(translationFor(lang), tag, lang);
  }
});

test('the manual lists every translation', () => {
  const manual = readFileSync(new URL('../../docs/accessibility.md', import.meta.url), 'utf8');
  const unlisted = tags.filter((tag) => !manual.includes(`| \`${tag}\` |`));
  assert.deepEqual(unlisted, []);
});
