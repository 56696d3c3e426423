import * as options from '../controllers/model/item-options.js';
import type { Option } from '../types/plugin.js';

/** The options of all three elements. */
export const SHARED_OPTIONS: Option[] = [
  options.isDisabled,
  options.handleOf,
  options.ignoreOf,
  options.hasGrip,
  options.axisOf,
  options.gridOf,
  options.boundsOf,
  options.boundsPaddingOf,
  options.distanceOf,
  options.delayOf,
  options.takesAnyButton,
  options.typeOf,
  options.groupOf,
  options.isControlled,
  options.isCopied,
  options.previewOf,
  options.stepOf,
  options.revertOf,
  options.autoScrollOf,
];
