// What the manual points to exists: pages, headings, pictures and files of the repository.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../../scripts/project.js';
import { PAGES } from './support/manual.js';

/** A path such as `src/index.ts`, but no pattern such as `src/plugins/NAME.ts`. */
const REPOSITORY_PATH = /^(src|test|scripts|demo|docs|bench|examples)\/[a-z\d./-]*$/;

/** The anchors that GitHub gives a page's headings. */
function anchorsOf({ tokens }) {
  const slugs = tokens.filter(({ type }) => type === 'heading').map(({ text }) => text.toLowerCase().replace(/[^\p{L}\d _-]/gu, '').replaceAll(' ', '-'));
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function linksOf({ tokens }) {
  const inHtml = ({ raw }) => [...raw.matchAll(/\b(?:src|srcset|href)="(.*?)"/g)].map(([, address]) => address);
  return tokens.flatMap((token) => (token.type === 'html' ? inHtml(token) : (token.href ?? []))).filter((address) => !/^\w+:/.test(address));
}

function leadsSomewhere(page, address) {
  const [file, anchor] = address.split('#');
  const path = file ? join(dirname(page.path), file) : page.path;
  const target = PAGES.find((other) => other.path === path);
  return target && anchor ? anchorsOf(target).includes(anchor) : existsSync(join(ROOT, path));
}

for (const page of PAGES) {
  test(`${page.path}: its links and paths lead somewhere`, () => {
    const paths = page.tokens.filter(({ type, text }) => type === 'codespan' && REPOSITORY_PATH.test(text)).map(({ text }) => text);
    const broken = [...linksOf(page).filter((address) => !leadsSomewhere(page, address)), ...paths.filter((path) => !existsSync(join(ROOT, path)))];
    assert.deepEqual(broken, []);
  });
}

test('the README links to every page, and the index of plug-ins to each of theirs', () => {
  const [readme, ...others] = PAGES;
  const plugins = PAGES.find(({ path }) => path === 'docs/plugins.md');
  const linked = [...linksOf(readme), ...linksOf(plugins).map((address) => `docs/${address}`)].map((address) => address.split('#')[0]);
  assert.deepEqual(others.map(({ path }) => path).filter((path) => !linked.includes(path)), []);
});
