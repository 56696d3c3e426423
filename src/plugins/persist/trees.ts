// A tree's key covers its nested lists: each has a record under that key, a slash and its node's value.
import { allItems, branchIn, defineFlag, itemOf, lineage, valueOf } from '../../toolkit.js';
import { addEntry, entries } from './entries.js';
import { isOrderRecord, readRecord } from './records.js';

export const isTree = defineFlag('tree');

/** The key for the list in a node; undefined outside a persisted tree. */
function branchKeyOf(node: HTMLElement | undefined): string | undefined {
  if (!node) return undefined;
  for (const element of lineage(node)) {
    const entry = entries.get(element);
    if (entry && isTree(element)) return `${entry.key}/${valueOf(node)}`;
  }
  return undefined;
}

/** Keeps the entry of a container with no key of its own in step with the node that it is in. */
export function trackBranch(list: HTMLElement): void {
  const key = list.isConnected ? branchKeyOf(itemOf(list)) : undefined;
  if (!key) entries.delete(list);
  else if (key !== entries.get(list)?.key) addEntry(list, key);
}

/** The lists that drops have made in childless nodes are not in the markup, so they are made again. */
export function addStoredBranches(): void {
  for (const node of allItems()) {
    const key = branchKeyOf(node);
    if (!key) continue;
    const record = readRecord(node, key);
    if (!isOrderRecord(record) || record.values.length === 0) continue;
    const list = branchIn(node);
    if (list && !entries.has(list)) addEntry(list, key);
  }
}
