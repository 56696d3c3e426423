// The single script: the elements and every plug-in, as the global `Dragwell`.
import * as kit from './index.js';
import './plugins/combine.js';
import { redo, undo } from './plugins/history.js';
import './plugins/menu.js';
import { filesIn } from './plugins/native.js';
import './plugins/persist.js';
import './plugins/physics.js';
import './plugins/resize.js';
import './plugins/rotate.js';
import './plugins/select.js';
import './plugins/snap.js';
import './plugins/spring.js';
import './plugins/table-columns.js';
import './plugins/tiles.js';
import './plugins/tree.js';
import { startDrag } from './toolkit.js';

// If the script is on the page twice, the first copy has defined the elements, so its functions are the ones that work.
(globalThis as { Dragwell?: unknown }).Dragwell ??= { ...kit, startDrag, undo, redo, filesIn };
