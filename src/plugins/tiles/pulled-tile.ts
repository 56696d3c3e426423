// A tile whose edge is pulled leaves the flow of the grid and follows the pointer, while a gap shows the cells that it would get.
import type { Point } from '../../geometry/vector.js';
import { type ActiveDrag, type StyleLoan, borrowStyle, createKitNode } from '../../toolkit.js';
import type { Frame } from './frame.js';
import { previewsOf } from './previews.js';

const GAP_STYLES = /* css */ `
  :host { border-radius: 4px; outline: 1px dashed color-mix(in srgb, currentColor 45%, transparent); outline-offset: -1px }
`;

const loans = new WeakMap<ActiveDrag, StyleLoan>();

/** Its cells at rest are what it is positioned in, by the edges that stay. */
function anchorStyles(side: Point): Record<string, string> {
  return {
    position: 'absolute',
    'inset-inline': side.x < 0 ? 'auto 0' : '0 auto',
    'inset-block': side.y < 0 ? 'auto 0' : '0 auto',
    'z-index': '1',
    'box-sizing': 'border-box',
    'will-change': 'translate',
    transition: 'none',
  };
}

function takeOutOfFlow(drag: ActiveDrag, zone: HTMLElement, side: Point): StyleLoan {
  const { item } = drag;
  const gap = createKitNode(item, 'drag-placeholder', GAP_STYLES);
  gap.ariaHidden = 'true';
  if (item.slot) gap.slot = item.slot;
  const isPositioned = getComputedStyle(zone).position !== 'static';
  const zoneLoan = isPositioned ? undefined : borrowStyle(zone, { position: 'relative' });
  const loan = borrowStyle(item, anchorStyles(side));
  item.parentNode?.append(gap);
  previewsOf(drag).ownGap = gap;
  drag.previewSignal.addEventListener('abort', () => {
    gap.remove();
    loan.giveBack();
    zoneLoan?.giveBack();
  });
  return loan;
}

export function showPulledSize(drag: ActiveDrag, frame: Frame, side: Point): void {
  const zone = drag.from?.container;
  if (!zone) return;
  const loan = loans.get(drag) ?? takeOutOfFlow(drag, zone, side);
  loans.set(drag, loan);
  const { width = 0, height = 0 } = drag.detail;
  // Beyond the last column it would only make the page scroll.
  const [mostWide, mostHigh] = frame.axes.a ? [frame.size.x, Infinity] : [Infinity, frame.size.x];
  loan.set({ width: `${Math.min(width, mostWide)}px`, height: `${Math.min(height, mostHigh)}px` });
}
