// What `load()` gives. Plug-ins need this file too, since the toolkit comes with it.
import { DragController } from '../../controllers/drag-controller.js';
import { configure as applySettings } from '../../elements/configure.js';
import { moveItem } from '../../geometry/order.js';
import { startDrag, use } from '../../toolkit.js';
import type { Settings } from '../../types/settings.js';
import { importFile } from '../files.js';
import { PLUGIN_OPTIONS } from '../plugin-table.js';
import { requestPluginsFor } from '../plugins.js';
import { requestsSettled } from '../requests.js';
import { takenOver } from './engine.js';

/** Sets page-wide defaults, keys, messages and translations. A default brings its plug-in, as an attribute does. */
function configure(settings: Settings): void {
  applySettings(settings);
  const defaults = Object.entries(settings.defaults ?? {});
  requestPluginsFor(defaults.filter(([, value]) => value).map(([property]) => property));
}

export const kit = { DragController, configure, moveItem, startDrag, use };

export async function loadKit(plugin: string | undefined): Promise<object> {
  if (plugin !== undefined && !Object.hasOwn(PLUGIN_OPTIONS, plugin)) {
    throw new TypeError(`load(): "${plugin}" is no plug-in. There are ${Object.keys(PLUGIN_OPTIONS).join(', ')}`);
  }
  const exported = plugin && (await importFile(`plugins/${plugin}`));
  await importFile('engine');
  await takenOver;
  await requestsSettled();
  return { ...kit, ...(exported as object | undefined) };
}
