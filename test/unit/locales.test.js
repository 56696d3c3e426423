// Holds each file in src/locales to the English messages, those of the plug-ins too.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { allLocales } from '../../src/controllers/model/locales.ts';
import { english } from '../../src/controllers/model/messages.ts';

const PLUGINS = new URL('../../src/plugins/', import.meta.url);
const LOCALES = new URL('../../src/locales/', import.meta.url);
const AMOUNTS = ['{count}', '{limit}', '{min}', '{total}'];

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

for (const file of modulesIn(LOCALES)) {
  const tag = file.replace('.ts', '');
  test(`${tag} has the English keys and placeholders, and says who wrote it`, async () => {
    await import(new URL(file, LOCALES));
    const messages = allLocales()[tag.toLowerCase()];
    assert.ok(messages, `it must add the locale ${tag}`);
    assert.deepEqual(Object.keys(messages).sort(), Object.keys(english).sort());
    for (const [name, message] of Object.entries(messages)) checkMessage(tag, name, message);
    assert.match(readFileSync(new URL(file, LOCALES), 'utf8'), /^\/\/ .*model-written/);
  });
}
