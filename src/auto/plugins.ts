// Fetches a plug-in when one of its options is first seen.
import { itemsOf } from '../controllers/model/container-options.js';
import { defineOption, ownValue } from '../controllers/model/option.js';
import { plugins } from '../controllers/model/plugins.js';
import { text } from '../controllers/model/readers.js';
import { containers, controllers, itemOn } from '../controllers/model/registry.js';
import { DragwellElement, addProperty } from '../elements/base.js';
import { requestEngine } from './engine.js';
import { ON_ANY_ELEMENT, PLUGIN_OPTIONS } from './plugin-table.js';
import { request, requestsSettled } from './requests.js';

/** base.css hides what would change its layout when the plug-in has come. */
const LOADING = 'drag-loading';

/** By each property and attribute that calls for one. */
const pluginNames = new Map<string, string>();

/** Until a plug-in has come, its properties only keep what they are given. */
export function addPluginProperties(): void {
  for (const [name, properties] of Object.entries(PLUGIN_OPTIONS)) {
    for (const property of properties.split(' ')) {
      const option = defineOption(property, text);
      for (const key of [property, option.attribute, `data-${option.attribute}`]) pluginNames.set(key, name);
      if (property in DragwellElement.prototype) continue;
      addProperty(DragwellElement.prototype, option, (element) => {
        const value = ownValue(element, option);
        return value === '' || value;
      });
    }
  }
  // A framework sets an attribute in place of a property that it cannot find, and a layout is no text.
  if (!('layout' in DragwellElement.prototype)) Object.assign(DragwellElement.prototype, { layout: undefined });
}

/** Asks for the plug-ins that are missing for some properties or attributes. False if none is. */
export function requestPluginsFor(keys: string[]): boolean {
  const missing = keys
    .flatMap((key) => pluginNames.get(key) ?? [])
    .filter((name) => !plugins.some((plugin) => plugin.name === name));
  for (const name of missing) {
    // A plug-in needs both, and asking for all three at once saves a round of requests.
    requestEngine();
    request('functions');
    request(`plugins/${name}`);
  }
  return missing.length > 0;
}

export function lookAt(element: Element): void {
  const options = Object.entries(controllers.get(element)?.options ?? {});
  const properties = options.filter(([, value]) => value).map(([property]) => property);
  if (!requestPluginsFor([...element.getAttributeNames(), ...properties])) return;
  element.toggleAttribute(LOADING, true);
  void requestsSettled().then(() => element.removeAttribute(LOADING));
}

/** Items that are existing markup have no controller to tell of them. */
export function lookAtItems(host: HTMLElement): void {
  if (itemsOf(host)) containers.get(host)?.items.forEach(lookAt);
}

export function lookAround(root: ParentNode): void {
  root.querySelectorAll(ON_ANY_ELEMENT).forEach(lookAt);
}

function lookAtChanged(records: MutationRecord[]): void {
  for (const element of records.map(({ target }) => target as HTMLElement)) {
    if (controllers.has(element) || itemOn([element]) || element.matches(ON_ANY_ELEMENT)) lookAt(element);
  }
}

export function watchAttributesIn(root: ParentNode): void {
  new MutationObserver(lookAtChanged).observe(root, { subtree: true, attributeFilter: [...pluginNames.keys()] });
  lookAround(root);
}
