// Runs the plug-ins' `attach` and `setup` hooks as elements come, go and change.
import { attempt } from '../../dom/attempt.js';
import { eventRootOf, rootOf } from '../../dom/tree.js';
import type { Plugin } from '../../types/plugin.js';
import { english } from './messages.js';
import { hasMoveControl, updateMoveControl } from './move-control.js';
import { defaults, ownValue, propertiesOf } from './option.js';
import { plugins } from './plugins.js';
import { connectedControllers, containerOf, containers, controllers, hostWatchers } from './registry.js';

interface Setup {
  /** The values of the plug-in's options that it was set up with. */
  values: unknown[];
  stopper: AbortController;
}

const setups = new WeakMap<Element, Map<Plugin, Setup>>();
const attachedPlugins = new WeakMap<Node, Plugin[]>();
/** A plug-in may come after the elements are defined, when it is too late for `observedAttributes`. */
const pluginAttributes: string[] = [];
let observer: MutationObserver | undefined;
let observedRoots = new WeakSet<Node>();

function attachPlugins(root: Document | ShadowRoot): void {
  const newcomers = plugins.filter((plugin) => !attachedPlugins.get(root)?.includes(plugin));
  attachedPlugins.set(root, [...plugins]);
  for (const plugin of newcomers) attempt(() => plugin.attach?.(root));
}

/** The attribute overrules what the property was set to before. */
function forgetProperty({ target, attributeName }: MutationRecord): void {
  const host = target as HTMLElement;
  const controller = controllers.get(host);
  const option = plugins.flatMap(({ options = [] }) => options).find(({ attribute }) => attribute === attributeName);
  if (option && controller && !controller.isPlain && host.hasAttribute(option.attribute)) {
    delete propertiesOf(controller)[option.property];
  }
}

/** What a plug-in says of a move control, or does for a container's items, may depend on the attribute. */
function catchUp({ target, attributeName }: MutationRecord): void {
  const element = target as HTMLElement;
  // One drop may write the placements of hundreds of items, and those say nothing about their controls.
  const isPlacement = plugins.some(({ placement }) => placement?.some(({ attribute }) => attribute === attributeName));
  if (isPlacement) return;
  containers.get(element)?.invalidate(element);
  if (hasMoveControl(element)) updateMoveControl(element);
  // Existing markup has no `setup`, so the plug-in hears of it in its list's `update`.
  const isMarkupOption = !controllers.has(element) && attributeName?.startsWith('data-');
  if (isMarkupOption) containerOf(element)?.invalidate(element);
}

/** Named, since a closure made beside the first host would keep that host for as long as the observer lives. */
function onAttributeChanges(records: MutationRecord[]): void {
  records.forEach(forgetProperty);
  for (const host of new Set(records.map(({ target }) => target as HTMLElement))) setUpPlugins(host);
  records.forEach(catchUp);
}

function observeRootOf(host: HTMLElement): void {
  const root = rootOf(host);
  if (observedRoots.has(root)) return;
  observedRoots.add(root);
  attachPlugins(eventRootOf(host));
  observer ??= new MutationObserver(onAttributeChanges);
  observer.observe(root, { subtree: true, attributeFilter: pluginAttributes });
}

const setsUpEveryElement = (plugin: Plugin): boolean => 'setup' in plugin && !plugin.options?.length;

/** Most items set no option of any plug-in, and this quick look keeps a long list quick to show. */
function mayNeedSetup(host: HTMLElement): boolean {
  if (setups.has(host) || plugins.some(setsUpEveryElement)) return true;
  if (Object.keys(defaults).length || Object.keys(controllers.get(host)?.options ?? {}).length) return true;
  return host.getAttributeNames().some((name) => pluginAttributes.includes(name));
}

function isInUse(host: HTMLElement): boolean {
  const controller = controllers.get(host);
  return !!controller && (controller.isPlain || connectedControllers.has(controller));
}

function updateSetup(host: HTMLElement, plugin: Plugin): void {
  const values = plugin.options?.map((option) => ownValue(host, option) ?? defaults[option.property]) ?? [];
  const isSwitchedOn = !values.length || values.some((value) => value != null);
  const isWanted = 'setup' in plugin && isSwitchedOn && isInUse(host);
  const running = setups.get(host) ?? new Map<Plugin, Setup>();
  const setup = running.get(plugin);
  if (setup && isWanted && values.every((value, i) => value === setup.values[i])) return;
  running.delete(plugin);
  setup?.stopper.abort();
  if (!isWanted) return;
  const stopper = new AbortController();
  setups.set(host, running.set(plugin, { values, stopper }));
  attempt(() => plugin.setup?.(host, stopper.signal));
}

/** Reading is what warns of a bad value. */
function readOwnOptions(host: HTMLElement, { options = [] }: Plugin): void {
  for (const option of options) if (ownValue(host, option) != null) option(host);
}

export function setUpPlugins(host: HTMLElement): void {
  if (isInUse(host)) observeRootOf(host);
  if (!mayNeedSetup(host)) return;
  for (const plugin of plugins) {
    if (isInUse(host)) readOwnOptions(host, plugin);
    updateSetup(host, plugin);
  }
}

/** From now on its hooks are asked. The elements that are in the page already still need `setUpPlugins`. */
export function registerPlugin(plugin: Plugin): void {
  plugins.push(plugin);
  plugins.sort((a, b) => Number(!!a.runsLast) - Number(!!b.runsLast));
  Object.assign(english, plugin.messages);
  for (const { attribute } of plugin.options ?? []) pluginAttributes.push(attribute, `data-${attribute}`);
  observedRoots = new WeakSet();
  hostWatchers.add(setUpPlugins);
  for (const other of plugins) if (other !== plugin) attempt(() => other.joined?.(plugin));
}
