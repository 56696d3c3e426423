import { registerPlugin, setUpPlugins } from '../controllers/model/plugin-setup.js';
import { plugins } from '../controllers/model/plugins.js';
import { connectedControllers } from '../controllers/model/registry.js';
import type { Plugin } from '../types/plugin.js';
import { DragwellElement, addProperty, adoptProperty } from './base.js';

/** Adds a plug-in, for the elements that are in the page and those to come. */
export function use(plugin: Plugin): void {
  if (typeof plugin?.name !== 'string') throw new TypeError('use(): a plug-in is an object with a name');
  if (plugins.some(({ name }) => name === plugin.name)) return;
  const { options = [] } = plugin;
  registerPlugin(plugin);
  for (const option of options) addProperty(DragwellElement.prototype, option);
  for (const { host } of connectedControllers) {
    if (host instanceof DragwellElement) for (const { property } of options) adoptProperty(host, property);
    setUpPlugins(host);
  }
}
