// A field for each attribute of one element. The fields follow the editor's cursor, and write into its text.
import { create } from '../create.js';
import { findTags, removingAttribute, settingAttribute } from './tags.js';

/** @typedef {import('../render/playground-page.js').Attribute} Attribute */

const choice = document.querySelector('#subject');
const fields = document.querySelector('#fields');
const meaning = document.querySelector('#meaning');

/** @param {Attribute} attribute */
function fieldFor({ name, isBoolean, keywords, fallback }) {
  if (isBoolean) return create('label', {}, create('input', { name, type: 'checkbox' }), name);
  const input = create('input', { name, placeholder: fallback, autocomplete: 'off', autocapitalize: 'off' });
  const options = create('datalist', { id: `${name}-values` }, ...keywords.map((keyword) => new Option('', keyword)));
  input.setAttribute('list', options.id);
  return create('label', { className: 'text' }, name, input, options);
}

/** @type {(first: Attribute, second: Attribute) => number} */
const booleansFirst = (first, second) => second.isBoolean - first.isBoolean || first.name.localeCompare(second.name);

/** @param {import('./tags.js').Tag} tag */
function labelOf({ name, attributes }) {
  const identity = attributes.get('id') ?? attributes.get('aria-label') ?? attributes.get('value');
  return `<${name}> ${identity?.value ?? ''}`.trim();
}

export class AttributePanel {
  #editor;
  #attributes;
  /** @type {import('./tags.js').Tag[]} */
  #tags = [];
  /** The kind of element that the fields are for. @type {string | undefined | null} */
  #shownName = null;

  /**
   * @param {import('@codemirror/view').EditorView} editor
   * @param {Record<string, Attribute[]>} attributes By tag name.
   */
  constructor(editor, attributes) {
    this.#editor = editor;
    this.#attributes = attributes;
    choice.addEventListener('change', () => this.#moveCursorToChoice());
    fields.addEventListener('change', ({ target }) => this.#write(target));
    fields.addEventListener('focusin', ({ target }) => this.#explain(target.name));
    this.refresh();
  }

  get #subject() {
    return this.#tags[choice.selectedIndex];
  }

  /** Shows the innermost element around the cursor, or else the one that was shown. */
  refresh() {
    const { state } = this.#editor;
    const cursor = state.selection.main.head;
    this.#tags = findTags(state, Object.keys(this.#attributes));
    const atCursor = this.#tags.findLastIndex(({ from, to }) => from < cursor && cursor < to);
    const previous = this.#subject ? choice.selectedIndex : 0;
    choice.replaceChildren(...this.#tags.map((tag) => new Option(labelOf(tag))));
    choice.selectedIndex = atCursor >= 0 ? atCursor : previous;
    choice.hidden = !this.#subject;
    this.#showFields();
    this.#showValues();
  }

  #showFields() {
    const name = this.#subject?.name;
    // A field that is in use must keep the focus.
    if (name === this.#shownName) return;
    this.#shownName = name;
    fields.replaceChildren(...(this.#attributes[name] ?? []).toSorted(booleansFirst).map(fieldFor));
    meaning.textContent = name
      ? 'A change here is written into the markup.'
      : 'Write a <sortable-list>, a <drop-zone> or a <drag-item> to see its attributes.';
  }

  #showValues() {
    for (const input of fields.querySelectorAll('input')) {
      const value = this.#subject.attributes.get(input.name)?.value;
      if (input.type === 'checkbox') input.checked = value !== undefined && value !== 'false';
      else input.value = value ?? '';
    }
  }

  /** @param {string} name */
  #explain(name) {
    const attribute = this.#attributes[this.#shownName]?.find((each) => each.name === name);
    if (attribute) meaning.replaceChildren(create('b', {}, name), ` ${attribute.description}`);
  }

  #moveCursorToChoice() {
    this.#editor.dispatch({ selection: { anchor: this.#subject.end } });
  }

  /** @param {HTMLInputElement} input */
  #write({ name, type, checked, value }) {
    const tag = this.#subject;
    const isSet = type === 'checkbox' ? checked : value !== '';
    const changes = isSet
      ? settingAttribute(tag, name, type === 'checkbox' ? '' : value)
      : removingAttribute(tag, name);
    this.#editor.dispatch({ changes, selection: { anchor: tag.from + 1 } });
  }
}
