// The loader: the three elements at rest. The engine, plug-ins and translations follow when the page calls for them.
import { startLoader } from './auto/start.js';
import { define } from './elements/define.js';
import { DragItem } from './elements/drag-item.js';
import { DropZone } from './elements/drop-zone.js';
import { SortableList } from './elements/sortable-list.js';

export { load } from './auto/load.js';
export type * from './types/index.js';

startLoader();
define('sortable-list', SortableList);
define('drop-zone', DropZone);
define('drag-item', DragItem);
