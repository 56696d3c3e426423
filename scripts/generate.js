// Refreshes the generated files that are committed. With --check, it changes nothing and fails if one is stale.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allowListBlocks } from './generate/allow-lists.js';
import { createManifest } from './generate/manifest.js';
import { fillBlocks } from './generate/markdown.js';
import { typeReader } from './generate/read-types.js';
import { referenceBlocks, rowsWithoutMeaning } from './generate/reference.js';
import { createProgram } from './program.js';
import { ROOT, write } from './project.js';

const read = (path) => (existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n') : '');

const types = typeReader(createProgram());
const manifest = createManifest(types);
const fresh = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/reference.md': fillBlocks(read('docs/reference.md'), referenceBlocks(manifest, types)),
  'docs/cms.md': fillBlocks(read('docs/cms.md'), allowListBlocks(manifest)),
};
const stale = Object.keys(fresh).filter((path) => fresh[path] !== read(path));

if (!process.argv.includes('--check')) {
  for (const path of stale) await write(join(ROOT, path), fresh[path]);
  console.log(stale.length ? `Wrote ${stale.join(', ')}.` : 'All was up to date.');
} else if (stale.length) {
  console.error(`Out of date: ${stale.join(', ')}. Run \`npm run generate\` and commit the result.`);
  process.exitCode = 1;
}

const unexplained = rowsWithoutMeaning(fresh['docs/reference.md']);
if (unexplained.length) {
  console.error(`The reference has no meaning for ${unexplained.join(', ')}. Give each a doc comment in the source.`);
  process.exitCode = 1;
}
