/** The id of each animation of the kit's, which tells it from the page's. */
export const KIT_ANIMATION = 'dragwell';

/** Ends an element's transitions of some properties. They would make what the kit sets lag behind. */
export function skipTransitions(element: Element, properties: RegExp): void {
  for (const animation of element.getAnimations?.() ?? []) {
    const { transitionProperty } = animation as Partial<CSSTransition>;
    if (transitionProperty && properties.test(transitionProperty)) animation.finish();
  }
}
