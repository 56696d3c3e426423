// The loader knows each plug-in and each of its options.
import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { SRC, filesIn } from '../../scripts/project.js';
import { PLUGIN_OPTIONS } from '../../src/auto/plugin-table.ts';
import { plugins } from '../../src/controllers/model/plugins.ts';

const files = filesIn(join(SRC, 'plugins'), '.ts');
for (const file of files) await import(pathToFileURL(file));

test('each plug-in is named as its file is', () => {
  assert.deepEqual(plugins.map(({ name }) => name).sort(), files.map((file) => basename(file, '.ts')).sort());
});

test('src/auto/plugin-table.ts lists the options of each plug-in', () => {
  const declared = plugins.map(({ name, options = [] }) => [name, options.map(({ property }) => property).sort()]);
  const listed = Object.entries(PLUGIN_OPTIONS).map(([name, properties]) => [name, properties.split(' ').sort()]);
  // `drag-spring` is for any element, and so is no option of the kit's own.
  assert.deepEqual(Object.fromEntries(listed), { ...Object.fromEntries(declared), spring: ['dragSpring'] });
});
