// How much of a drag is shown.
import { hasLayout } from '../../dom/space.js';
import { axisOf, previewOf } from '../model/item-options.js';
import { controllers } from '../model/registry.js';
import type { Drag } from './drag.js';

/** Whether it only fires events, and moves nothing. */
export function runsHeadless({ item, from, gesture }: Drag): boolean {
  if (gesture) return !hasLayout(item);
  const isPlainAndFree = !!controllers.get(item)?.isPlain && !from;
  return axisOf(item) === 'none' || (isPlainAndFree && !previewOf(item)) || !hasLayout(item);
}

/** Whether it goes to lists and zones. Keys need no layout for that, so they work in a simulated DOM. */
export const takesPlaces = ({ isHeadless, item, hasPointer, gesture }: Drag): boolean =>
  !gesture && (!isHeadless || (!hasLayout(item) && !hasPointer));
