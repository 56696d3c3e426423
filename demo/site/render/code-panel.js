// Highlighted code, under a bar with its buttons.
import highlighter from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import php from 'highlight.js/lib/languages/php';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import yaml from 'highlight.js/lib/languages/yaml';
import { escape } from './escape.js';

for (const [name, language] of Object.entries({ bash, css, javascript, json, php, typescript, xml, yaml })) {
  highlighter.registerLanguage(name, language);
}
highlighter.registerAliases(['vue', 'svelte'], { languageName: 'xml' });

/**
 * @param {string} code
 * @param {string} language
 */
function highlight(code, language) {
  return highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : escape(code);
}

/**
 * open-in-playground.js adds the panel's code to this link's address.
 * @param {string} root
 */
export const playgroundLink = (root) =>
  `<a class="to-playground" href="${root}/playground.html">Edit in playground</a>`;

/** @param {{ code: string, language: string, caption: string, action?: string }} panel `caption` and `action` are HTML. */
export const codePanel = ({ code, language, caption, action = '' }) => `
  <div class="source">
    <div class="source-bar">
      <span>${caption}</span>
      <span class="copy-result" role="status"></span>
      ${action}
      <button class="copy-source" type="button">Copy</button>
    </div>
    <pre tabindex="0"><code>${highlight(code, language)}</code></pre>
  </div>`;
