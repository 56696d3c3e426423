import type { Plugin } from '../../types/plugin.js';
import { attempt } from './listen.js';

export const plugins: Plugin[] = [];

export const askPlugins = <T>(ask: (plugin: Plugin) => T): (T | undefined)[] =>
  plugins.map((plugin) => attempt(() => ask(plugin)));

/** Passes a value through every plug-in; one that returns nothing leaves it as it is. */
export function refine<T>(value: T, ask: (plugin: Plugin, value: T) => T | void): T {
  askPlugins((plugin) => {
    const answer = ask(plugin, value);
    if (answer !== undefined) value = answer;
  });
  return value;
}
