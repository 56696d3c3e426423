/** A selector for an element's tag, whose name may hold a dot or a colon. jsdom has no `CSS.escape`. */
export const tagSelectorOf = ({ localName }: Element): string => localName.replace(/[.:]/g, '\\$&');
