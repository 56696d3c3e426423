// Markdown's tokens as plain text, and as anchors.

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** @param {string} text */
const unescape = (text) => text.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]);

/**
 * @param {import('marked').Token | import('marked').Tokens.TableCell} token
 * @returns {string}
 */
export function textOf(token) {
  if (token.type === 'html') return '';
  if (token.items) return token.items.map(textOf).join(' ');
  if (token.tokens) return token.tokens.map(textOf).join('');
  return unescape(token.text ?? ' ');
}

/**
 * Gives the anchors that GitHub would, so that one link works in both places. Use one for each page.
 * @returns {(text: string) => string}
 */
export function createSlugger() {
  const counts = new Map();
  return (text) => {
    const slug = text
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-');
    const earlier = counts.get(slug) ?? 0;
    counts.set(slug, earlier + 1);
    return earlier ? `${slug}-${earlier}` : slug;
  };
}
