import type { Gesture } from '../../types/plugin.js';
import { askPlugins } from '../model/plugins.js';

/** What a plug-in makes of a press or click on one of its handles. */
export const gestureFor = (item: HTMLElement, event: MouseEvent): Gesture | undefined =>
  askPlugins((plugin) => plugin.gesture?.(item, event)).find((gesture): gesture is Gesture => !!gesture);
