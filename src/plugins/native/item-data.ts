// Items as they travel between windows, in a DataTransfer.
import { defineFlag, groupsOf, labelOf, typesOf, valueOf } from '../../toolkit.js';

export interface ItemData {
  value: string;
  text: string;
}

/** What a container has to know before the drop, to accept or refuse the items. */
export interface ItemSummary {
  count: number;
  group: string;
  type: string;
}

/** The number is the format's version. */
const ITEMS_TYPE = 'application/x-dragwell-1';
/** Until the drop a page can read only the names of the types. So the summary goes in a name, after this. */
const SUMMARY_PREFIX = `${ITEMS_TYPE}-`;
const MOST_ITEMS = 1000;
const INHERITED = true;

export const hasTransfer = defineFlag('transfer', INHERITED);

/** The browser turns the name of a type to lower case, so capitals are escaped too. */
function encodeSummary(summary: ItemSummary): string {
  const encoded = encodeURIComponent(JSON.stringify(summary));
  const escaped = encoded.replace(/%..|[A-Z]/g, (match) => {
    const isEscape = match.startsWith('%');
    return isEscape ? match : `%${match.charCodeAt(0).toString(16)}`;
  });
  return escaped.toLowerCase();
}

function textOf(item: HTMLElement): string {
  // An SVG element has no `innerText`.
  const text = item.innerText?.trim();
  return text ? text : labelOf(item);
}

export function writeItems(transfer: DataTransfer, items: HTMLElement[]): void {
  const data = items.map((item): ItemData => ({ value: valueOf(item), text: textOf(item) }));
  const summary = { count: items.length, group: groupsOf(items[0]).join(' '), type: typesOf(items[0]).join(' ') };
  transfer.clearData();
  transfer.setData('text/plain', data.map(({ text }) => text).join('\n'));
  transfer.setData(ITEMS_TYPE, JSON.stringify(data));
  transfer.setData(SUMMARY_PREFIX + encodeSummary(summary), '1');
}

/** What another page wrote may be anything. Undefined if it cannot be read, or is no JSON. */
function parseJson(read: () => string): unknown {
  try {
    return JSON.parse(read());
  } catch {
    return undefined;
  }
}

/** Undefined if the transfer holds no items, or none that can be read. */
export function readSummary({ types }: DataTransfer): ItemSummary | undefined {
  const name = types.find((type) => type.startsWith(SUMMARY_PREFIX));
  if (!name) return undefined;
  const parsed = parseJson(() => decodeURIComponent(name.slice(SUMMARY_PREFIX.length)));
  const { count = 0, group = '', type = '' } = (parsed ?? {}) as Partial<ItemSummary>;
  if (!Number.isInteger(count) || count < 1 || count > MOST_ITEMS) return undefined;
  if (typeof group !== 'string' || typeof type !== 'string') return undefined;
  return { count, group, type };
}

const isItemData = (entry: Partial<ItemData> | null): entry is ItemData =>
  typeof entry?.value === 'string' && typeof entry.text === 'string';

export function readItems(transfer: DataTransfer): ItemData[] {
  const parsed = parseJson(() => transfer.getData(ITEMS_TYPE));
  return Array.isArray(parsed) ? parsed.filter(isItemData) : [];
}
