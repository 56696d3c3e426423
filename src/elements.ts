import { startListEngine } from './controllers/engine.js';

export { DragItem } from './elements/drag-item.js';
export { DropZone } from './elements/drop-zone.js';
export { SortableList } from './elements/sortable-list.js';

startListEngine();
