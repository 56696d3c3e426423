// Builds dist/. With --script, only the single classic script.
import { copyFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { bundleModules, bundleScript } from './build/bundle.js';
import { bundleLoader } from './build/loader.js';
import { editorFiles } from './generate/editor-data.js';
import { frameworkFiles } from './generate/framework-types.js';
import { createProgram } from './program.js';
import { DIST, SRC, entries, filesIn, readJson, write } from './project.js';

const SINGLE_SCRIPT = join(SRC, 'global.ts');

const program = createProgram({ noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, outDir: DIST });

function writeDeclarations() {
  const { diagnostics } = program.emit();
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

async function buildModules() {
  await rm(DIST, { recursive: true, force: true });
  writeDeclarations();
  await bundleModules();
  for (const { name, source } of entries()) {
    if (name.startsWith('locales/')) await bundleScript(source, `${name}.js`, { withMap: false });
  }
  for (const file of filesIn(SRC, '.css')) await copyFile(file, join(DIST, basename(file)));
}

async function writeManifestFiles() {
  const manifest = readJson('custom-elements.json');
  for (const [name, text] of Object.entries({ ...frameworkFiles(manifest), ...editorFiles(manifest) })) await write(join(DIST, name), text);
}

const isWhole = !process.argv.includes('--script');
if (isWhole) await buildModules();
if (isWhole) await bundleLoader();
await bundleScript(SINGLE_SCRIPT, 'dragwell.min.js');
if (isWhole) await writeManifestFiles();
