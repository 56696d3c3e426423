// The description of an item's move control.
import { restMessage } from './engine-link.js';
import { passThroughPlugins } from './plugins.js';

/** Undefined leaves an item its usual instructions. */
type Replacer = (item: HTMLElement) => string | undefined;

let replacer: Replacer | undefined;

/** For the time in which "Press Space to pick up" would be wrong, or only noise. */
export function replaceInstructions(by: Replacer | undefined): void {
  replacer = by;
}

export const instructionsFor = (item: HTMLElement): string =>
  replacer?.(item) ??
  passThroughPlugins(restMessage(item, 'instructions'), (plugin, words) => plugin.instruct?.(item, words));
