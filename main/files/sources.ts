import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import type { Source } from '../api/api.ts';
import { findSample } from './samples.ts';
import { readBytes, reading } from './text.ts';

export interface InputFile {
  /** As messages name it. */
  readonly file: string;
  /** Its path inside the folder that was given, with `/` on every system. */
  readonly document: string;
  /** Once unpacked: whether it is the only file, and the number of the given file that it came from. */
  readonly alone?: boolean;
  readonly source?: number;
  readonly bytes: () => Buffer;
}

/** Hidden files, editors' backups, and what describes a folder without being part of it. */
const PASSED_OVER =
  /^\.|~$|^(read[-_ ]?me|licen[cs]e|copying)([-_.]|$)|^(__MACOSX|thumbs\.db|desktop\.ini)$/i;

/** By code unit, so that sentences have the same numbers in every locale. */
function inNameOrder(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function filesAt(root: string): InputFile[] {
  const files: InputFile[] = [];
  const entered = new Set<string>();
  const pending = [root];
  for (let path = pending.pop(); path !== undefined; path = pending.pop()) {
    const file = path;
    const stats = reading(file, () => statSync(file, { throwIfNoEntry: file === root }));
    if (!stats?.isDirectory()) {
      const document = (relative(root, file) || basename(file)).replaceAll(sep, '/');
      // A pipe is read when it is named, but one in a folder would wait for ever.
      if (file === root || !stats || stats.isFile())
        files.push({ file, document, bytes: () => readBytes(file) });
    } else if (!entered.has(realpathSync(file))) {
      entered.add(realpathSync(file));
      const names = reading(file, () => readdirSync(file)).filter((name) => !PASSED_OVER.test(name));
      for (const name of names.sort(inNameOrder).reverse()) pending.push(join(file, name));
    }
  }
  return files;
}

/** Files named by their paths in a folder, as reading that folder would list them. */
export function asFolder<T extends { readonly name: string }>(files: readonly T[]): T[] {
  return files
    .filter(({ name }) => !name.split('/').some((part) => PASSED_OVER.test(part)))
    .sort((a, b) => inNameOrder(a.name.replaceAll('/', '\0'), b.name.replaceAll('/', '\0')));
}

/** Paths keep the order given. Files picked in a window come in no order, so they are treated as a folder's. */
export function listFiles(sources: readonly Source[]): InputFile[] {
  const picked = sources.filter((source) => 'name' in source);
  const sent = (sources.length === 1 ? picked : asFolder(picked)).map((source) => ({
    file: source.name,
    document: source.name,
    bytes: () => ('path' in source ? readBytes(source.path) : Buffer.from(source.base64, 'base64')),
  }));
  const local = sources.flatMap((source) => {
    if ('name' in source) return [];
    if ('path' in source) return filesAt(source.path);
    return filesAt(findSample(source.sample).path);
  });
  return [...local, ...sent];
}
