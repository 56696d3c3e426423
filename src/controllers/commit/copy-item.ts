// A copy of an item that shows all that the original shows, and is an item of its own.
import { kitNodes } from '../../dom/kit-nodes.js';
import { copyLiveState } from '../../dom/live-state.js';
import { tagSelectorOf } from '../../dom/tag-selector.js';
import { rootOf, subtreeOf } from '../../dom/tree.js';
import { withoutWarnings } from '../../dom/warn.js';
import { removeTraces } from '../drag/clones.js';
import { controllers, originParentTags } from '../model/registry.js';

const ID_REFERENCES = [
  'for',
  'list',
  'popovertarget',
  'commandfor',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
];

export const randomSuffix = (): string => Math.random().toString(36).slice(2, 8);

export function setValue(item: HTMLElement, value: string): void {
  item.setAttribute(controllers.has(item) || item.hasAttribute('value') ? 'value' : 'data-value', value);
}

function isPlainData(value: unknown): boolean {
  if (typeof value === 'function') return false;
  return Object(value) !== value || Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

/** The properties through which a page gives a component its data. */
function dataPropertiesOf(component: HTMLElement): string[] {
  const declared = (component.constructor as { elementProperties?: Map<string, unknown> }).elementProperties;
  if (declared) return [...declared.keys()];
  const names = Object.keys(component);
  for (
    let type: unknown = Object.getPrototypeOf(component);
    type && type !== HTMLElement.prototype;
    type = Object.getPrototypeOf(type)
  ) {
    const members = Object.entries(Object.getOwnPropertyDescriptors(type));
    names.push(...members.filter(([, member]) => 'set' in member && !!member.set).map(([name]) => name));
  }
  return names.filter(
    (name) => /^[a-z]/i.test(name) && !(name in HTMLElement.prototype) && isPlainData(Reflect.get(component, name)),
  );
}

function copyProperties(original: HTMLElement, copy: HTMLElement): void {
  for (const name of original.localName.includes('-') ? dataPropertiesOf(original) : []) {
    const value: unknown = Reflect.get(original, name);
    if (Reflect.get(copy, name) !== value) Reflect.set(copy, name, value);
  }
}

/** Ids go, but for those that the copy's own labels and controls point to, which get a suffix. */
function renewIds(parts: HTMLElement[], suffix: string): void {
  const partsById = new Map(parts.map((part) => [part.getAttribute('id'), part]));
  for (const part of parts) part.removeAttribute('id');
  for (const part of parts) {
    for (const name of ID_REFERENCES.filter((each) => part.hasAttribute(each))) {
      const ids = (part.getAttribute(name) ?? '').split(/\s+/).map((id) => {
        partsById.get(id)?.setAttribute('id', `${id}-${suffix}`);
        return partsById.has(id) ? `${id}-${suffix}` : id;
      });
      part.setAttribute(name, ids.join(' '));
    }
  }
}

const radiosIn = (root: ParentNode): HTMLInputElement[] => [
  ...root.querySelectorAll<HTMLInputElement>('input[type=radio][name]'),
];

/**
 * A group of radios gets a name of its own if it would take the check from the original's,
 * or if it is a whole question that an earlier copy asks already. A radio that stands for its item stays in its group.
 */
function renameRadios(original: HTMLElement, copy: HTMLElement, suffix: string): void {
  const radios = radiosIn(copy);
  if (!radios.length) return;
  const elsewhere = radiosIn(rootOf(original)).filter((radio) => !original.contains(radio));
  for (const name of new Set(radios.map((radio) => radio.name))) {
    const group = radios.filter((radio) => radio.name === name);
    const isAskedAlready = group.length > 1 && elsewhere.some((radio) => radio.name === name);
    if (isAskedAlready || group.some(({ checked }) => checked)) for (const radio of group) radio.name += `-${suffix}`;
  }
}

/** A copy as `copy` makes it, not yet in the page. */
export function copyItem(original: HTMLElement, value: string): HTMLElement {
  // It is made where no component is defined, so that its elements can be paired before one of them renders.
  const inertCopy = original.ownerDocument.implementation.createHTMLDocument().importNode(original, true);
  const originals = subtreeOf(original);
  const parts = subtreeOf(inertCopy);
  // A frame that this script has filled does not know the kit's tags.
  // Safari 26 upgrades an adopted element only once it has had a parent in its new document.
  const copy = document.createElement('div').appendChild(inertCopy);
  copy.remove();
  // The original has already had the warnings for its attributes.
  withoutWarnings(() => customElements.upgrade(copy));
  for (const [i, part] of parts.entries()) {
    if (kitNodes.has(originals[i])) part.remove();
    removeTraces(part, originals[i]);
    copyLiveState(originals[i], part);
    copyProperties(originals[i], part);
  }
  const suffix = randomSuffix();
  renewIds(parts, suffix);
  renameRadios(original, copy, suffix);

  const controller = controllers.get(copy);
  if (controller) controller.options = { ...controllers.get(original)?.options, copy: undefined, value: undefined };
  for (const name of ['selected', 'copy', 'persist']) {
    copy.removeAttribute(name);
    copy.removeAttribute(`data-${name}`);
  }
  if (original.parentElement) originParentTags.set(copy, tagSelectorOf(original.parentElement));
  setValue(copy, value);
  return copy;
}
