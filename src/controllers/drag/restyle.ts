// Shows a held item in another shape, for a plug-in that resizes or turns it.
import { boxOf, sizeIn } from '../../dom/space.js';
import { type StyleLoan, borrowStyle } from '../../dom/style-loans.js';
import type { Styles } from '../../dom/styles.js';
import { skipTransitions } from '../../dom/transitions.js';
import { isCopied } from '../model/item-options.js';
import type { Drag } from './drag.js';
import type { DraggedItemState } from './dragged-items.js';

const SHAPE = /width|height|size|flex|rotate/;

const loansByDrag = new WeakMap<Drag, Map<HTMLElement, StyleLoan>>();

function loanOn(drag: Drag, element: HTMLElement): StyleLoan {
  const loans = loansByDrag.get(drag) ?? new Map<HTMLElement, StyleLoan>();
  const known = loans.get(element);
  if (known) return known;
  const loan = borrowStyle(element, {});
  loansByDrag.set(drag, loans.set(element, loan));
  drag.previewSignal.addEventListener('abort', () => {
    loan.giveBack();
    // The drop writes the lasting styles in this task, and the item must not be seen to grow into them again.
    queueMicrotask(() => skipTransitions(element, SHAPE));
  });
  return loan;
}

/** The original of a copy stays as it is. */
const shownBy = ({ item, previewElement }: Drag): Set<HTMLElement> =>
  new Set(isCopied(item) ? [previewElement] : [previewElement, item]);

export function restyleItem(drag: Drag, held: DraggedItemState, styles: Styles): void {
  held.styles = { ...held.styles, ...styles };
  for (const element of shownBy(drag)) {
    loanOn(drag, element).set(styles);
    skipTransitions(element, SHAPE);
  }
  const seen = drag.previewElement;
  held.layoutSize = held.preview.measureSize?.() ?? held.layoutSize;
  held.size = sizeIn(drag.space, seen, boxOf(seen));
  held.preview.refit?.();
  if (drag.from) drag.placer?.preview.refit();
}
