export interface PickedFile {
  /** From the folder that was chosen, that folder's name included. */
  readonly path: string;
  readonly file: File;
}

const byPath = (a: PickedFile, b: PickedFile): number => (a.path < b.path ? -1 : a.path > b.path ? 1 : 0);

/** Whether it is hidden within a chosen folder, as `.DS_Store` and `.git` are. */
function isHidden(path: string): boolean {
  return path.includes('/.');
}

export function fromInput(files: Iterable<File>): PickedFile[] {
  return Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file }))
    .filter(({ path }) => !isHidden(path))
    .sort(byPath);
}

/** Call it during the drop event: the browser empties `transfer` afterwards. */
export async function fromDrop(transfer: DataTransfer): Promise<PickedFile[]> {
  const pending = Array.from(transfer.items, (item) => item.webkitGetAsEntry()).filter(
    (entry) => entry !== null,
  );
  if (pending.length === 0) return fromInput(Array.from(transfer.files));
  const picked: PickedFile[] = [];
  for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
    const path = entry.fullPath.slice(1);
    if (isHidden(path)) continue;
    if (entry.isFile) {
      const fileEntry = entry as FileSystemFileEntry;
      picked.push({ path, file: await new Promise((resolve, reject) => fileEntry.file(resolve, reject)) });
      continue;
    }
    // A reader gives a folder in batches, and an empty one at the end.
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, reject),
      );
      if (batch.length === 0) break;
      pending.push(...batch);
    }
  }
  return picked.sort(byPath);
}

/** A file chosen twice is listed once. */
export function withFiles(picked: readonly PickedFile[], more: readonly PickedFile[]): PickedFile[] {
  const keyOf = ({ path, file }: PickedFile): string => `${file.size} ${file.lastModified} ${path}`;
  return [...new Map([...picked, ...more].map((entry) => [keyOf(entry), entry])).values()];
}

const PREVIEWED_FILES = 50;
const PREVIEWED_BYTES = 4e6;
/** A first file larger than this would keep the user waiting for its preview. */
const LARGEST_PREVIEWED = 64e6;

/** Enough of the first files to reach the trees behind the READMEs. */
export function previewed(files: readonly PickedFile[]): PickedFile[] {
  // A typed grammar is told by its folder as a whole.
  const isTyped = files.some(({ path }) => /\.tdl$/i.test(path));
  if (isTyped && files.reduce((sum, { file }) => sum + file.size, 0) <= LARGEST_PREVIEWED) return [...files];
  let bytes = 0;
  return files.slice(0, PREVIEWED_FILES).filter(({ file }) => {
    const isWanted = bytes < PREVIEWED_BYTES && file.size <= LARGEST_PREVIEWED;
    bytes += file.size;
    return isWanted;
  });
}

export function describeBytes(bytes: number): string {
  return bytes < 999_500 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
