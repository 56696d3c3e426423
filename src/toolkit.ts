// What plug-ins and custom inputs are written with, the built-in ones too.
export { announce } from './controllers/core/announcer.js';
export { cellOf } from './controllers/core/constrain.js';
export { isControlled } from './controllers/core/item-options.js';
export { canDrag, labelOf, valueOf } from './controllers/core/item.js';
export { emit, listen } from './controllers/core/listen.js';
export { translate } from './controllers/core/messages.js';
export { defineFlag, defineOption, warn } from './controllers/core/option.js';
export { type Reader, count, keyword, length, selector, text } from './controllers/core/readers.js';
export { type StartOptions, startDrag } from './controllers/core/start.js';
export { lineage } from './controllers/core/tree.js';
export { keys } from './controllers/input/keys.js';
export { constrainRest, measure, measureAll, offsetAt } from './controllers/offsets.js';
export { createKitNode } from './controllers/preview/sheets.js';
export { locationOf } from './controllers/sorting/moves.js';
export {
  accepts,
  allItems,
  branchIn,
  containerOf,
  copyItem,
  groupsOf,
  isDragUnderWay,
  isList,
  isLocked,
  itemOf,
  itemsIn,
  moveControlOf,
  typesOf,
} from './controllers/sorting/queries.js';
export { relocate } from './controllers/sorting/relocate.js';
export { clearStates, showState } from './controllers/sorting/states.js';
export { use } from './elements/use.js';
export type * from './types/index.js';
