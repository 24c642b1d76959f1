/** Gathers a typed grammar's files from its folder, without loading the grammar. */
import { isUtf8 } from 'node:buffer';
import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { looksLikeConfig, readConfig } from '../../core/tdl/config.ts';
import { unescape } from '../../core/tdl/scanner.ts';
import { resolveName } from '../../core/tdl/sources.ts';
import { decode, type Decoding } from './decode.ts';
import { readBytes } from './text.ts';
import { type Bundle, refusalOf } from '../../core/typed/bundle.ts';

export interface GrammarReading extends Decoding {
  /** Lets a typed grammar read files outside its folder. */
  readonly allowOutside?: boolean;
}

export interface Folder {
  /** As messages name it. */
  readonly label: string;
  /** The files at its top and one level down. */
  names(): string[];
  /** Undefined for a file that is absent. */
  open(name: string): { readonly outside: boolean; bytes(): Buffer } | undefined;
}

export const CONFIGS = ['ace/config.tdl', 'config.tdl'];

/** Kept even if nothing names them, so that an exported grammar is whole. */
const GRAMMAR_FILE =
  /\.(tdl|mtr|tab|rpp|fsr|vpm|smi|lsp|set)$|^lkb\/script$|^(licen[cs]e|readme|metadata)(\.\w+)?$/i;
/** What these settings name is large, and parsing does not use it. */
const UNUSED_SETTING = /model$|^ubertag|^übertag/;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Changes when the file does, or the list of the folder's files. Empty for a path that is absent. */
export function stampOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

export class DiskFolder implements Folder {
  readonly label: string;
  /** Of every path looked at, taken before it was read. */
  readonly stamps: Record<string, string> = {};

  constructor(path: string) {
    this.label = path;
  }

  names(): string[] {
    return this.#list('.').flatMap((name) =>
      statOf(resolve(this.label, name))?.isDirectory()
        ? this.#list(name).map((inner) => `${name}/${inner}`)
        : name,
    );
  }

  open(name: string): ReturnType<Folder['open']> {
    const path = this.#visit(name);
    if (!statOf(path)?.isFile()) return undefined;
    const real = realpathSync(path);
    const way = relative(realpathSync(this.label), real);
    return { outside: way.startsWith(`..${sep}`) || isAbsolute(way), bytes: () => readBytes(real) };
  }

  #visit(name: string): string {
    const path = resolve(this.label, name);
    this.stamps[path] ??= stampOf(path);
    return path;
  }

  #list(name: string): string[] {
    try {
      return readdirSync(this.#visit(name)).filter((each) => !each.startsWith('.'));
    } catch {
      // A file that the grammar needs from here is reported when it is opened.
      return [];
    }
  }
}

/** The paths that a file may name. It errs toward more: loading reports only those that it needs. */
function pathsIn(name: string, text: string): { path: string; unused?: boolean }[] {
  if (/\.(rpp|fsr)$/i.test(name))
    return Array.from(text.matchAll(/^([<>])[ \t]*(\S.*?)[ \t]*$/gm), ([, mark, path]) => ({
      path: mark === '>' ? `${path}.rpp` : path,
    }));
  if (text.length < 1e6 && looksLikeConfig(text))
    return [...readConfig(text, name, () => {})].flatMap(([setting, { values }]) =>
      values
        .filter((value) => /[./]/.test(value) || setting === 'grammar-top')
        .map((path) => ({ path, unused: UNUSED_SETTING.test(setting) })),
    );
  return Array.from(text.matchAll(/:include\s*"([^"\n]+)"/gi))
    .filter(({ index }) => !text.slice(text.lastIndexOf('\n', index) + 1, index).includes(';'))
    .map(([, written]) => unescape(written))
    .flatMap((path) => (/\.(tdl|mtr)$/i.test(path) ? [{ path }] : [{ path }, { path: `${path}.tdl` }]));
}

export function grammarTextOf(bytes: Buffer, file: string, { encoding, warn }: Decoding): string {
  // An encoding named for the sentences must not garble a grammar that is plainly UTF-8.
  const named = isUtf8(bytes) && !bytes.includes(0) ? undefined : encoding;
  return decode(bytes, file, { encoding: named, warn }).text;
}

/** From a TDL file that is no configuration, only what it includes is taken. */
export function gather(folder: Folder, entry: string | undefined, reading: GrammarReading): Bundle {
  const { allowOutside = false } = reading;
  const [texts, unread] = [new Map<string, string>(), new Map<string, string>()];
  const wanted = new Set(entry === undefined ? CONFIGS : [entry, resolveName(entry, 'irregs.tab')]);
  const take = (name: string, unused = false): void => {
    const file = texts.has(name) || unread.has(name) ? undefined : folder.open(name);
    if (!file) return;
    if (file.outside && !allowOutside) return void unread.set(name, refusalOf(name));
    if (unused) return void unread.set(name, `${name} is not kept, as parsing does not need it`);
    try {
      const text = grammarTextOf(file.bytes(), `${folder.label}/${name}`, reading).replace(/\r\n?/g, '\n');
      texts.set(name, text);
      for (const each of pathsIn(name, text)) {
        if (each.unused) take(resolveName(name, each.path), true);
        else wanted.add(resolveName(name, each.path));
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unread.set(name, `${name}: ${error.problem.message}`);
    }
  };
  if (entry !== undefined) take(entry);
  if (entry === undefined || looksLikeConfig(texts.get(entry) ?? ''))
    for (const name of folder.names()) if (GRAMMAR_FILE.test(name)) wanted.add(name);
  for (const name of wanted) take(name);
  return {
    entry,
    outside: allowOutside,
    texts: new Map([...texts].sort(([a], [b]) => (a < b ? -1 : 1))),
    unread,
  };
}
