import { requestEngine } from './engine.js';
import { importFile } from './files.js';
import type * as Functions from './later/functions.js';
import type { PluginName } from './plugin-table.js';
import { retryFailed } from './requests.js';

interface PluginExports {
  history: typeof import('../plugins/history.js');
  native: typeof import('../plugins/native.js');
}

type ExportsOf<Name> = Name extends keyof PluginExports ? PluginExports[Name] : unknown;

/**
 * Resolves once the engine is at work, with all that the page has called for so far. It gives the kit's functions,
 * and those of the plug-in that is named. Rejects if one of their files cannot be loaded.
 */
export async function load<Name extends PluginName | undefined = undefined>(
  plugin?: Name,
): Promise<typeof Functions.kit & ExportsOf<Name>> {
  retryFailed();
  requestEngine();
  const { loadKit } = (await importFile('functions')) as typeof Functions;
  return (await loadKit(plugin)) as typeof Functions.kit & ExportsOf<Name>;
}
