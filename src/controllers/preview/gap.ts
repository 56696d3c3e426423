import { cellsOf, collapsingInto } from '../../dom/box-parts.js';
import { inlineStyleOf } from '../../dom/built-ins.js';
import { kitNodes } from '../../dom/kit-nodes.js';
import { type Spot, isInline, slotOf } from '../../dom/move-node.js';
import { isRendered, layoutSizeOf, styleOf } from '../../dom/space.js';
import { borrowStyle } from '../../dom/style-loans.js';
import { type Styles, computedStyles, sizeStyles } from '../../dom/styles.js';
import { isWhiteSpace } from '../../dom/tree.js';
import type { Point } from '../../geometry/vector.js';
import type { DraggedItem } from '../drag/drag.js';
import { createGapElement, shedItemLooks } from './gap-looks.js';
import { type Picture, isComponent, paintPicture } from './picture.js';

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
/** A new element would otherwise be skipped, or be caught at the start of its entrance. */
const MODEL_STYLES = { 'content-visibility': 'visible', animation: 'none', transition: 'none' };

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

function displayLike(model: HTMLElement, gap: HTMLElement): string {
  const { display } = styleOf(model);
  if (cellsOf(model).length) return gap.localName === 'tbody' ? 'table-row-group' : 'table-row';
  // As a list item it is counted, so the numbers after it are those of the drop.
  return display === 'table-cell' || display === 'list-item' ? display : 'block';
}

function stylesLike(model: HTMLElement, gap: HTMLElement, size: Point): Styles {
  const { position } = styleOf(model);
  const styles: Styles = {
    ...computedStyles(model, PLACEMENT),
    ...collapsedMargins(model),
    ...sizeStyles(size),
    'max-width': '100%',
    display: displayLike(model, gap),
    flex: 'none',
    'break-inside': 'avoid',
    'list-style': 'none',
  };
  if (!gap.shadowRoot) Object.assign(styles, { animation: 'none', transition: 'none' });
  if (position === 'absolute' || position === 'fixed') {
    Object.assign(styles, computedStyles(model, ['position', 'inset']));
  }
  if (isInline(model)) Object.assign(styles, inlineStyles(model, size));
  return styles;
}

/** Keeps a column as wide as the cell does. */
function spacerFor(cell: HTMLElement): HTMLElement {
  const spacer = cell.ownerDocument.createElement('td');
  const width = `${layoutSizeOf(cell).x}px`;
  spacer.colSpan = (cell as HTMLTableCellElement).colSpan;
  spacer.style.cssText = `box-sizing:border-box;width:${width};min-width:${width};height:auto;padding:0;background:none;box-shadow:none`;
  spacer.hidden = !cell.offsetWidth;
  return spacer;
}

function contentLike(model: HTMLElement, gap: HTMLElement, size: Point): (Node | string)[] {
  if (isInline(model)) return ['\u200b'];
  const spacers = cellsOf(model).map(spacerFor);
  if (gap.localName !== 'tbody') return spacers;
  const row = gap.ownerDocument.createElement('tr');
  row.style.height = `${size.y}px`;
  row.append(...spacers);
  return [row];
}

/** What a component's own rules give it, which its shell has to be told. */
function shellStylesFor(item: HTMLElement): Styles {
  const styles = computedStyles(item, ['display', 'margin']);
  const parent = item.parentElement;
  if (!parent) return styles;
  const { display, paddingLeft, paddingRight } = styleOf(parent);
  const { marginLeft, marginRight } = styleOf(item);
  const around = [paddingLeft, paddingRight, marginLeft, marginRight].reduce(
    (sum, length) => sum + parseFloat(length),
    0,
  );
  const isStretched = display.includes('grid') || Math.abs(item.offsetWidth + around - parent.clientWidth) <= 1;
  return isStretched ? styles : { ...styles, 'box-sizing': 'border-box', width: `${layoutSizeOf(item).x}px` };
}

/** Takes up the room of an item, so that the browser itself lays out the preview. */
export class Gap {
  readonly element: HTMLElement;
  readonly #item: HTMLElement;
  /** Inline items are kept apart by white space. */
  readonly #spaces: Text[];
  readonly #shellStyles: Styles;
  readonly #shape: Pick<DraggedItem, 'styles'>;
  /** The parent in which the item has this size wherever it stands. */
  #fitsIn: Node | null;
  #hasItemLooks = true;

  /** `shape` has the styles of a drag that resizes the item, which a picture of it would lack. */
  constructor(item: HTMLElement, shape: Pick<DraggedItem, 'styles'> = {}) {
    const isSpaced = isInline(item) && [item.previousSibling, item.nextSibling].some(isWhiteSpace);
    this.element = createGapElement(item);
    this.#item = item;
    this.#shape = shape;
    this.#fitsIn = item.parentNode;
    this.#shellStyles = isComponent(item) ? shellStylesFor(item) : {};
    this.#spaces = isSpaced ? [new Text(' '), new Text(' ')] : [];
    for (const space of this.#spaces) kitNodes.add(space);
    this.#resemble(item, layoutSizeOf(item));
  }

  /** Stands where the item does. */
  goHome(): void {
    const parent = this.#item.parentNode;
    if (parent) this.moveTo({ parent, next: this.#item, slot: slotOf(this.#item) });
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
    this.#shedLooks();
  }

  /** Takes the size that the item would have here, with these styles, and returns it. Undefined if it is not shown. */
  fit(styles: Styles = {}): Point | undefined {
    const { element } = this;
    if (!element.isConnected) return undefined;
    const picture = paintPicture(this.#item, 'measure');
    const model = picture.element;
    if (element.slot) model.setAttribute('slot', element.slot);
    else model.removeAttribute('slot');
    // The gap has the size of the item as it is held, folded for one.
    model.toggleAttribute('dragging', this.#item.hasAttribute('dragging'));
    // A grip's room is worked out too late for a model.
    const room = model.hasAttribute('grip') ? computedStyles(this.#item, ['padding-left', 'padding-right']) : {};
    borrowStyle(model, { ...MODEL_STYLES, ...room, ...this.#shellStyles, ...this.#shape.styles, ...styles });
    element.replaceWith(model);
    const size = isRendered(model) ? this.#sizeOf(picture) : undefined;
    if (size) this.#resemble(model, size);
    model.parentNode?.replaceChild(element, model);
    this.#shedLooks();
    return size;
  }

  remove(): void {
    for (const node of [this.element, ...this.#spaces]) node.remove();
  }

  /** Shells may be taller or shorter than their components. At the item's own width, the item tells by how much. */
  #sizeOf({ element: model, hasShells }: Picture): Point {
    const size = layoutSizeOf(model);
    if (!hasShells || !isRendered(this.#item) || cellsOf(model).length) return size;
    const real = layoutSizeOf(this.#item);
    const loan = borrowStyle(model, {
      'box-sizing': 'border-box',
      width: `${real.x}px`,
      'max-width': 'none',
      flex: 'none',
    });
    const error = real.y - layoutSizeOf(model).y;
    loan.giveBack();
    return { x: size.x, y: size.y + error };
  }

  #resemble(model: HTMLElement, size: Point): void {
    const { element } = this;
    const content = contentLike(model, element, size);
    const styles = stylesLike(model, element, size);
    const style = inlineStyleOf(element);
    style.cssText = '';
    for (const [name, value] of Object.entries(styles)) {
      style.setProperty(name, value, name.startsWith('margin') ? 'important' : '');
    }
    if (model.hasAttribute('colspan')) element.setAttribute('colspan', model.getAttribute('colspan') ?? '');
    (element.shadowRoot ?? element).replaceChildren(...content);
    this.#hasItemLooks = true;
  }

  #shedLooks(): void {
    if (this.#hasItemLooks) shedItemLooks(this.element);
    this.#hasItemLooks = false;
  }
}

const listGaps = new WeakMap<DraggedItem, Gap>();

/** The gap that stands for an item in the lists. The first call measures the item. */
export function listGapOf(dragged: DraggedItem): Gap {
  const gap = listGaps.get(dragged) ?? new Gap(dragged.element, dragged);
  listGaps.set(dragged, gap);
  return gap;
}
