// Items as they travel between windows.
import { type ActiveDrag, defineFlag, groupsOf, labelOf, typesOf, valueOf } from '../../toolkit.js';

/** The number is the format's version. */
const TYPE = 'application/x-dragwell-1';

export interface Rules {
  count: number;
  group: string;
  type: string;
}

export interface Entry {
  value: string;
  text: string;
}

export const isTransferred = defineFlag('transfer', true);

/** The native drags of this page's own items. */
export const outgoing = new Set<ActiveDrag>();

export const isEditable = (event: Event): boolean => !!(event.composedPath()[0] as Element).matches?.(':read-write');

export function focusedIn({ activeElement }: DocumentOrShadowRoot): Element | undefined {
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement ?? undefined;
}

/** What another page wrote may be anything. */
function parse(read: () => string): Record<string, unknown> | unknown[] | undefined {
  try {
    return Object(JSON.parse(read())) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

export function writeParcel(transfer: DataTransfer, items: HTMLElement[]): void {
  const entries = items.map((item) => ({ value: valueOf(item), text: item.innerText?.trim() || labelOf(item) }));
  const rules = { count: items.length, group: groupsOf(items[0]).join(' '), type: typesOf(items[0]).join(' ') };
  // Until the drop a page can read only the names of the types, and in lower case. So the rules go in a name, with capitals escaped.
  const escaped = encodeURIComponent(JSON.stringify(rules)).replace(/%..|[A-Z]/g, (part) =>
    part[1] ? part : `%${part.charCodeAt(0).toString(16)}`,
  );
  transfer.clearData();
  transfer.setData('text/plain', entries.map(({ text }) => text).join('\n'));
  transfer.setData(TYPE, JSON.stringify(entries));
  transfer.setData(`${TYPE}-${escaped.toLowerCase()}`, '1');
}

export function rulesIn({ types }: DataTransfer): Rules | undefined {
  const name = types.find((type) => type.startsWith(`${TYPE}-`));
  const { count, group, type } = (parse(() => decodeURIComponent(name!.slice(TYPE.length + 1))) ??
    {}) as Partial<Rules>;
  return Number.isInteger(count) && count! > 0 && count! <= 1000
    ? { count: count!, group: String(group ?? ''), type: String(type ?? '') }
    : undefined;
}

export function entriesIn(transfer: DataTransfer): Entry[] {
  const entries = parse(() => transfer.getData(TYPE)) as Partial<Entry>[] | undefined;
  return Array.isArray(entries)
    ? entries.filter((entry): entry is Entry => typeof entry?.value === 'string' && typeof entry.text === 'string')
    : [];
}
