import { askPlugins, plugins } from '../controllers/core/hooks.js';
import { valueOf } from '../controllers/core/item.js';
import { attempt } from '../controllers/core/listen.js';
import { english } from '../controllers/core/messages.js';
import { defaults, ownValue } from '../controllers/core/option.js';
import { connected, controllers, extensions } from '../controllers/core/registry.js';
import { rootOf } from '../controllers/core/tree.js';
import { locationOf } from '../controllers/sorting/moves.js';
import type { ChangeReason } from '../types/events.js';
import type { Move, Plugin } from '../types/plugin.js';
import { DragwellElement, addProperty, adoptProperty } from './base.js';

interface Setup {
  /** The values of the plug-in's options that it was set up with. */
  values: unknown[];
  stopper: AbortController;
}

const setups = new WeakMap<Element, Map<Plugin, Setup>>();
/** The plug-ins' attributes. A plug-in may come after the elements are defined, when it is too late for `observedAttributes`. */
const attributeFilter: string[] = [];
let observer: MutationObserver | undefined;
let observed = new WeakSet<Node>();
let hasGeneralSetup = false;
const attached = new WeakMap<Node, Plugin[]>();

function attachPlugins(root: Document | ShadowRoot): void {
  const newcomers = plugins.filter((plugin) => !attached.get(root)?.includes(plugin));
  attached.set(root, [...plugins]);
  for (const plugin of newcomers) attempt(() => plugin.attach?.(root));
}

function prepareNotice(moves: Move[]): (reason: ChangeReason) => void {
  const changes = moves.map((move) => ({ ...move, value: valueOf(move.item), from: locationOf(move.item) }));
  return (reason) => {
    // A listener may have given a copy another value.
    for (const change of changes) if (!change.from) change.value = valueOf(change.item);
    if (changes.length) askPlugins((plugin) => plugin.change?.(changes, reason));
  };
}

function onAttribute({ target, attributeName }: MutationRecord): void {
  const host = target as HTMLElement;
  const controller = controllers.get(host);
  const option = plugins.flatMap(({ options = [] }) => options).find(({ attribute }) => attribute === attributeName);
  // The attribute overrules what the property was set to before.
  if (option && controller?.isPlain === false && host.hasAttribute(option.attribute))
    delete (controller.options as Record<string, unknown>)[option.property];
  setUpPlugins(host);
}

function setUpPlugins(host: HTMLElement): void {
  const controller = controllers.get(host);
  const isLive = !!controller && (controller.isPlain || connected.has(controller));
  const root = rootOf(host);
  if (isLive && !observed.has(root)) {
    observed.add(root);
    attachPlugins((root as ShadowRoot).mode === 'closed' ? root : host.ownerDocument);
    observer ??= new MutationObserver((records) => records.forEach(onAttribute));
    observer.observe(root, { subtree: true, attributeFilter });
  }
  let running = setups.get(host);
  // Most items set no option of any plug-in, and this keeps a long list quick to show.
  const hasValues = (values: object = {}): boolean => Object.keys(values).length > 0;
  if (
    !running &&
    !hasGeneralSetup &&
    !hasValues(controller?.options) &&
    !hasValues(defaults) &&
    !host.getAttributeNames().some((name) => attributeFilter.includes(name))
  )
    return;

  for (const plugin of plugins) {
    const values = plugin.options?.map((option) => ownValue(host, option) ?? defaults[option.property]) ?? [];
    const isWanted = isLive && plugin.setup && (!values.length || values.some((value) => value != null));
    const setup = running?.get(plugin);
    if (setup && isWanted && values.every((value, i) => value === setup.values[i])) continue;
    running?.delete(plugin);
    setup?.stopper.abort();
    if (!isWanted) continue;
    const stopper = new AbortController();
    setups.set(host, (running = (running ?? new Map()).set(plugin, { values, stopper })));
    attempt(() => plugin.setup!(host, stopper.signal));
  }
}

/** Adds a plug-in, for the elements that are in the page and those to come. */
export function use(plugin: Plugin): void {
  if (typeof plugin?.name !== 'string') throw new TypeError('use(): a plug-in is an object with a name');
  if (plugins.some(({ name }) => name === plugin.name)) return;
  const { options = [] } = plugin;
  plugins.push(plugin);
  plugins.sort((a, b) => Number(!!a.runsLast) - Number(!!b.runsLast));
  Object.assign(english, plugin.messages);
  hasGeneralSetup ||= !!plugin.setup && !options.length;
  for (const option of options) {
    addProperty(DragwellElement.prototype, option);
    attributeFilter.push(option.attribute, `data-${option.attribute}`);
  }
  observed = new WeakSet();
  extensions.setUpPlugins = setUpPlugins;
  if (plugin.change) extensions.prepareNotice = prepareNotice;
  for (const { host } of connected) {
    if (host instanceof DragwellElement) for (const { property } of options) adoptProperty(host, property);
    setUpPlugins(host);
  }
}
