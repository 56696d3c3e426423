// A DataTransfer can be read only during its event, so all is taken from it before anything is waited for.

/** The most files and folders in one drop. */
export const LIMIT = 10_000;

export interface Haul {
  files: File[];
  /** Folders that could not be read whole. */
  unread?: File[];
  isTooLarge?: boolean;
}

export const textIn = (transfer: DataTransfer): Record<string, string> =>
  Object.fromEntries(transfer.types.filter((type) => type !== 'Files').map((type) => [type, transfer.getData(type)]));

async function entriesUnder(entry: FileSystemEntry, budget: { left: number }): Promise<FileSystemFileEntry[]> {
  if (entry.isFile) return [entry as FileSystemFileEntry];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: FileSystemFileEntry[] = [];
  // The reader answers in batches, and with an empty one at the end.
  while (budget.left >= 0) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) break;
    budget.left -= batch.length;
    for (const child of batch) found.push(...(await entriesUnder(child, budget)));
  }
  return found;
}

async function fileOf(entry: FileSystemFileEntry): Promise<File> {
  const file = await new Promise<File>((resolve, reject) => entry.file(resolve, reject));
  return Object.defineProperty(file, 'webkitRelativePath', { value: entry.fullPath.slice(1) });
}

/** Without folders the answer comes at once. */
export function readFiles(transfer: DataTransfer): Haul | Promise<Haul> {
  const dropped = [...transfer.items].flatMap((item) => {
    const [file, entry] = [item.getAsFile(), item.webkitGetAsEntry()];
    return file ? { file, folder: entry?.isDirectory ? entry : undefined } : [];
  });
  const tops = dropped.map(({ file }) => file);
  const budget = { left: LIMIT - dropped.length };
  const refusal = { files: [], unread: tops, isTooLarge: true };
  if (!dropped.some(({ folder }) => folder)) return budget.left < 0 ? refusal : { files: tops };

  const unread: File[] = [];
  const read = async ({ file, folder }: (typeof dropped)[number]): Promise<File[]> => {
    try {
      const entries = folder && (await entriesUnder(folder, budget));
      return !entries
        ? [file]
        : budget.left < 0
          ? []
          : await Promise.all(entries.sort((a, b) => a.fullPath.localeCompare(b.fullPath)).map(fileOf));
    } catch {
      unread.push(file);
      return [];
    }
  };
  return Promise.all(dropped.map(read)).then((lists) => (budget.left < 0 ? refusal : { files: lists.flat(), unread }));
}
