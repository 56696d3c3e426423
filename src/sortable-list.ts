import { startListEngine } from './controllers/engine.js';
import { define } from './elements/define.js';
import { SortableList } from './elements/sortable-list.js';

startListEngine();
define('sortable-list', SortableList);

export { SortableList };
