import { startListEngine } from './controllers/engine.js';
import { define } from './elements/define.js';
import { DropZone } from './elements/drop-zone.js';

startListEngine();
define('drop-zone', DropZone);

export { DropZone };
