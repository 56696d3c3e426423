// Empty, hidden twins of an item, which the page's rules match as they do the item. They run none of its code.
import { inlineStyleOf } from '../../dom/built-ins.js';
import { markAsKitNode } from '../../dom/new-nodes.js';
import { withoutWarnings } from '../../dom/warn.js';
import { removeTraces } from '../drag/clones.js';
import { uniqueId } from './gap-looks.js';
import { copyPassiveAttributes, isComponent } from './picture.js';

/** With a registry of its own, a component's tag is not upgraded. A browser without those gets a `<div>`. */
function createDormant({ ownerDocument, localName }: HTMLElement): HTMLElement {
  try {
    return ownerDocument.createElement(localName, { customElementRegistry: new CustomElementRegistry() });
  } catch {
    return ownerDocument.createElement('div');
  }
}

function emptyTwinOf(original: HTMLElement): HTMLElement {
  const twin = isComponent(original)
    ? createDormant(original)
    : original.ownerDocument.createElement(original.localName);
  withoutWarnings(() => copyPassiveAttributes(original, twin, /^(class|role|type|data-.*|aria-.*)$/));
  removeTraces(twin, original);
  twin.removeAttribute('style');
  return twin;
}

/** Without a box, a probe gives its styles as they were written, and needs no layout. */
export function createProbe(item: HTMLElement, parts: HTMLElement[]): HTMLElement {
  const probe = emptyTwinOf(item);
  probe.setAttribute('id', uniqueId());
  if (item.hasAttribute('slot')) probe.setAttribute('slot', item.getAttribute('slot') ?? '');
  inlineStyleOf(probe).setProperty('display', 'none', 'important');
  for (const part of parts) probe.appendChild(emptyTwinOf(part));
  markAsKitNode(probe);
  return probe;
}
