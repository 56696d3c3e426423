// The page around an example of the manual, or the playground's markup. Both Node and the browser use this file.

/** The frame has the kit already, so the tags by which a visitor's page would load it are left out. */
const KIT_SCRIPT = /<script\b[^>]*\bsrc="[^"]*\b(?:dragwell\.min|auto)\.js"[^>]*><\/script>/g;
const KIT_STYLES = /<link\b[^>]*\bhref="[^"]*\b(?:theme|base)\.css"[^>]*>/g;

/** Wherever the markup keeps its translations, the frame has them in locales/. */
const LOCALES_FOLDER = /(<script\b[^>]*\bsrc=")[^"]*\/(?=locales\/)/g;

const LIBRARY = /<link\b[^>]*\bhref="(?:bootstrap\.min|tailwind)\.css"/;

/**
 * Markup that names a library keeps its own style sheets, and gets no others.
 * @param {string} markup
 */
function styledBody(markup) {
  if (LIBRARY.test(markup)) return `<body>${markup}`;
  return `<link rel="stylesheet" href="theme.css">
<link rel="stylesheet" href="frame.css">
<body>${markup.replace(KIT_STYLES, '')}`;
}

/** @param {{ markup: string, title: string, base: string }} frame `title` is HTML, and `base` leads to demo/live/. */
export function frameDocument({ markup, title, base }) {
  const content = markup.replace(KIT_SCRIPT, '').replace(LOCALES_FOLDER, '$1');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<base href="${base}">
<script src="frame.js"></script>
<script src="dragwell.min.js"></script>
${styledBody(content)}`;
}
