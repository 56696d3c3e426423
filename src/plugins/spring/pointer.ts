// The springs under a mouse, a finger or a pen.
import { type ActiveDrag, elementUnder } from '../../toolkit.js';
import { Rest } from './rest.js';
import { isCarried, springAround } from './springs.js';

const rests = new WeakMap<ActiveDrag, Rest>();

function restOf(drag: ActiveDrag): Rest {
  const known = rests.get(drag);
  if (known) return known;
  const rest = new Rest();
  rests.set(drag, rest);
  drag.signal.addEventListener('abort', () => rest.moveTo(undefined));
  return rest;
}

export function springUnder(drag: ActiveDrag): HTMLElement | undefined {
  const spring = springAround(elementUnder(drag));
  return spring && !isCarried(drag, spring) ? spring : undefined;
}

export function followPointer(drag: ActiveDrag): void {
  // The browser's own events tell where a native drag is.
  if (drag.input === 'native') return;
  // The kit makes its hit test after the `move` hook.
  queueMicrotask(() => {
    if (!drag.signal.aborted) restOf(drag).pointAt(springUnder(drag), drag.pointer);
  });
}
