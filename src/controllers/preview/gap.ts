import { cellsOf, collapsingInto } from '../../dom/box-parts.js';
import { createKitNode, kitNodes } from '../../dom/kit-nodes.js';
import { type Spot, isInline, isWhiteSpace } from '../../dom/move-node.js';
import { layoutSizeOf, styleOf } from '../../dom/space.js';
import { borrowStyle } from '../../dom/style-loans.js';
import { type Styles, computedStyles, sizeStyles } from '../../dom/styles.js';
import { subtreeOf } from '../../dom/tree.js';
import type { Point } from '../../geometry/vector.js';
import { lookAlike } from '../drag/clones.js';
import type { DraggedItem } from '../drag/drag.js';

const STYLES = /* css */ `
  :host { border-radius: 4px; outline: 1px dashed color-mix(in srgb, currentColor 45%, transparent); outline-offset: -1px }
  td { box-sizing: border-box; padding: 0 }
`;
const PLACEMENT = [
  'margin',
  'grid-area',
  'align-self',
  'justify-self',
  'float',
  'clear',
  'order',
  'column-span',
  'vertical-align',
  'zoom',
  'scroll-snap-align',
];

/** The margins of an item's content that reach out of it, and are larger than its own. */
function collapsedMargins(model: HTMLElement): Styles {
  const styles: Styles = {};
  for (const side of ['top', 'bottom'] as const) {
    const marginOf = (element: HTMLElement): number => parseFloat(styleOf(element).getPropertyValue(`margin-${side}`));
    const largest = Math.max(...collapsingInto(model, side).map(marginOf));
    if (largest > Math.max(0, marginOf(model))) styles[`margin-${side}`] = `${largest}px`;
  }
  return styles;
}

function inlineStyles(model: HTMLElement, size: Point): Styles {
  const { display, paddingTop, borderTopWidth } = styleOf(model);
  const isPlainText = display === 'inline';
  return {
    ...computedStyles(model, ['font', 'line-height']),
    display: isPlainText ? 'inline' : 'inline-block',
    // With a character on the same baseline, an inline gap sits in its line as the item does.
    padding: `calc(${paddingTop} + ${borderTopWidth}) ${isPlainText ? size.x : 0}px 0 0`,
  };
}

function stylesLike(model: HTMLElement, size: Point): Styles {
  const { display, position } = styleOf(model);
  const styles: Styles = {
    ...computedStyles(model, PLACEMENT),
    ...collapsedMargins(model),
    ...sizeStyles(size),
    'max-width': '100%',
    display: display === 'table-cell' ? display : 'block',
    flex: 'none',
    'break-inside': 'avoid',
  };
  if (position === 'absolute' || position === 'fixed') {
    Object.assign(styles, computedStyles(model, ['position', 'inset']));
  }
  if (isInline(model)) Object.assign(styles, inlineStyles(model, size));
  if (cellsOf(model).length) styles.display = 'table-row';
  return styles;
}

/** Keeps a column as wide as the cell does. */
function spacerFor(cell: HTMLElement): HTMLElement {
  const spacer = cell.ownerDocument.createElement('td');
  const width = `${layoutSizeOf(cell).x}px`;
  spacer.colSpan = (cell as HTMLTableCellElement).colSpan;
  spacer.style.width = width;
  spacer.style.minWidth = width;
  spacer.hidden = !cell.offsetWidth;
  return spacer;
}

const rendersLater = (element: Element): boolean =>
  !!element.shadowRoot && !kitNodes.has(element) && 'render' in element;

/** Takes up the room of an item, so that the browser itself lays out the preview. */
export class Gap {
  readonly element: ReturnType<typeof createKitNode>;
  readonly #item: HTMLElement;
  /** Inline items are kept apart by white space. */
  readonly #spaces: Text[];
  #size?: Point;
  /** The parent in which the item has this size wherever it stands. */
  #fitsIn: Node | null;

  constructor(item: HTMLElement) {
    const isSpaced = isInline(item) && [item.previousSibling, item.nextSibling].some(isWhiteSpace);
    this.element = createKitNode(item, 'drag-placeholder', STYLES);
    this.element.ariaHidden = 'true';
    this.#item = item;
    this.#fitsIn = item.parentNode;
    this.#spaces = isSpaced ? [new Text(' '), new Text(' ')] : [];
    for (const space of this.#spaces) kitNodes.add(space);
    this.#resemble(item);
  }

  /** Stands where the item does. */
  goHome(): void {
    const { parentNode: parent, slot } = this.#item;
    if (parent) this.moveTo({ parent, next: this.#item, slot });
  }

  /** `sizeVaries` says that an item's size depends on its place within this parent too. */
  moveTo({ parent, next, slot }: Spot, { sizeVaries = false } = {}): void {
    const { element } = this;
    const isThere = element.parentNode === parent && element.nextSibling === next;
    if (next === element || (isThere && !sizeVaries)) return;
    const ownNodes: Node[] = this.#spaces.length ? [this.#spaces[0], element, this.#spaces[1]] : [element];
    let following = next;
    while (following && ownNodes.includes(following)) following = following.nextSibling;
    if (slot !== element.slot) element.slot = slot;
    for (const node of ownNodes) parent.insertBefore(node, following);
    if (parent !== this.#fitsIn || sizeVaries) this.fit();
    this.#fitsIn = sizeVaries ? null : parent;
  }

  /** Takes the size that the item would have here, with these styles. */
  fit(styles: Styles = {}): void {
    const { element } = this;
    const model = lookAlike(this.#item);
    // It is gone again before any script of the page's runs, so it can have the rules for the item's id.
    if (this.#item.id) model.id = this.#item.id;
    model.slot = element.slot;
    borrowStyle(model, styles);
    element.replaceWith(model);
    this.#resemble(model);
    model.replaceWith(element);
  }

  remove(): void {
    for (const node of [this.element, ...this.#spaces]) node.remove();
  }

  #resemble(model: HTMLElement): void {
    const size = layoutSizeOf(model);
    const before = this.#size;
    // Components in a clone may not have rendered yet, so its height counts only if its width has changed.
    if (before && Math.abs(size.x - before.x) < 1 && subtreeOf(model).some(rendersLater)) size.y = before.y;
    this.#size = size;
    const content = isInline(model) ? ['\u200b'] : cellsOf(model).map(spacerFor);
    const styles = stylesLike(model, size);
    const { style, shadowRoot } = this.element;
    style.cssText = '';
    for (const [name, value] of Object.entries(styles)) {
      style.setProperty(name, value, name.startsWith('margin') ? 'important' : '');
    }
    shadowRoot.replaceChildren(...content);
  }
}

const listGaps = new WeakMap<DraggedItem, Gap>();

/** The gap that stands for an item in the lists. The first call measures the item. */
export function listGapOf(dragged: DraggedItem): Gap {
  const gap = listGaps.get(dragged) ?? new Gap(dragged.element);
  listGaps.set(dragged, gap);
  return gap;
}
