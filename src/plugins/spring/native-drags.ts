// The springs under the browser's own drags: files from the desktop, or items from another window.
import { listen } from '../../toolkit.js';
import { Rest } from './rest.js';
import { springAround } from './springs.js';

export function listenForNativeDrags(root: Document | ShadowRoot): void {
  const rest = new Rest();
  let entered: EventTarget | undefined;

  function onOver(event: DragEvent): void {
    [entered] = event.composedPath();
    const element = event.composedPath().find((target) => (target as Node).nodeType === Node.ELEMENT_NODE);
    rest.pointAt(springAround(element as Element | undefined), { x: event.clientX, y: event.clientY });
  }

  function onEnd(): void {
    entered = undefined;
    rest.moveTo(undefined);
  }

  listen(root, 'dragenter dragover', onOver);
  listen(root, 'drop dragend', onEnd);
  // The next element is entered before the last is left, so this is a drag that has left the window, or was cancelled.
  listen(root, 'dragleave', (event) => event.composedPath()[0] === entered && onEnd());
}
