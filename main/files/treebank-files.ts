import { describeProblem, InputError, type Problem } from '../../core/errors.ts';
import type { Tree } from '../../core/tree/tree.ts';
import { type Entry, isEntry } from '../../core/treebank/entry.ts';
import type { ParserOutput } from '../../core/treebank/parses.ts';
import { unpack } from './archives.ts';
import { checkEncoding, decode, type Decoding } from './decode.ts';
import { isGrammarFile } from './grammar-formats.ts';
import { portionsOf } from './portions.ts';
import type { InputFile } from './sources.ts';
import { detectFormat, mayBeGrammar, namedFormat, PLAIN_TEXT } from './treebank-formats.ts';

/** Of the files that are passed over, so many are named. */
const NAMED = 3;

/** A word's line in CoNLL-U or CoNLL-X: ten columns, with its number first and its head's seventh. */
const DEPENDENCY_ROW = /^\d+(?:\t[^\t\n]*){5}\t(?:\d+|_)(?:\t[^\t\n]*){3}$/m;
const DEPENDENCIES =
  'this is CoNLL-U, which Coppice writes but does not read: it has dependencies, and no trees such as (S (NP …) (VP …))';

export interface OpenFile extends Omit<InputFile, 'bytes'> {
  /** Its text, in parts that are read one after another. */
  readonly texts: Iterable<string>;
  readonly format: string;
  readonly encoding: string;
}

export interface TreebankReading extends Decoding {
  /** A format's name, overriding detection. */
  readonly from?: string;
  /** Told of each tree, or whole file, that is left out for a fault. */
  readonly skip?: (problem: Problem) => void;
  /** Told of each file before its sentences. */
  readonly opened?: (file: OpenFile) => void;
}

export interface FileEntry extends Entry {
  readonly document: string;
  /** It is from plain text, and its flat tree only holds its words. */
  readonly bare?: boolean;
}

type Detect = (text: string) => string | undefined;

/** The parts of a large file of Penn brackets, each decoded when its turn comes. */
function inPortions(bytes: Buffer, file: string, detect: Detect): Iterable<string> | undefined {
  const portions = portionsOf(bytes);
  const start = portions && decode(portions[0].bytes, file).text;
  if (!start || detect(start) !== 'penn' || isGrammarFile(start)) return undefined;
  return portions
    .values()
    .map((portion) => '\n'.repeat(portion.linesBefore) + decode(portion.bytes, file).text);
}

/** A file with what is to be said of its encoding, or why it holds no sentences. */
function open(
  { bytes, ...input }: InputFile,
  { encoding: named, from }: TreebankReading,
  detect: Detect,
): { opened: OpenFile; doubts: Problem[] } | Problem {
  const { file } = input;
  const read = bytes();
  const doubts: Problem[] = [];
  try {
    const mayBeCut = (from ?? 'penn') === 'penn' && /^utf-?8$/i.test(named ?? 'utf-8');
    const texts = mayBeCut ? inPortions(read, file, detect) : undefined;
    if (texts) return { opened: { ...input, texts, format: 'penn', encoding: 'utf-8' }, doubts };
    const { text, encoding } = decode(read, file, { encoding: named, warn: (doubt) => doubts.push(doubt) });
    if (text.trim() === '') return { file, message: 'this file is empty' };
    if (from === undefined && /\.tdl$/i.test(input.document))
      return { file, message: 'this is a grammar, not a treebank' };
    const detected = detect(text);
    // Among other files, a named format does not make treebanks of the notes beside them.
    const isProse = detected === undefined || detected === PLAIN_TEXT;
    const obeys = input.alone || !isProse || from === PLAIN_TEXT || (from && namedFormat(from).detect(text));
    const format = (obeys ? from : undefined) ?? detected;
    if (mayBeGrammar(format) && from !== PLAIN_TEXT && isGrammarFile(text))
      return { file, message: 'this is a grammar, not a treebank' };
    if (format === undefined && DEPENDENCY_ROW.test(text)) return { file, message: DEPENDENCIES };
    if (format === undefined) return { file, message: 'this file holds no trees such as (S (NP …) (VP …))' };
    return { opened: { ...input, texts: [text], format, encoding }, doubts };
  } catch (error) {
    if (error instanceof InputError) return error.problem;
    throw error;
  }
}

function passedOver(files: readonly string[]): Problem {
  if (files.length === 1) return { file: files[0], message: 'passed over, as it holds no trees' };
  const more = files.length > NAMED ? ` and ${files.length - NAMED} more` : '';
  return { message: `passed over files that hold no trees: ${files.slice(0, NAMED).join(', ')}${more}` };
}

/**
 * The files that hold trees or, if there are none, those of plain text.
 * One unreadable file among several is skipped. Alone, it is an error.
 */
function* openEach(
  files: readonly InputFile[],
  options: TreebankReading,
  detect: Detect,
): Generator<OpenFile> {
  checkEncoding(options.encoding);
  if (options.from !== undefined) namedFormat(options.from);
  const told = new Set<string>();
  const release = ({ opened, doubts }: { opened: OpenFile; doubts: Problem[] }): OpenFile => {
    // A guess is told once, and not for each of a thousand files.
    for (const doubt of doubts)
      if (doubt.line !== undefined || !told.has(doubt.message)) options.warn?.(doubt);
    for (const { message } of doubts) told.add(message);
    options.opened?.(opened);
    return opened;
  };
  const treeless: Problem[] = [];
  const prose: Parameters<typeof release>[0][] = [];
  let found = false;
  for (const input of unpack(files)) {
    let result;
    try {
      result = open(input, options, detect);
    } catch (error) {
      if (!(error instanceof InputError) || input.alone) throw error;
      options.skip?.(error.problem);
      continue;
    }
    if (!('opened' in result)) {
      if (input.alone) throw new InputError(result.message, { file: result.file });
      treeless.push(result);
    } else if (result.opened.format === PLAIN_TEXT && options.from !== PLAIN_TEXT) {
      if (found || options.from) treeless.push({ file: input.file, message: 'this file holds no trees' });
      else prose.push(result);
    } else {
      found = true;
      for (const { opened } of prose.splice(0)) treeless.push({ file: opened.file, message: '' });
      yield release(result);
    }
  }
  for (const each of prose) yield release(each);
  if (!found && prose.length === 0) treeless.forEach((problem) => options.skip?.(problem));
  else if (treeless.length > 0) options.warn?.(passedOver(treeless.map(({ file }) => file ?? '')));
}

function noTrees(name: string, first: Problem | undefined): InputError {
  return new InputError(`found no trees in ${name}${first ? ` (${describeProblem(first)})` : ''}`);
}

/** The well-formed trees of the files. Finding none is an error, which calls the files `name`. */
export function* readTreebank(
  name: string,
  files: readonly InputFile[],
  options: TreebankReading,
): Generator<FileEntry> {
  let found = false;
  let first: Problem | undefined;
  const skip = (problem: Problem): void => {
    first ??= problem;
    options.skip?.(problem);
  };
  for (const { file, document, texts, format } of openEach(files, { ...options, skip }, detectFormat)) {
    for (const entry of Iterator.from(texts).flatMap((text) => namedFormat(format).read(text, file))) {
      if (isEntry(entry)) {
        found = true;
        yield Object.assign(entry, { document: entry.document ?? document, bare: format === PLAIN_TEXT });
      } else {
        skip(entry);
      }
    }
  }
  if (!found) throw noTrees(name, first);
}

/** Lines such as `No parse` can make a parser's output look like prose, and prose itself cannot be scored. */
function detectParses(text: string): string | undefined {
  const format = detectFormat(text);
  if (format !== undefined && format !== PLAIN_TEXT) return format;
  return /^[^\S\n]*\(|\(\S* ?\(/m.test(text) ? 'penn' : undefined;
}

function parsesIn(text: string, { file, format: name }: OpenFile): Iterable<ParserOutput> {
  const format = namedFormat(name);
  return (
    format.readParses?.(text, file) ??
    Iterator.from(format.read(text, file)).map((entry) =>
      isEntry(entry) ? entry : { tree: null, line: entry.line ?? 1, problem: entry },
    )
  );
}

/** Every tree of the files in its place: null stands for a failed parse or a malformed tree. */
export function* readPlacedTrees(
  name: string,
  files: readonly InputFile[],
  options: TreebankReading,
): Generator<{ tree: Tree | null; file: string; line: number }> {
  let found = false;
  for (const opened of openEach(files, options, detectParses)) {
    for (const { tree, line, problem } of Iterator.from(opened.texts).flatMap((text) =>
      parsesIn(text, opened),
    )) {
      if (problem) options.skip?.(problem);
      found = true;
      yield { tree, file: opened.file, line };
    }
  }
  if (!found) throw noTrees(name, undefined);
}
