// Damage from an editor or a theme that the kit cannot undo, and that would otherwise fail in silence.
import { hasGrip } from '../controllers/model/item-options.js';
import type { Container } from '../controllers/model/registry.js';
import { hasLayout, styleOf } from '../dom/space.js';
import { warn } from '../dom/warn.js';

/** The parser ends a paragraph, and a list in it, at the first block or `</p>`. The items then follow that paragraph. */
const CUT_SHORT = `
  p:has(~ drag-item, + p > drag-item) > :last-child,
  p:has(~ p > drag-item) > :last-child:has(> drag-item:empty),
  p:has(+ :not(p)) > :last-child[items][empty]`;

export function checkMarkup(container: Container): void {
  // The checks go by the states and styles that the container gives itself and its items.
  container.flush();
  const { host, isList } = container;
  const [first] = container.items;
  if (isList && host.parentElement?.localName === 'p' && host.matches(CUT_SHORT)) {
    warn(host, 'is cut short by the <p> around it. Put it in a <div>, with no blank lines.');
  }
  if (first?.shadowRoot && hasGrip(first) && hasLayout(first) && styleOf(first).position === 'static') {
    warn(host, 'needs position: relative on items with a grip.');
  }
}
