// The elements in a frame that is removed are never disconnected, so the kit has to let go of them by itself.
import { stopAllMotion } from '../../dom/glide.js';
import { connectedContainers, connectedControllers, reportHostChange } from '../model/registry.js';
import { activeDrags } from './active-drags.js';

function forgetPage({ target, persisted }: PageTransitionEvent): void {
  for (const drag of activeDrags) if (drag.item.ownerDocument === target) drag.cancel();
  // No animation there would ever end.
  stopAllMotion();
  if (persisted) return;
  for (const container of connectedContainers) {
    if (container.host.ownerDocument === target) connectedContainers.delete(container);
  }
  for (const controller of connectedControllers) {
    if (controller.host.ownerDocument !== target) continue;
    connectedControllers.delete(controller);
    reportHostChange(controller.host);
  }
}

export function watchFrameOf({ ownerDocument: { defaultView: view } }: Element): void {
  if (view && view !== view.top) view.addEventListener('pagehide', forgetPage);
}
