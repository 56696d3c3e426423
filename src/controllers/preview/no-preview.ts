import type { ListPreview } from '../drag/drag.js';

/** For a drag that takes places and shows nothing: `move()` under `axis="none"`, and any in a DOM without layout. */
export const NO_PREVIEW: ListPreview = {
  isIntact: true,
  show() {},
  moveTo() {},
  refit() {},
  updateLine() {},
  holeIn: () => undefined,
  markerBox: () => undefined,
  anchor: () => undefined,
  scrollToPlace() {},
  remove: (change) => change(),
};
