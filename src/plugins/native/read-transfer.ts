// A DataTransfer can be read only during its event, so all is taken from it before anything is waited for.

/** The most files and folders in one drop. */
export const MOST_FILES = 10_000;

export interface DroppedFiles {
  files: File[];
  /** Folders that could not be read whole, or all that was dropped if it is too much. */
  unread?: File[];
  isTooLarge?: boolean;
}

/** One of the things that were dropped. A folder has a `file` too, which gives its name. */
interface DroppedItem {
  file: File;
  folder?: FileSystemEntry;
}

/** How many more files and folders may be read. All the folders of a drop share one. */
interface Budget {
  left: number;
}

/** The transfer's text, by type. */
export function readText(transfer: DataTransfer): Record<string, string> {
  const textTypes = transfer.types.filter((type) => type !== 'Files');
  return Object.fromEntries(textTypes.map((type) => [type, transfer.getData(type)]));
}

async function fileEntriesUnder(entry: FileSystemEntry, budget: Budget): Promise<FileSystemFileEntry[]> {
  if (entry.isFile) return [entry as FileSystemFileEntry];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: FileSystemFileEntry[] = [];
  // The reader answers in batches, and with an empty one at the end.
  while (budget.left >= 0) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) break;
    budget.left -= batch.length;
    for (const child of batch) found.push(...(await fileEntriesUnder(child, budget)));
  }
  return found;
}

async function fileWithPath(entry: FileSystemFileEntry): Promise<File> {
  const file = await new Promise<File>((resolve, reject) => entry.file(resolve, reject));
  return Object.defineProperty(file, 'webkitRelativePath', { value: entry.fullPath.slice(1) });
}

async function readFolder(folder: FileSystemEntry, budget: Budget): Promise<File[]> {
  const entries = await fileEntriesUnder(folder, budget);
  if (budget.left < 0) return [];
  entries.sort((a, b) => a.fullPath.localeCompare(b.fullPath));
  return Promise.all(entries.map(fileWithPath));
}

function droppedItemsIn(transfer: DataTransfer): DroppedItem[] {
  const dropped: DroppedItem[] = [];
  for (const item of transfer.items) {
    const file = item.getAsFile();
    const entry = item.webkitGetAsEntry();
    if (file) dropped.push({ file, folder: entry?.isDirectory ? entry : undefined });
  }
  return dropped;
}

function refuseAll(dropped: DroppedItem[]): DroppedFiles {
  return { files: [], unread: dropped.map(({ file }) => file), isTooLarge: true };
}

async function readWithFolders(dropped: DroppedItem[]): Promise<DroppedFiles> {
  const budget = { left: MOST_FILES - dropped.length };
  const unread: File[] = [];

  async function filesOf({ file, folder }: DroppedItem): Promise<File[]> {
    if (!folder) return [file];
    try {
      return await readFolder(folder, budget);
    } catch {
      unread.push(file);
      return [];
    }
  }

  const lists = await Promise.all(dropped.map(filesOf));
  if (budget.left < 0) return refuseAll(dropped);
  return { files: lists.flat(), unread };
}

/** Without folders the answer comes at once. */
export function readFiles(transfer: DataTransfer): DroppedFiles | Promise<DroppedFiles> {
  const dropped = droppedItemsIn(transfer);
  if (dropped.some(({ folder }) => folder)) return readWithFolders(dropped);
  if (dropped.length > MOST_FILES) return refuseAll(dropped);
  return { files: dropped.map(({ file }) => file) };
}
