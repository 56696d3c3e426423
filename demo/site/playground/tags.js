// Reads and edits the opening tags in the editor's text. The text is parsed, and never made into elements.
import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';

/** @typedef {import('@codemirror/state').EditorState} EditorState */

/**
 * @typedef {object} Tag
 * @property {string} name
 * @property {number} from Where its element starts.
 * @property {number} to Where its element ends.
 * @property {number} end Where a new attribute goes.
 * @property {Map<string, { value: string, after: number, from: number, to: number }>} attributes
 *   `after` is the end of whatever precedes the attribute.
 */

const PARSING_BUDGET = 100;

/**
 * @param {EditorState} state
 * @param {import('@lezer/common').SyntaxNode} openTag
 * @returns {Tag}
 */
function readTag(state, openTag) {
  const textOf = (node) => (node ? state.sliceDoc(node.from, node.to) : '');
  const nameNode = openTag.getChild('TagName');
  const attributes = new Map();
  let end = nameNode?.to;
  for (const node of openTag.getChildren('Attribute')) {
    const name = node.getChild('AttributeName');
    const value = node.getChild('AttributeValue') ?? node.getChild('UnquotedAttributeValue');
    const { to } = value ?? name;
    const unquoted = textOf(value).replace(/^(["'])([^]*)\1$/, '$2');
    attributes.set(textOf(name).toLowerCase(), { value: unquoted, after: end, from: node.from, to });
    end = to;
  }
  return { name: textOf(nameNode).toLowerCase(), from: openTag.parent.from, to: openTag.parent.to, end, attributes };
}

/**
 * @param {EditorState} state
 * @param {string[]} names
 */
export function findTags(state, names) {
  /** @type {Tag[]} */
  const tags = [];
  const tree = ensureSyntaxTree(state, state.doc.length, PARSING_BUDGET) ?? syntaxTree(state);
  tree.iterate({
    enter({ name, node }) {
      if (name === 'OpenTag') tags.push(readTag(state, node));
    },
  });
  return tags.filter(({ name }) => names.includes(name));
}

/**
 * The change that writes an attribute. An empty value writes its name alone.
 * @param {Tag} tag
 * @param {string} name
 * @param {string} value
 */
export function settingAttribute(tag, name, value) {
  const written = value ? `${name}="${value.replaceAll('"', '&quot;')}"` : name;
  const old = tag.attributes.get(name);
  return old ? { from: old.from, to: old.to, insert: written } : { from: tag.end, insert: ` ${written}` };
}

/**
 * The change that takes an attribute out.
 * @param {Tag} tag
 * @param {string} name
 */
export function removingAttribute(tag, name) {
  const old = tag.attributes.get(name);
  return old ? { from: old.after, to: old.to } : [];
}
