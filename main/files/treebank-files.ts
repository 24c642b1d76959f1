import { describeProblem, InputError, type Problem } from '../../core/errors.ts';
import type { Tree } from '../../core/tree/tree.ts';
import { type Entry, isEntry } from '../../core/treebank/entry.ts';
import type { TreebankFormat } from '../../core/treebank/format.ts';
import type { ParserOutput } from '../../core/treebank/parses.ts';
import { checkEncoding, decode, type Decoding } from './decode.ts';
import { isGrammarFile } from './grammar-formats.ts';
import type { InputFile } from './sources.ts';
import { detectFormat, isSurelyTreebank, namedFormat } from './treebank-formats.ts';

export interface TreebankReading extends Decoding {
  /** A format's name, overriding detection. */
  readonly from?: string;
  /** Told of each tree, or whole file, that is left out. */
  readonly skip?: (problem: Problem) => void;
}

interface OpenFile extends InputFile {
  readonly text: string;
  readonly format: TreebankFormat;
}

function open(input: InputFile, options: TreebankReading, named: TreebankFormat | undefined): OpenFile {
  const { file } = input;
  const { text } = decode(input.bytes(), file, options);
  if (!isSurelyTreebank(text) && isGrammarFile(text))
    throw new InputError('this is a grammar, not a treebank', { file });
  const detected = detectFormat(text);
  const format = named ?? (detected && namedFormat(detected));
  if (format) return { ...input, text, format };
  const cause = text.trim() === '' ? 'is empty' : 'holds no trees such as (S (NP …) (VP …))';
  throw new InputError(`this file ${cause}`, { file });
}

/** One unreadable file among several is skipped. Alone, it is an error. */
function* openEach(files: readonly InputFile[], options: TreebankReading): Generator<OpenFile> {
  checkEncoding(options.encoding);
  const named = options.from === undefined ? undefined : namedFormat(options.from);
  for (const input of files) {
    try {
      yield open(input, options, named);
    } catch (error) {
      if (!(error instanceof InputError) || files.length === 1) throw error;
      options.skip?.(error.problem);
    }
  }
}

function noTrees(name: string, first: Problem | undefined): InputError {
  return new InputError(`found no trees in ${name}${first ? ` (${describeProblem(first)})` : ''}`);
}

/** The well-formed trees of the files. Finding none is an error, which calls the files `name`. */
export function* readTreebank(
  name: string,
  files: readonly InputFile[],
  options: TreebankReading,
): Generator<Entry & { readonly document: string }> {
  let found = false;
  let first: Problem | undefined;
  const skip = (problem: Problem): void => {
    first ??= problem;
    options.skip?.(problem);
  };
  for (const { file, document, text, format } of openEach(files, { ...options, skip })) {
    for (const entry of format.read(text, file)) {
      if (isEntry(entry)) {
        found = true;
        yield { ...entry, document: entry.document ?? document };
      } else {
        skip(entry);
      }
    }
  }
  if (!found) throw noTrees(name, first);
}

function parsesIn(format: TreebankFormat, text: string, file: string): Iterable<ParserOutput> {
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
  for (const { file, text, format } of openEach(files, options)) {
    for (const { tree, line, problem } of parsesIn(format, text, file)) {
      if (problem) options.skip?.(problem);
      found = true;
      yield { tree, file, line };
    }
  }
  if (!found) throw noTrees(name, undefined);
}
