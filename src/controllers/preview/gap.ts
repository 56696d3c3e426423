import type { Point } from '../../geometry/vector.js';
import { kitNodes } from '../core/registry.js';
import { footprintOf, styleOf } from '../core/space.js';
import { type Styles, borrowStyle, computedStyles } from './borrow-style.js';
import { lookAlike } from './look-alike.js';
import { createKitNode } from './sheets.js';

const LOOKS = /* css */ `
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

export const sizeStyles = ({ x, y }: Point): Styles => ({
  'box-sizing': 'border-box',
  width: `${x}px`,
  height: `${y}px`,
});

export const isSpace = (node: Node | null): node is Text => node?.nodeType === 3 && /^\s+$/.test(node.nodeValue!);

export const isInline = (element: Element): boolean => styleOf(element).display.startsWith('inline');

/** The cells of a table row, or of the first row in a group. */
export function cellsOf(item: Element): HTMLElement[] {
  const { display } = styleOf(item);
  const children = [...item.children] as HTMLElement[];
  return display === 'table-row'
    ? children
    : display === 'table-row-group'
      ? children.slice(0, 1).flatMap(cellsOf)
      : [];
}

/** The descendants whose margin on one side collapses through the element's edge, and so lies outside it. */
export function leakingFrom(element: HTMLElement, side: 'top' | 'bottom'): HTMLElement[] {
  const edgeOf = (each: HTMLElement): number => each.offsetTop + (side === 'top' ? 0 : each.offsetHeight);
  return ([...element.children] as HTMLElement[])
    .filter(
      (child) =>
        child.offsetHeight &&
        Math.abs(edgeOf(child) + (child.offsetParent === element ? element.offsetTop : 0) - edgeOf(element)) <= 1,
    )
    .filter((child) => styleOf(child).display !== 'inline')
    .flatMap((child) => [child, ...leakingFrom(child, side)]);
}

function leakedMargins(model: HTMLElement): Styles {
  return Object.fromEntries(
    (['top', 'bottom'] as const).flatMap((side) => {
      const name = `margin-${side}`;
      const [own, ...leaked] = [model, ...leakingFrom(model, side)].map((each) =>
        parseFloat(styleOf(each).getPropertyValue(name)),
      );
      return Math.max(...leaked) > Math.max(0, own) ? [[name, `${Math.max(...leaked)}px`]] : [];
    }),
  );
}

/** Takes up the room of an item, so that the browser itself lays out the preview. */
export class Gap {
  readonly element: HTMLElement;
  /** Inline items are kept apart by white space. */
  readonly #spaces: Text[];
  #parent: Node | null;
  #size!: Point;
  #sizeVaried = false;

  constructor(readonly item: HTMLElement) {
    this.element = createKitNode(item, 'drag-placeholder', LOOKS);
    this.element.ariaHidden = 'true';
    this.#parent = item.parentNode;
    this.#spaces =
      isInline(item) && [item.previousSibling, item.nextSibling].some(isSpace) ? [new Text(' '), new Text(' ')] : [];
    for (const space of this.#spaces) kitNodes.add(space);
    this.#resemble(item);
  }

  /** `sizeVaries` says that an item's size depends on its place within this parent too. */
  put(parent: ParentNode, next: Node | null, slot = this.item.slot, sizeVaries = false): void {
    const { element } = this;
    if (next === element || (element.parentNode === parent && element.nextSibling === next && !sizeVaries)) return;
    while (this.#spaces.includes(next as Text) || next === element) next = next!.nextSibling;
    if (slot !== element.slot) element.slot = slot;
    const [before, after] = this.#spaces;
    for (const node of before ? [before, element, after] : [element]) parent.insertBefore(node, next);
    if (parent !== this.#parent || sizeVaries || this.#sizeVaried) this.fit();
    this.#parent = parent;
    this.#sizeVaried = sizeVaries;
  }

  /** Takes the size that the item would have here, with these styles. */
  fit(styles: Styles = {}): void {
    const { element, item } = this;
    const model = lookAlike(item);
    // It is gone again before any script of the page's runs, so it can have the rules for the item's id.
    if (item.id) model.id = item.id;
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
    const { display, position, paddingTop, borderTopWidth } = styleOf(model);
    const size = footprintOf(model);
    // Components in a clone may not have rendered yet, so its height counts only if its width has changed.
    if (
      Math.abs(size.x - this.#size?.x) < 1 &&
      [model, ...model.querySelectorAll('*')].some((part) => part.shadowRoot && !kitNodes.has(part) && 'render' in part)
    )
      size.y = this.#size.y;
    this.#size = size;
    const cells = cellsOf(model).map((cell) => {
      const spacer = model.ownerDocument.createElement('td');
      spacer.colSpan = (cell as HTMLTableCellElement).colSpan;
      spacer.style.width = spacer.style.minWidth = `${footprintOf(cell).x}px`;
      spacer.hidden = !cell.offsetWidth;
      return spacer;
    });
    const inline = isInline(model);
    const styles: Styles = {
      ...computedStyles(model, [
        ...PLACEMENT,
        ...(inline ? ['font', 'line-height'] : []),
        ...(/abs|fix/.test(position) ? ['position', 'inset'] : []),
      ]),
      ...leakedMargins(model),
      ...sizeStyles(size),
      'max-width': '100%',
      display: cells.length
        ? 'table-row'
        : /^(inline|table-cell)$/.test(display)
          ? display
          : inline
            ? 'inline-block'
            : 'block',
      flex: 'none',
      'break-inside': 'avoid',
      // With a character on the same baseline, an inline gap sits in its line as the item does.
      padding: inline ? `calc(${paddingTop} + ${borderTopWidth}) ${display === 'inline' ? size.x : 0}px 0 0` : '',
    };
    this.element.style.cssText = '';
    for (const [name, value] of Object.entries(styles))
      this.element.style.setProperty(name, value, name.startsWith('margin') ? 'important' : '');
    this.element.shadowRoot!.replaceChildren(...(inline ? ['\u200b'] : cells));
  }
}
