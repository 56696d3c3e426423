import { existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The folder that scripts/testing/node-tests.js gives all files of a run. A file that runs without it gets its own. */
function sharedFolder() {
  if (process.env.SHARED_FOLDER) return process.env.SHARED_FOLDER;
  const folder = mkdtempSync(join(tmpdir(), 'dragwell-tests-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Gives the folder that `build(folder)` has filled. Only the first file of a run that asks for `name` builds it. */
export async function builtOnce(name, build) {
  const folder = join(sharedFolder(), name);
  if (!existsSync(folder)) {
    // A build that fails must leave nothing that passes for finished.
    const draft = mkdtempSync(`${folder}-`);
    await build(draft);
    renameSync(draft, folder);
  }
  return folder;
}
