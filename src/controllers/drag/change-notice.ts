import type { ChangeReason } from '../../types/events.js';
import type { Move } from '../../types/plugin.js';
import { valueOf } from '../model/item.js';
import { locationOf } from '../model/locations.js';
import { askPlugins, plugins } from '../model/plugins.js';

/** Notes where the items are now, and returns a function that tells the plug-ins of their moves. */
export function prepareChangeNotice(moves: Move[]): (reason: ChangeReason) => void {
  const isWanted = plugins.some((plugin) => 'change' in plugin);
  const changes = isWanted
    ? moves.map((move) => ({ ...move, value: valueOf(move.item), from: locationOf(move.item) }))
    : [];
  return (reason) => {
    // A listener may have given a copy another value.
    for (const change of changes) if (!change.from) change.value = valueOf(change.item);
    if (changes.length) askPlugins((plugin) => plugin.change?.(changes, reason));
  };
}
