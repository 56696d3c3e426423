import { onCleanup } from './cleanup.js';
import { cdp, command } from './engine.js';
import { pointOf } from './points.js';
import { frames } from './wait.js';

const ANY_OPERATION = 1 | 2 | 16;

/**
 * Chromium only. Starts a drag from outside the browser, of real files (`{ 'folder/a.txt': 'text' }`)
 * and of `data` (`{ 'text/plain': 'text' }`). Gives its `over(target)`, `drop(target)` and `cancel()`.
 * `operations` is what the source allows: the sum of 1 to copy, 2 to link and 16 to move.
 */
export async function dragFiles(files, data = {}, { operations = ANY_OPERATION } = {}) {
  const payload = {
    files: await command('writeFiles', files),
    items: Object.entries(data).map(([mimeType, text]) => ({ mimeType, data: text })),
    dragOperationsMask: operations,
  };
  let point;

  async function send(...types) {
    for (const type of types) await cdp('Input.dispatchDragEvent', { type, data: payload, ...point });
    await frames(2);
  }

  const drag = {
    async over(target) {
      const entering = point ? [] : ['dragEnter'];
      point = pointOf(target);
      // The first dragover on a new element arrives as dragenter.
      await send(...entering, 'dragOver', 'dragOver');
    },
    async drop(target) {
      if (target) await drag.over(target);
      await send('drop');
      point = undefined;
    },
    async cancel() {
      if (!point) return;
      // The protocol's own cancel sends the page no dragleave.
      await drag.over({ x: -1, y: -1 });
      await send('dragCancel');
      point = undefined;
    },
  };
  onCleanup(drag.cancel);
  return drag;
}
