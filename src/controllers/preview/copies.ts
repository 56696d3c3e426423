import { add, rounded, subtract, transform, untransform } from '../../geometry/vector.js';
import type { DropDetail } from '../../types/events.js';
import type { Drag } from '../core/drag.js';
import { reportPosition } from '../core/free-outcome.js';
import { isControlled } from '../core/item-options.js';
import { valueOf } from '../core/item.js';
import type { Outcome } from '../core/parts.js';
import { restOf, writeRest } from '../core/position.js';
import { controllers } from '../core/registry.js';
import { boxOf } from '../core/space.js';
import { cloneItem } from './look-alike.js';

export interface Copy {
  element: HTMLElement;
  fact: DropDetail['copies'][number];
}

/** `onRename` hears when a listener gives the copy another value. */
export function makeCopy(original: HTMLElement, onRename?: (old: string, value: string) => void): Copy {
  const element = cloneItem(original);
  const sourceValue = valueOf(original);
  const controller = controllers.get(element);
  if (controller) controller.options = { ...controllers.get(original)!.options, copy: undefined, value: undefined };
  for (const name of ['copy', 'data-copy', 'persist', 'data-persist']) element.removeAttribute(name);
  // A checked radio would take the check from the original's.
  for (const radio of element.querySelectorAll<HTMLInputElement>('[type=radio]')) radio.checked = false;
  const write = (value: string): void =>
    element.setAttribute(controller || element.hasAttribute('value') ? 'value' : 'data-value', value);
  write(`${sourceValue}-${Math.random().toString(36).slice(2, 8)}`);
  return {
    element,
    fact: {
      sourceValue,
      get value() {
        return valueOf(element);
      },
      set value(value) {
        onRename?.(valueOf(element), String(value));
        write(value);
      },
    },
  };
}

/** A free item's copy comes to rest, beside the original in the DOM, where it was released. */
export function freeCopyOutcome(drag: Drag, receiver: HTMLElement): Outcome {
  const copies = drag.items.map((item) => makeCopy(item));
  const travel = transform(drag.space, subtract(drag.offset, drag.lead.rest));
  const elements = isControlled(drag.item) ? [] : copies.map(({ element }) => element);
  return {
    receiver,
    moves: copies.map(({ element, fact }) => ({
      item: element,
      sourceValue: fact.sourceValue,
      to: { parent: drag.item.parentNode!, next: null, offset: drag.offset },
    })),
    facts: { action: 'copy', orders: [], copies: copies.map(({ fact }) => fact) },
    commit() {
      elements.forEach((element, i) => {
        const { element: original, home } = drag.loads[i];
        original.parentNode!.append(element);
        writeRest(
          element,
          rounded(add(restOf(element), untransform(drag.space, subtract(add(home, travel), boxOf(element))))),
        );
      });
      return () => elements.forEach((element) => reportPosition(element, 'drop'));
    },
    rollBack: () => elements.forEach((element) => element.remove()),
    findLanded: () => elements,
  };
}
