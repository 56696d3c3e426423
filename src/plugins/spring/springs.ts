// Which elements are springs, and what they are called.
import { type ActiveDrag, type Reader, defineOption, isReachable, labelOf, lineage, time } from '../../toolkit.js';

const DEFAULT_MS = 600;
const SPRINGS = ':is([drag-spring], [data-drag-spring]):not([drag-spring="false" i], [data-drag-spring="false" i])';
/** A click would close these, or do nothing. */
const OPEN = 'details[open] > summary, [aria-expanded="true"], [role~="tab"][aria-selected="true"]';
const DISABLED = ':disabled, [aria-disabled="true"]';

/** Frameworks write a bare attribute as "true". */
const delay: Reader<number> = { ...time, read: (value) => (value === 'true' ? DEFAULT_MS : time.read(value)) };

export const delayOf = defineOption('dragSpring', delay, DEFAULT_MS);

export const canSpring = (element: Element): boolean =>
  element.isConnected && element.matches(SPRINGS) && !element.matches(`${OPEN}, ${DISABLED}`);

/** The innermost spring that is, or is around, an element. */
export const springAround = (element: Element | undefined): HTMLElement | undefined =>
  lineage(element).find((each) => each.matches(SPRINGS));

/** The items of a drag, or of one that might start. */
type CarriedItems = Pick<ActiveDrag, 'item' | 'items'>;

export const isCarried = ({ items }: CarriedItems, element: Element): boolean =>
  lineage(element).some((each) => items.includes(each));

/** The springs that keys and buttons can lead to: those in the trees around the item, and around the containers that it may go to. */
export function findSprings(drag: CarriedItems, containers: HTMLElement[]): HTMLElement[] {
  const around = [drag.item, ...containers].flatMap(lineage);
  const roots = new Set(around.map((element) => element.getRootNode() as ParentNode));
  return [...roots]
    .flatMap((root) => [...root.querySelectorAll<HTMLElement>(SPRINGS)])
    .filter((spring) => canSpring(spring) && !isCarried(drag, spring) && isReachable(spring, drag.item));
}

export const nameOfSpring = (spring: HTMLElement): string => spring.ariaLabel || labelOf(spring) || spring.title;
