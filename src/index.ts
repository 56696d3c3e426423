// Containers come first, so that an item knows its list when it is upgraded.
export { SortableList } from './sortable-list.js';
export { DropZone } from './drop-zone.js';
export { DragItem } from './drag-item.js';
export { DragController } from './controllers/drag-controller.js';
export { configure } from './elements/configure.js';
export { use } from './elements/use.js';
export { moveItem } from './geometry/order.js';
export type * from './types/index.js';
