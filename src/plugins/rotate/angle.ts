// `rotatable` and `angle`, at rest.
import { normalAngle } from '../../geometry/turn.js';
import type { Linear } from '../../geometry/vector.js';
import {
  type HandleSet,
  type Reader,
  containerOf,
  defineFlag,
  defineOption,
  frameOf,
  itemsIn,
  keepStyles,
  lineage,
  showHandles,
  warn,
} from '../../toolkit.js';

const degreesReader: Reader<number> = {
  read(text) {
    const degrees = Number(/^([-+]?[\d.]+(?:e-?\d+)?)\s*(?:deg|°)?$/i.exec(text)?.[1]);
    return Number.isFinite(degrees) ? degrees : undefined;
  },
  accepts: 'a number of degrees, such as 30 or -12.5',
};

export const rotatableOf = defineFlag('rotatable');
export const angleOf = defineOption('angle', degreesReader);

const HANDLE: HandleSet = {
  attribute: 'rotate-handle',
  partOf: () => 'rotate',
  css: /* css */ `
    :host { position: relative }
    [rotate-handle] {
      position: absolute; z-index: 1; bottom: calc(100% + 8px); left: calc(50% - 12px); box-sizing: border-box; width: 24px; height: 24px;
      border: 6px solid transparent; border-radius: 50%; background: currentColor padding-box;
      cursor: grab; touch-action: none; -webkit-user-select: none; user-select: none;
    }
    :host(:is([pinned], [disabled]):not([pinned=false], [disabled=false])) [rotate-handle] { display: none }
    @media (forced-colors: active) { [rotate-handle] { forced-color-adjust: none; color: CanvasText } }
  `,
};

/** In a list or zone an item keeps its angle, but cannot be turned. */
export const isRotatable = (item: HTMLElement): boolean => rotatableOf(item) && !containerOf(item);

/** Without `angle`, the page's CSS may have turned it. */
export function shownAngleOf(item: HTMLElement): number {
  const own = /^(\S+)deg$/.exec(getComputedStyle(item).rotate)?.[1] ?? 0;
  return angleOf(item) ?? normalAngle(Number(own));
}

/** The space that `angle` is taken in. The item's own `scale` and `transform` turn along with it, so they are no part of that. */
export function spaceAround(item: HTMLElement): Linear {
  const [, parent = item] = lineage(item);
  return frameOf(parent).space;
}

export function showItem(item: HTMLElement): void {
  const angle = angleOf(item);
  showHandles(item, HANDLE, isRotatable(item) ? [''] : []);
  keepStyles(item, { rotate: angle === null ? null : `${angle}deg` });
}

export function setUp(element: HTMLElement, signal: AbortSignal): void {
  if (itemsIn(element)) {
    if (rotatableOf(element)) warn(element, 'has rotatable, which only a free item takes.');
    return;
  }
  showItem(element);
  // The last option may have been taken away, and then no other setup follows.
  signal.addEventListener('abort', () => {
    if (element.isConnected) showItem(element);
  });
}
