// What the type checker knows and the manifest's analyzer cannot see: merged interfaces, and what plug-ins add to them.
import { join } from 'node:path';
import ts from 'typescript';
import { isHidden, isOurs } from '../program.js';
import { SRC } from '../project.js';
import { englishMessages } from './read-messages.js';

const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
const pluginOf = (node) => node.getSourceFile().fileName.match(/\/src\/plugins\/([\w-]+)(\.ts$|\/)/)?.[1];
const isOption = (node) => ts.isInterfaceDeclaration(node.parent) && node.parent.name.text.endsWith('Options');

/** @param {import('typescript').Program} program */
export function typeReader(program) {
  const checker = program.getTypeChecker();
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const tagOf = (symbol, name) => ts.displayPartsToString(symbol.getJsDocTags(checker).find((tag) => tag.name === name)?.text) || undefined;
  const descriptionOf = (symbol) => oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker))) || undefined;
  const typeOf = (node) => ({ text: node.type ? oneLine(node.type.getText()) : checker.typeToString(checker.getTypeAtLocation(node)) });

  /** The part of a property's type that an attribute can hold: keywords in their written order, then plain types. */
  function attributeTypeOf(node) {
    const type = checker.getTypeAtLocation(node);
    const parts = (type.isUnion() ? type.types : [type]).flatMap((part) => (part.isIntersection() ? part.types : part));
    const positionOf = (keyword) => node.getFullText().replaceAll('`', "'").lastIndexOf(keyword);
    const keywords = parts.filter((part) => part.isStringLiteral()).map(({ value }) => `'${value}'`);
    const plain = Object.entries({ boolean: ts.TypeFlags.BooleanLike, number: ts.TypeFlags.NumberLike, string: ts.TypeFlags.String })
      .filter(([, flag]) => parts.some(({ flags }) => flags & flag))
      .map(([name]) => name);
    return [...keywords.sort().sort((one, other) => positionOf(one) - positionOf(other)), ...plain].join(' | ');
  }

  const signatureOf = (node) => ({
    parameters: node.parameters.map((parameter) => ({
      name: parameter.name.getText(),
      type: typeOf(parameter),
      optional: checker.isOptionalParameter(parameter) || undefined,
    })),
    return: node.type && { type: typeOf(node) },
  });

  /** A member in the manifest's form. An option also has `attributeType`. */
  function describeMember(symbol) {
    const [node] = symbol.declarations;
    const common = { name: symbol.name, description: descriptionOf(symbol), plugin: pluginOf(node) };
    if (symbol.flags & ts.SymbolFlags.Method) return { kind: 'method', ...common, ...signatureOf(node) };
    const setter = symbol.declarations.find(ts.isSetAccessor);
    const isReadonly = ts.isAccessor(node) ? !setter : ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
    return {
      kind: 'field',
      ...common,
      type: typeOf(node),
      default: tagOf(symbol, 'default'),
      readonly: Boolean(isReadonly) || undefined,
      attributeType: (symbol.declarations.some(isOption) && attributeTypeOf(setter?.parameters[0] ?? node)) || undefined,
    };
  }

  const exportedBy = (path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(SRC, path))));

  /** A member that the kit declares for users, not one that overrides Lit's or the DOM's. */
  const isPublic = ({ declarations = [] }) =>
    declarations.length > 0 &&
    declarations.every((node) => isOurs(node) && !isHidden(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Protected)) &&
    !declarations.some((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Override);

  /** The interface or type alias of this name, in any file of src/. */
  function declarationOf(name) {
    const statements = program.getSourceFiles().filter(isOurs).flatMap((file) => [...file.statements]);
    return statements.find((node) => (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) && node.name.text === name);
  }

  return {
    englishMessages: () => englishMessages(program),

    /**
     * The fields of an interface or type alias, wherever it is declared; none if it is not the kit's.
     * @param {string} name
     */
    fieldsOf(name) {
      const node = declarationOf(name);
      return node ? checker.getPropertiesOfType(checker.getTypeAtLocation(node)).filter(isPublic).map(describeMember) : [];
    },

    /**
     * The keywords that a type's name stands for, as a union; undefined for any other type.
     * @param {string} name
     * @returns {string | undefined}
     */
    keywordsIn(name) {
      const type = declarationOf(name)?.type;
      const isKeywords = type && ts.isUnionTypeNode(type) && type.types.every(ts.isLiteralTypeNode);
      return isKeywords ? type.types.map((keyword) => keyword.getText()).join(' | ') : undefined;
    },

    /** The public members of a class or interface that a file in src/ exports. */
    membersOf(path, name) {
      const symbol = exportedBy(path).find((each) => each.name === name);
      if (!symbol) throw new Error(`src/${path} does not export ${name}.`);
      return checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(resolved(symbol))).filter(isPublic).map(describeMember);
    },

    /** The functions, classes and constants that a file in src/ exports. */
    valuesOf: (path) =>
      exportedBy(path)
        .filter((symbol) => resolved(symbol).flags & ts.SymbolFlags.Value)
        .map((symbol) => {
          const value = resolved(symbol);
          const call = checker.getTypeOfSymbol(value).getCallSignatures()[0]?.declaration;
          return { name: symbol.name, description: descriptionOf(value), ...(call && signatureOf(call)) };
        }),
  };
}
