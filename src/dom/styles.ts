import type { Point } from '../geometry/vector.js';
import { styleOf } from './space.js';

/** CSS values by their properties' hyphenated names. */
export type Styles = Record<string, string>;

export const SIDES = ['top', 'right', 'bottom', 'left'];

export function computedStyles(element: Element, names: string[]): Styles {
  const style = styleOf(element);
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
}

export const sizeStyles = ({ x, y }: Point): Styles => ({
  'box-sizing': 'border-box',
  width: `${x}px`,
  height: `${y}px`,
});

export function dropEmptyStyle(element: Element): void {
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}
