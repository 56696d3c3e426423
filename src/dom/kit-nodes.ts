/** The nodes that the kit puts in the page, such as gaps, lines and previews. They are never items, and no change to a list. */
export const kitNodes = new WeakSet<Node>();
