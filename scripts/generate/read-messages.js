// The English text of each message, which shows best what the message is for.
import ts from 'typescript';
import { isOurs } from '../program.js';

/**
 * A message's text, or of plural forms the general one. Undefined for a function.
 * @param {import('typescript').Expression} node
 * @returns {string | undefined}
 */
function textOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const general = node.properties.filter(ts.isPropertyAssignment).find(({ name }) => name.getText() === 'other');
  return general && textOf(general.initializer);
}

/**
 * Reads the core's tables `REST_MESSAGES` and `english`, and each plug-in's `messages`.
 * @param {import('typescript').Program} program
 * @returns {Map<string, string | undefined>} By the message's name.
 */
export function englishMessages(program) {
  const texts = new Map();

  /** @param {import('typescript').Node} node */
  function visit(node) {
    const isNamedValue = ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node);
    const table =
      isNamedValue && ['REST_MESSAGES', 'english', 'messages'].includes(node.name.getText()) && node.initializer;
    if (table && ts.isObjectLiteralExpression(table)) {
      for (const { name, initializer } of table.properties.filter(ts.isPropertyAssignment)) {
        texts.set(name.getText(), textOf(initializer));
      }
    }
    ts.forEachChild(node, visit);
  }

  const sources = program.getSourceFiles().filter((file) => isOurs(file) && !file.fileName.includes('/src/locales/'));
  for (const file of sources) visit(file);
  return texts;
}
