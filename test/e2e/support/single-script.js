// dist/dragwell.min.js. Importing this builds it, once for all files of a run.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ROOT } from '../../../scripts/project.js';
import { builtOnce } from './built-once.js';

const FILE = 'dragwell.min.js';

/** @param {string} folder */
function buildInto(folder) {
  execFileSync(process.execPath, [join(ROOT, 'scripts/build.js'), '--script']);
  copyFileSync(join(DIST, FILE), join(folder, FILE));
}

/** The script's text. */
export const singleScript = readFileSync(join(await builtOnce('script', buildInto), FILE), 'utf8');
