// The playground's markup lives in the address's hash, which no server sees. So a reload keeps it, and a link shares it.

/** @param {string} markup */
export const hashOf = (markup) => `#${new URLSearchParams({ markup })}`;

/** @param {string} hash */
export const markupIn = (hash) => new URLSearchParams(hash.slice(1)).get('markup');
