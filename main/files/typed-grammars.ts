/** Tells whether what the user gave is a typed grammar, and where its folder is. */
import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { looksLikeConfig, readConfig } from '../../core/tdl/config.ts';
import type { Source } from '../api/api.ts';
import { unpack } from './archives.ts';
import type { GrammarText } from './grammar-formats.ts';
import { findSample } from './samples.ts';
import { type InputFile, listFiles } from './sources.ts';
import { readBytes, reading as attempt } from './text.ts';
import { bundleText, isBundle } from '../../core/typed/bundle.ts';
import {
  CONFIGS,
  DiskFolder,
  type Folder,
  gather,
  type GrammarReading,
  grammarTextOf,
} from './typed-folders.ts';

/** Where a typed grammar was read, and how to read it again. */
export interface FolderLink {
  readonly path: string;
  readonly entry?: string;
  readonly encoding?: string;
  readonly allowOutside?: boolean;
  /** By path: `stampOf` when it was read. */
  readonly stamps: Readonly<Record<string, string>>;
}

export interface TypedSource {
  readonly grammar: GrammarText;
  readonly link?: FolderLink;
}

const TDL = /\.tdl$/i;
const OTHER_KIND = /\.(mrg|ptb|psd|prd|penn|trees?|conll[ux]?|export|xml|[fp]?cfg|patr|lfg)(\.gz)?$/i;
const HEAD = 512;

/** A stray TDL file among a treebank's files does not make them a grammar. */
function holdsGrammar(names: readonly string[]): boolean {
  if (CONFIGS.some((config) => names.includes(config))) return true;
  const own = names.filter((name) => TDL.test(name) && !name.includes('/'));
  return own.length > names.filter((name) => OTHER_KIND.test(name)).length;
}

/** Where these files have their grammar: `''` for their top, or the one folder below that holds it, with its `/`. */
function homeAmong(names: readonly string[], label: string): string | undefined {
  if (holdsGrammar(names)) return '';
  if (names.some((name) => OTHER_KIND.test(name))) return undefined;
  const all = names
    .filter((name) => TDL.test(name))
    .map((name) => name.replace(/(?<=^|\/)ace\/[^/]+$|[^/]+$/, ''));
  const homes = [...new Set(all)].filter(
    (home, _, others) => !others.some((other) => other !== home && home.startsWith(other)),
  );
  if (homes.length <= 1) return homes.at(0);
  const message = `there are ${homes.length} typed grammars here: give one of their folders, such as ${homes[0]}`;
  throw new InputError(message, { file: label || undefined });
}

/** Whether this is a typed grammar's folder, whose other files are not to be taken for a corpus. */
export function holdsTypedGrammar(path: string): boolean {
  return holdsGrammar(new DiskFolder(path).names());
}

export function readFolder(
  path: string,
  entry: string | undefined,
  reading: GrammarReading,
): Required<TypedSource> {
  const folder = new DiskFolder(path);
  const text = bundleText(gather(folder, entry, reading));
  const { encoding, allowOutside } = reading;
  return {
    grammar: { kind: 'tdl', text, folder: path },
    link: { path: resolve(path), entry, encoding, allowOutside, stamps: folder.stamps },
  };
}

function atFile(path: string, reading: GrammarReading): TypedSource {
  const text = grammarTextOf(readBytes(path), path, { encoding: reading.encoding });
  if (isBundle(text)) return { grammar: { kind: 'tdl', text, folder: path } };
  const home = basename(resolve(path, '..'));
  const top = looksLikeConfig(text) && readConfig(text, path, () => {}).get('grammar-top')?.values[0];
  return top && (home === 'ace' || /^\.\.\/[^/\\]+$/.test(top))
    ? readFolder(join(path, '../..'), `${home}/${basename(path)}`, reading)
    : readFolder(dirname(path), basename(path), reading);
}

function isArchive(head: Buffer): boolean {
  return /^(1f8b|504b0304)/.test(head.toString('hex', 0, 4)) || head.toString('latin1', 257, 262) === 'ustar';
}

function headOf(path: string): Buffer {
  const head = Buffer.alloc(HEAD);
  const file = attempt(path, () => openSync(path, 'r'));
  readSync(file, head);
  closeSync(file);
  return head;
}

/** Files that are in no folder on this machine: those of an archive, or those that a browser sent. */
function among(given: readonly InputFile[], label: string, reading: GrammarReading): TypedSource | undefined {
  const files: InputFile[] = [];
  let seen = false;
  for (const file of unpack(given)) {
    seen ||= TDL.test(file.document);
    // A treebank is not unpacked whole only to learn that it is one.
    if (!seen && OTHER_KIND.test(file.document)) return undefined;
    files.push(file);
  }
  const home = homeAmong(
    files.map(({ document }) => document),
    label,
  );
  if (home === undefined) return undefined;
  const inside = new Map(
    files
      .filter(({ document }) => document.startsWith(home))
      .map((file) => [file.document.slice(home.length), file]),
  );
  const folder: Folder = {
    label,
    names: () => [...inside.keys()].filter((name) => name.split('/').length <= 2),
    open: (name) => (inside.has(name) ? { outside: false, bytes: inside.get(name)!.bytes } : undefined),
  };
  const bundle = gather(folder, undefined, reading);
  const [first = ''] = bundle.texts.values();
  const text = bundle.texts.size === 1 && isBundle(first) ? first : bundleText(bundle);
  return { grammar: { kind: 'tdl', text, folder: label } };
}

function atPath(path: string, reading: GrammarReading): TypedSource | undefined {
  const stats = attempt(path, () => statSync(path));
  if (stats.isFile()) {
    if (isArchive(headOf(path))) return among(listFiles([{ path }]), path, reading);
    return TDL.test(path) ? atFile(path, reading) : undefined;
  }
  if (!stats.isDirectory()) return undefined;
  const config = join(path, 'config.tdl');
  if (basename(resolve(path)) === 'ace' && existsSync(config)) return atFile(config, reading);
  const home = homeAmong(new DiskFolder(path).names(), path);
  return home === undefined ? undefined : readFolder(join(path, home.slice(0, -1)), undefined, reading);
}

/** The one file or folder on this machine that these are. Picked files are their folder if they have all its TDL. */
function pathOf(sources: readonly Source[]): string | undefined {
  const [first] = sources;
  if (sources.length === 1)
    return 'sample' in first ? findSample(first.sample).path : 'path' in first ? first.path : undefined;
  const names = new Set(sources.map((source) => ('name' in source ? source.name : '')));
  const folders = sources.map((source) =>
    'name' in source && 'path' in source && source.path.replaceAll('\\', '/').endsWith(`/${source.name}`)
      ? source.path.slice(0, -source.name.length - 1)
      : undefined,
  );
  const [folder] = folders;
  if (!folder || folders.some((other) => other !== folder) || !holdsGrammar([...names])) return undefined;
  // A browser leaves a folder's links out, and reading the folder decides about them.
  const plain = attempt(folder, () => readdirSync(folder, { withFileTypes: true })).filter((each) =>
    each.isFile(),
  );
  return plain.every(({ name }) => !TDL.test(name) || name.startsWith('.') || names.has(name))
    ? folder
    : undefined;
}

export function typedGrammarIn(sources: readonly Source[], reading: GrammarReading): TypedSource | undefined {
  const path = pathOf(sources);
  if (path !== undefined) {
    const found = atPath(path, reading);
    // A sample's folder is Coppice's own, and is not followed.
    return found && 'sample' in sources[0] ? { grammar: found.grammar } : found;
  }
  const files = listFiles(sources);
  const named = files.some(({ document }) => TDL.test(document));
  if (!named && !(files.length === 1 && isArchive(files[0].bytes()))) return undefined;
  try {
    return among(files, '', reading);
  } catch (error) {
    // Reading them as a treebank reports the file that cannot be read.
    if (named || !(error instanceof InputError)) throw error;
    return undefined;
  }
}
