import { attempt } from '../../dom/attempt.js';
import type { Plugin } from '../../types/plugin.js';

/** In the order in which their hooks run. */
export const plugins: Plugin[] = [];

/** Each plug-in's answer; undefined from one that throws. */
export const askPlugins = <T>(ask: (plugin: Plugin) => T): (T | undefined)[] =>
  plugins.map((plugin) => attempt(() => ask(plugin)));

export const isLaidOutByPlugin = ({ host }: { host: HTMLElement }): boolean =>
  askPlugins((plugin) => plugin.laysOut?.(host)).includes(true);

/** For a hook that runs in every frame, so that the others need not be asked. */
export const pluginsWith = (hook: keyof Plugin): Plugin[] => plugins.filter((plugin) => hook in plugin);

/** Passes a value through every plug-in; one that returns nothing leaves it as it is. */
export function passThroughPlugins<T>(initial: T, ask: (plugin: Plugin, value: T) => T | void, among = plugins): T {
  let value = initial;
  for (const plugin of among) {
    const answer = attempt(() => ask(plugin, value));
    if (answer !== undefined) value = answer;
  }
  return value;
}
