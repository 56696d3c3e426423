import { startItemEngine } from './controllers/engine.js';
import { define } from './elements/define.js';
import { DragItem } from './elements/drag-item.js';

startItemEngine();
define('drag-item', DragItem);

export { DragItem };
