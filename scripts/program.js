// The source as TypeScript sees it, for the build and the manifest.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './project.js';

/**
 * @param {import('typescript').CompilerOptions} [overrides]
 */
export function createProgram(overrides = {}) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  return ts.createProgram(fileNames, { ...options, ...overrides });
}

/** @param {import('typescript').Node} node */
export const isOurs = (node) => !/[\\/]node_modules[\\/]/.test(node.getSourceFile().fileName);

/**
 * Whether a member is kept from users: private, or marked `@internal`.
 * @param {import('typescript').Declaration} declaration
 */
export const isHidden = (declaration) =>
  Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) ||
  Boolean(declaration.name && ts.isPrivateIdentifier(declaration.name)) ||
  ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal');
