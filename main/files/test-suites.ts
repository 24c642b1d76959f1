import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { type ItemFields, itemFieldsIn, listLineOf, usualItemFields } from '../../core/grammar/test-items.ts';
import { unpack } from './archives.ts';
import { decode, type Decoding } from './decode.ts';
import type { InputFile } from './sources.ts';
import { readBytes } from './text.ts';

export interface Suite {
  /** A plain list, in which each sentence has the line that it had in its file. */
  readonly text: string;
  /** Whether it came from an [incr tsdb()] `item` file. */
  readonly fromItems: boolean;
}

const ITEM = /(^|\/)item$/;
const RELATIONS = /(^|\/)relations$/i;

function listOf(lines: readonly string[], fields: ItemFields, file: string): string {
  const listed = lines.map((line, index) => {
    const written = line.trim() === '' ? '' : listLineOf(line, fields);
    if (written !== undefined) return written;
    throw new InputError('this item has too few fields, which @ separates', { file, line: index + 1 });
  });
  return listed.join('\n');
}

/** Of one file, or of a profile's files. Any may be gzipped. */
export function suiteIn(given: readonly InputFile[], name: string, decoding: Decoding): Suite {
  const files = [...unpack(given)];
  const items = files.length === 1 ? files : files.filter(({ document }) => ITEM.test(document));
  if (new Set(items.map(({ document }) => document)).size !== 1) {
    const found = items.length === 0 ? 'no' : 'more than one';
    throw new InputError(
      `there is ${found} item file here: give a file of sentences, or one [incr tsdb()] profile`,
      { file: name },
    );
  }
  const textOf = ({ file, bytes }: InputFile): string => decode(bytes(), file, decoding).text;
  const text = textOf(items[0]);
  const lines = text.split(/\r\n?|\n/);
  const relations = files.length > 1 && files.find(({ document }) => RELATIONS.test(document));
  const fields = relations
    ? itemFieldsIn(textOf(relations), relations.file)
    : usualItemFields(lines.find((line) => line.trim() !== '') ?? '');
  return { text: fields ? listOf(lines, fields, items[0].file) : text, fromItems: fields !== undefined };
}

/** A plain list, an `item` file, which is read by the `relations` beside it, or a profile's folder. */
export function readSuite(path: string, decoding: Decoding = {}): Suite {
  const input = (file: string): InputFile => ({
    file,
    document: basename(file),
    bytes: () => readBytes(file),
  });
  const kindOf = (file: string): 'file' | 'folder' | undefined => {
    try {
      return statSync(file).isDirectory() ? 'folder' : 'file';
    } catch {
      return undefined;
    }
  };
  const first = (folder: string, ...names: string[]): InputFile[] =>
    names
      .map((name) => join(folder, name))
      .filter((file) => kindOf(file) === 'file')
      .slice(0, 1)
      .map(input);
  const isFolder = kindOf(path) === 'folder';
  const items = isFolder ? first(path, 'item', 'item.gz') : [input(path)];
  if (items.length === 0)
    throw new InputError(
      'this is a folder, and a file is needed, or an [incr tsdb()] profile with its item file',
      { file: path },
    );
  const named = /^item(\.gz)?$/.test(items[0].document);
  return suiteIn(
    [...items, ...(named ? first(dirname(items[0].file), 'relations', 'Relations') : [])],
    path,
    decoding,
  );
}
