// A list or zone looks after its items. This does the same for an item that has none.
import { kitNodes } from '../../dom/kit-nodes.js';
import { keepTouchesCancelable, letTouchesPass } from '../../dom/touches.js';
import { elementOf, lineage } from '../../dom/tree.js';
import { ADDED, isHarmless } from './added-attributes.js';
import { type Controller, containerOf, controllers, itemOn } from './registry.js';

let observer: MutationObserver | undefined;

function refreshChanged(records: MutationRecord[]): void {
  const changes = records.filter((record) => !isHarmless(record));
  const items = changes.flatMap(({ target }) => itemOn(lineage(elementOf(target))) ?? []);
  for (const item of new Set(items)) controllers.get(item)?.refresh();
}

export function attendIfFree({ host, hooks }: Controller): void {
  if (containerOf(host) || kitNodes.has(host)) {
    letTouchesPass(host);
    return;
  }
  keepTouchesCancelable(host);
  // A <drag-item>'s handle and label may come later than the item. Other hosts render their own content.
  const watchesContent = !!hooks;
  observer ??= new MutationObserver(refreshChanged);
  observer.observe(host, {
    subtree: true,
    childList: watchesContent,
    characterData: watchesContent,
    attributeFilter: [ADDED],
  });
}
