import { startBareEngine } from './controllers/engine.js';

export { DragController } from './controllers/drag-controller.js';
export type { DragDetail, DragwellEventMap, DropDetail, EndDetail, PositionDetail } from './types/events.js';
export type { DragOptions } from './types/options.js';

startBareEngine();
