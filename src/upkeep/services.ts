// The work for elements at rest that comes with the engine.
import type { Upkeep } from '../controllers/model/engine-link.js';
import { resetForm } from '../controllers/model/form-defaults.js';
import { storeForm } from '../controllers/model/form-state.js';
import { locksItems } from '../controllers/model/item.js';
import { isLong } from '../controllers/model/lazy-controls.js';
import { putInOrder } from '../controllers/model/moves.js';
import { containers } from '../controllers/model/registry.js';
import { keepTouchesCancelable, letTouchesPass } from '../dom/touches.js';
import { rootOf, whenParsed } from '../dom/tree.js';
import { checkMarkup } from './check-markup.js';
import { watchView } from './controls-in-view.js';
import { passOnCutClicks } from './disabled-clicks.js';
import { refitGrip } from './grip-fit.js';
import { prepareRootOf, styleRoot } from './roots.js';

export const ITEM_UPKEEP: Partial<Upkeep> = { elementConnected: prepareRootOf, fitGrip: refitGrip };

export const LIST_UPKEEP: Upkeep = {
  elementConnected(element) {
    prepareRootOf(element);
    const container = containers.get(element);
    if (!container) return;
    // A page that replaces its sheets most often does so as it renders.
    styleRoot(rootOf(element));
    whenParsed(element, () => checkMarkup(container));
  },
  containerUpdated(container) {
    const { host, items } = container;
    if (items.length && !locksItems(container)) keepTouchesCancelable(host);
    else letTouchesPass(host);
    if (host.matches(':disabled')) passOnCutClicks(host);
    if (isLong(container)) watchView(container);
  },
  fitGrip: refitGrip,
  storeForm,
  resetForm,
  arrange: putInOrder,
};
