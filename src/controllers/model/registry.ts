// What the kit knows of the page. Lists and items are found here, never by tag, since tags can be renamed.
import { parentOf } from '../../dom/lineage.js';
import type { Place } from '../../types/events.js';
import type { DragOptions } from '../../types/options.js';
import type { Option } from '../../types/plugin.js';

export type OptionNames = Pick<Option, 'property' | 'attribute'>;

/** What one of the kit's own elements adds to its controller. */
export interface ElementHooks {
  /** Keeps up with the element's options and its place. */
  refresh(host: HTMLElement): void;
  /** Gives an item a move button of its own. */
  supplyButton?(item: HTMLElement): HTMLElement;
  /** Takes that button away, since a handle serves instead. */
  removeButton?(item: HTMLElement): void;
}

/** A `DragController`, as the rest of the kit sees it. */
export interface Controller {
  readonly host: HTMLElement;
  options: DragOptions;
  /** Whether the host is no Lit element, and so tells of no connection or removal. */
  readonly isPlain: boolean;
  readonly hooks?: ElementHooks;
  /** Brings the host in line with its options. */
  refresh(): void;
  setOption(option: OptionNames, value: unknown): void;
}

/** A list or zone, and the items that it holds. */
export interface Container {
  readonly host: HTMLElement;
  readonly isList: boolean;
  /** Whether it is a list of existing markup, with `items`. */
  readonly hasSelector: boolean;
  /** A simulated DOM has only a part of them, or none. */
  readonly internals: Partial<ElementInternals>;
  readonly items: HTMLElement[];
  readonly pinned: HTMLElement[];
  /** Whether its items' `data-index` say where they stand in a longer list. */
  readonly isVirtual: boolean;
  /** For a virtualised list, as far as it is rendered. */
  readonly count: number;
  /** The element that last held its items, such as a `<tbody>`. */
  readonly itemParent: ParentNode | undefined;
  /** What last came after its items, such as a footer or a template engine's comment. */
  readonly itemsEnd: Node | undefined;
  /** How many items it has now, but no more than `limit`. */
  countUpTo(limit: number): number;
  indexOf(item: HTMLElement): number;
  at(index: number): HTMLElement | undefined;
  placeOf(item: HTMLElement): Place;
  /** For an element whose nearest container this is. */
  isItem(element: Element): boolean;
  /** Says that its items, or those at `changed`, may have changed. It catches up in a microtask. */
  invalidate(changed?: Node): void;
  /** Works out at once whether it is valid in its form. */
  revalidate(): void;
  /** Catches up at once. */
  flush(): void;
  /** Keeps room to drop on while a drag's preview has taken all its items out of the layout. */
  showRoom(state: { looksEmpty: boolean }): void;
}

export const controllers = new WeakMap<Element, Controller>();
export const containers = new WeakMap<Element, Container>();

export const connectedControllers = new Set<Controller>();
export const connectedContainers = new Set<Container>();

/** Each is told when a controller's host comes, goes or has an option changed. */
export const hostWatchers = new Set<(host: HTMLElement) => void>();

/** The list of each dragged row that a virtualiser may take out of the page. */
export const recyclableRows = new WeakMap<Element, Container>();

/** The `group` and `type` that an item had before it came to rest in a zone. */
export const originOptions = new WeakMap<Element, Record<string, unknown>>();

/** A selector for the tag of its original's parent, for a copy that has no parent yet. */
export const originParentTags = new WeakMap<Element, string>();

export function refreshAll(): void {
  for (const controller of connectedControllers) controller.refresh();
}

export function reportHostChange(host: HTMLElement): void {
  for (const watcher of hostWatchers) watcher(host);
}

/**
 * The list that stands directly around this one, if both have `items`. The two share their markup, as a table's rows and
 * columns must, since no list can stand inside a table. What both match is the inner one's.
 */
export function wrapperOf({ host, hasSelector }: Container): Container | undefined {
  const outer = hasSelector && host.parentElement ? containers.get(host.parentElement) : undefined;
  return outer?.hasSelector ? outer : undefined;
}

/** The list or zone that holds an item; undefined for a free one. */
export function containerOf(item: Element): Container | undefined {
  for (let parent = parentOf(item); parent; parent = parentOf(parent)) {
    const container = containers.get(parent);
    if (container?.isItem(item)) return container;
    if (container && wrapperOf(container)) continue;
    if (container) return undefined;
    if (controllers.has(parent)) break;
  }
  return recyclableRows.get(item);
}

/** The list or zone that a place or a location lies in, if any. */
export function containerAt(location: object | null | undefined): Container | undefined {
  const host = (location as Partial<Place> | null | undefined)?.container;
  return host && containers.get(host);
}

/** Whether an element is an item wherever it stands, as a `<drag-item>` is. */
export const hasItemController = (element: Element): boolean => controllers.has(element) && !containers.has(element);

/** The innermost item among some elements, which are given from the inside out. */
export const itemOn = (path: HTMLElement[]): HTMLElement | undefined =>
  path.find((element) => hasItemController(element) || containerOf(element)?.items.includes(element));
