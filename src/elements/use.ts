import { registerPlugin, setUpPlugins } from '../controllers/model/plugin-setup.js';
import { plugins } from '../controllers/model/plugins.js';
import { connectedControllers } from '../controllers/model/registry.js';
import type { Plugin } from '../types/plugin.js';
import { DragwellElement, addAccessors, addProperty, adoptProperty } from './base.js';

/** Adds a plug-in, for the elements that are in the page and those to come. */
export function use(plugin: Plugin): void {
  if (typeof plugin?.name !== 'string') throw new TypeError('use(): a plug-in is an object with a name');
  if (plugins.some(({ name }) => name === plugin.name)) return;
  const { options = [], properties = {} } = plugin;
  registerPlugin(plugin);
  for (const option of options) addProperty(DragwellElement.prototype, option);
  for (const [name, accessors] of Object.entries(properties)) addAccessors(DragwellElement.prototype, name, accessors);
  const names = [...options.map(({ property }) => property), ...Object.keys(properties)];
  for (const { host } of connectedControllers) {
    if (host instanceof DragwellElement) for (const name of names) adoptProperty(host, name);
    setUpPlugins(host);
  }
}
