import { announce } from './announcer.js';
import type { Drag } from './drag.js';
import { refine } from './hooks.js';
import { labelOf } from './item.js';
import { translate } from './messages.js';

export type Moment = 'picked' | 'moved' | 'dropped' | 'canceled';

export function sentenceFor(drag: Drag, moment: Moment): string {
  const { reachable } = drag;
  const isHome = moment === 'canceled';
  const { x, y } = isHome ? drag.lead.rest : drag.offset;
  const place =
    drag.placer?.describePlace(isHome) ?? translate(reachable, 'offset', { x: Math.round(x), y: Math.round(y) });
  return translate(reachable, moment, {
    label: labelOf(drag.item),
    place: refine(place, (plugin, words) => plugin.describe?.(drag, words, isHome)),
  });
}

export const say = (drag: Drag, moment: Moment): void => announce(drag.reachable, sentenceFor(drag, moment));
