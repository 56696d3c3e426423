// The editor: CodeMirror, with the kit's tags and attributes to complete. Tab is left alone, so that it moves on.
import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { html } from '@codemirror/lang-html';
import { indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';

/** The classes that highlight.js gives, so that code has one set of colours on the site. */
const highlighter = tagHighlighter([
  { tag: [tags.angleBracket, tags.comment], class: 'hljs-comment' },
  { tag: tags.tagName, class: 'hljs-name' },
  { tag: [tags.attributeName, tags.className, tags.labelName], class: 'hljs-attr' },
  { tag: [tags.string, tags.attributeValue], class: 'hljs-string' },
  { tag: tags.keyword, class: 'hljs-keyword' },
  { tag: [tags.number, tags.bool, tags.unit], class: 'hljs-number' },
]);

/** @param {import('../render/playground-page.js').PlaygroundData['attributes']} attributes */
function completionsFor(attributes) {
  const specs = Object.entries(attributes).map(([tag, list]) => {
    const attrs = Object.fromEntries(list.map(({ name, keywords }) => [name, keywords]));
    return [tag, { attrs }];
  });
  return Object.fromEntries(specs);
}

/**
 * @param {object} settings
 * @param {string} settings.markup
 * @param {import('../render/playground-page.js').PlaygroundData['attributes']} settings.attributes
 * @param {(update: import('@codemirror/view').ViewUpdate) => void} settings.onUpdate
 */
export function createEditor({ markup, attributes, onUpdate }) {
  return new EditorView({
    parent: document.querySelector('#editor'),
    doc: markup,
    extensions: [
      html({ extraTags: completionsFor(attributes) }),
      syntaxHighlighting(highlighter),
      autocompletion({ icons: false }),
      history(),
      indentOnInput(),
      lineNumbers(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.darkTheme.of(true),
      EditorView.contentAttributes.of({ 'aria-label': 'Markup', tabindex: '0' }),
      EditorView.updateListener.of(onUpdate),
    ],
  });
}
