// The tables of docs/reference.md.
import { entries } from '../project.js';
import { code, codeList, table } from './markdown.js';
import { elementsOf, eventsOf, optionsOf, partsOf, statesOf, unique } from './read-manifest.js';

const tag = ({ tagName }) => code(`<${tagName}>`);
const meaning = ({ description = '', plugin }) => (plugin ? `${description} Plug-in: [${plugin}](plugins/${plugin}.md).` : description);
const call = ({ name, parameters }) => code(parameters ? `${name}(${parameters.map((each) => each.name + (each.optional ? '?' : '')).join(', ')})` : name);
const valuesCell = (option) => partsOf(option).map((part) => (part.startsWith("'") ? code(part.slice(1, -1)) : part)).join(', ');

/** A name that stands for some keywords is spelt out. */
function typeCell(type, types) {
  const text = type?.text.replaceAll('(string & {})', 'string');
  return code(text?.replace(/\b[A-Z]\w+\b(?!\[)/g, (name) => types.keywordsIn(name) ?? name));
}

const memberTable = (head, members, types) =>
  table([head, 'Type', 'Meaning'], members.map((member) => [call(member), typeCell(member.type, types), meaning(member)]));

/** Lit calls these, and a page does not. */
const isLitCallback = ({ name }) => /^host[A-Z]/.test(name);

const byName = (first, second) => first.name.localeCompare(second.name, 'en');

/** Each entry that `listOf` finds on an element, once, with the elements that have it. */
function withOwners(elements, listOf) {
  const all = elements.flatMap((element) => (listOf(element) ?? []).map((entry) => ({ entry, element })));
  const keyOf = ({ entry }) => `${entry.name} ${entry.description}`;
  return [...new Set(all.map(keyOf))].map((key) => {
    const same = all.filter((each) => keyOf(each) === key);
    return { ...same[0].entry, owners: same.length === elements.length ? 'all three' : same.map(({ element }) => tag(element)).join(', ') };
  });
}

function optionTables(elements) {
  const options = withOwners(elements, optionsOf);
  return [...new Set(['all three', ...options.map(({ owners }) => owners)])].flatMap((owners) => [
    `### On ${owners.replace(', ', ' and ')}`,
    table(
      ['Attribute', 'Values', 'Default', 'Meaning'],
      options
        .filter((option) => option.owners === owners)
        .map((option) => [code(option.name), valuesCell(option), code(option.default?.replace(/^"(.*)"$/, '$1')), meaning(option)]),
    ),
  ]).join('\n\n');
}

const ownedTable = (head, owned, nameOf = call) => table([head, 'On', 'Meaning'], owned.map((entry) => [nameOf(entry), entry.owners, meaning(entry)]));

function detailTables(events, types) {
  const detailOf = ({ type }) => type.text.match(/<(\w+)>/)?.[1];
  const common = types.membersOf('types/events.ts', 'DragDetail');
  const isCommon = (field) => common.some(({ name, description }) => name === field.name && description === field.description);
  const names = unique(events.map((event) => ({ name: detailOf(event) })));
  return names.flatMap(({ name }) => {
    const fields = types.fieldsOf(name);
    if (!fields.length) return [];
    const isExtension = name !== 'DragDetail' && fields.filter(isCommon).length === common.length;
    return [
      `### ${code(name)}`,
      ...(isExtension ? ['All of `DragDetail`, and:'] : []),
      memberTable('Field', isExtension ? fields.filter((field) => !isCommon(field)) : fields, types),
    ];
  }).join('\n\n');
}

function exportTables(types) {
  const exported = entries().flatMap(({ name, specifier }) => types.valuesOf(`${name}.ts`).map((value) => ({ ...value, specifier })));
  const rows = (values) => unique(values).map((value) => [
    call(value),
    codeList(values.filter(({ name }) => name === value.name).map(({ specifier }) => specifier)),
    value.description?.match(/^.*?\.(?= [A-Z]|$)/)?.[0] ?? value.description,
  ]);
  const heads = ['Export', 'From', 'Meaning'];
  const isToolkit = ({ specifier }) => specifier === 'dragwell/toolkit';
  return {
    exports: table(heads, rows(exported.filter((value) => !isToolkit(value)))),
    toolkit: table(['Export', 'Meaning'], exported.filter(isToolkit).sort(byName).map((value) => [call(value), value.description])),
  };
}

/**
 * @param {ReturnType<typeof import('./read-types.js').typeReader>} types
 * @returns {Record<string, string>} The page's generated blocks, by name.
 */
export function referenceBlocks(manifest, types) {
  const elements = elementsOf(manifest);
  const eventOrder = types.membersOf('types/events.ts', 'DragwellEventMap').map(({ name }) => name);
  const events = eventsOf(manifest).sort((first, second) => eventOrder.indexOf(first.name) - eventOrder.indexOf(second.name));
  const english = types.englishMessages();
  const styling = [
    ...withOwners(elements, ({ cssProperties }) => cssProperties),
    ...withOwners(elements, ({ cssParts }) => cssParts).map((part) => ({ ...part, name: `::part(${part.name})` })),
  ];
  return {
    elements: table(['Tag', 'Class', 'Meaning'], elements.map((element) => [tag(element), code(element.name), element.description])),
    attributes: optionTables(elements),
    members: ownedTable('Member', withOwners(elements, ({ members }) => members.filter(({ attribute }) => !attribute))),
    states: ownedTable('Attribute', withOwners(elements, statesOf)),
    styling: table(['Name', 'On', 'Default', 'Meaning'], styling.map((entry) => [code(entry.name), entry.owners, code(entry.default), meaning(entry)])),
    events: table(['Event', 'Detail', 'When'], events.map((event) => [code(event.name), code(event.type.text.match(/<(.+)>/)?.[1]), meaning(event)])),
    details: detailTables(events, types),
    controller: memberTable('Member', types.membersOf('controller.ts', 'DragController').filter((member) => !isLitCallback(member)), types),
    settings: memberTable('Setting', types.membersOf('types/settings.ts', 'Settings'), types),
    messages: table(
      ['Message', 'In English', 'Use'],
      types.membersOf('types/settings.ts', 'Messages').map((message) => [code(message.name), english.get(message.name), meaning(message)]),
    ),
    hooks: memberTable('Member', types.membersOf('types/plugin.ts', 'Plugin'), types),
    drag: memberTable('Member', types.membersOf('types/plugin.ts', 'ActiveDrag'), types),
    ...exportTables(types),
  };
}

/**
 * The first cell of each row whose last cell, its meaning, is empty or only names a plug-in.
 * @param {string} page
 * @returns {string[]}
 */
export const rowsWithoutMeaning = (page) =>
  [...page.matchAll(/^\| (`.+?`) (?:.* )?\| +(?:Plug-in: \S+ )?\|$/gm)].map(([, name]) => name);
