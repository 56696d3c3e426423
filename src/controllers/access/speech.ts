// What is said at each moment of a drag.
import type { Drag, Moment } from '../drag/drag.js';
import { labelOf } from '../model/item.js';
import { translate } from '../model/messages.js';
import { passThroughPlugins } from '../model/plugins.js';

/** `place` is in words; without it, the item's offset is said. */
export function sentenceFor(drag: Drag, moment: Moment, place?: string): string {
  const { eventTarget, item } = drag;
  const isHome = moment === 'canceled';
  const { x, y } = isHome ? drag.held.startOffset : drag.offset;
  const plainWords = place ?? translate(eventTarget, 'offset', { x: Math.round(x), y: Math.round(y) });
  const words = passThroughPlugins(plainWords, (plugin, each) => plugin.describe?.(drag, each, isHome));
  return translate(eventTarget, moment, { label: labelOf(item), place: words });
}
