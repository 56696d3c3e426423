// The gap's element. In a <ul> or a table it has the item's own tag, so that the markup stays valid and rules such as
// `:nth-of-type()` count it.
import { inlineStyleOf } from '../../dom/built-ins.js';
import { createKitNode, markAsKitNode } from '../../dom/new-nodes.js';
import { styleRootOf } from '../../dom/root-styles.js';
import { SIDES, type Styles, computedStyles } from '../../dom/styles.js';

const TAGS_OF_PARTS = ['li', 'tr', 'td', 'th', 'tbody'];

const DEFAULT_LOOKS: Styles = {
  'border-radius': '4px',
  outline: '1px dashed color-mix(in srgb, currentColor 45%, transparent)',
  'outline-offset': '-1px',
};
const SHADOW_STYLES = `:host { ${Object.entries(DEFAULT_LOOKS)
  .map(([name, value]) => `${name}: ${value}`)
  .join(';')} }`;
const NO_DECORATION = /* css */ `[drag-placeholder]:not(div)::before, [drag-placeholder]:not(div)::after { content: none }`;

let idCount = 0;

/** For a node of the kit's that has the tag of an item. An id keeps a morph from taking it for one. */
export function uniqueId(): string {
  idCount++;
  return `drag-node-${idCount}`;
}

function createTwin(item: HTMLElement): HTMLElement {
  const twin = item.ownerDocument.createElement(item.localName);
  twin.id = uniqueId();
  markAsKitNode(twin);
  return twin;
}

export function createGapElement(item: HTMLElement): HTMLElement {
  const isPart = TAGS_OF_PARTS.includes(item.localName);
  const element = isPart ? createTwin(item) : createKitNode(item, 'drag-placeholder', SHADOW_STYLES);
  element.toggleAttribute('drag-placeholder', true);
  element.ariaHidden = 'true';
  if (isPart) styleRootOf(item, NO_DECORATION);
  return element;
}

/** The page's rules for the tag reach such a gap too. It keeps only the looks that rules for `[drag-placeholder]` give it. */
export function shedItemLooks(gap: HTMLElement): void {
  if (gap.shadowRoot) return;
  const plain: Styles = {
    ...DEFAULT_LOOKS,
    'background-color': 'transparent',
    'background-image': 'none',
    'box-shadow': 'none',
  };
  for (const side of SIDES) plain[`border-${side}-color`] = 'transparent';
  const names = Object.keys(plain);
  const asGap = computedStyles(gap, names);
  gap.removeAttribute('drag-placeholder');
  const asItem = computedStyles(gap, names);
  gap.toggleAttribute('drag-placeholder');
  for (const name of names) {
    if (asGap[name] === asItem[name]) inlineStyleOf(gap).setProperty(name, plain[name], 'important');
  }
}
