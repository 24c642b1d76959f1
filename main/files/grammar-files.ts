import { extname } from 'node:path';
import { InputError, type Problem } from '../../core/errors.ts';
import { isTreebankGrammarFile, readTreebankGrammar } from '../../core/pcfg/grammar-file.ts';
import { unpack } from './archives.ts';
import type { Decoding } from './decode.ts';
import { type GrammarSource, isGrammarFile, writtenKindOf } from './grammar-formats.ts';
import { type InputFile, listFiles } from './sources.ts';
import { detectFormat, mayBeGrammar, PLAIN_TEXT } from './treebank-formats.ts';
import { type GrammarReading, grammarTextOf } from './typed-folders.ts';
import { typedGrammarIn } from './typed-grammars.ts';

function textOf(input: InputFile, decoding: Decoding): string {
  return grammarTextOf(input.bytes(), input.file, decoding);
}

const LARGE = 1 << 22;
const START = 1 << 16;

/** Spares decoding a large treebank twice. */
function startsAsTreebank(bytes: Buffer): boolean {
  if (bytes.length < LARGE) return false;
  const start = bytes.toString('utf8', 0, START);
  return (detectFormat(start) ?? PLAIN_TEXT) !== PLAIN_TEXT && !isGrammarFile(start);
}

/** The grammar in these files, if the first holds one. Several files are the parts of one written grammar. */
export function grammarIn(
  files: readonly InputFile[],
  { encoding, warn }: Decoding,
): GrammarSource | undefined {
  const unpacked = unpack(files);
  const { value: first } = unpacked.next() as IteratorResult<InputFile, undefined>;
  if (!first) return undefined;
  const { file, document } = first;
  const warnings: Problem[] = [];
  const decoding = { encoding, warn: (problem: Problem): void => void warnings.push(problem) };
  let text: string;
  try {
    if (startsAsTreebank(first.bytes())) return undefined;
    text = textOf(first, decoding);
  } catch (error) {
    // Among several files, reading them as a treebank reports the one that cannot be read.
    if (first.alone || !(error instanceof InputError)) throw error;
    return undefined;
  }
  const extension = extname(document).slice(1).toLowerCase();
  const kind = isTreebankGrammarFile(text) ? 'treebank' : writtenKindOf(text, extension);
  if (kind === undefined || (kind === 'treebank' ? !first.alone : !mayBeGrammar(detectFormat(text))))
    return undefined;

  const origins = [{ file, linesBefore: 0 }];
  for (const other of unpacked) {
    const part = textOf(other, decoding);
    // A stray grammar among the files of a treebank.
    const format = detectFormat(part);
    if (!mayBeGrammar(format) || (format === 'penn' && writtenKindOf(part) === undefined)) return undefined;
    if (!text.endsWith('\n')) text += '\n';
    origins.push({ file: other.file, linesBefore: text.split('\n').length - 1 });
    text += part;
  }
  for (const problem of warnings) warn?.(problem);
  if (kind === 'treebank') return readTreebankGrammar(text, file);
  // The features may all be in a later part.
  return { kind: (origins.length > 1 ? writtenKindOf(text, extension) : undefined) ?? kind, text, origins };
}

export function readGrammarAt(path: string, reading: GrammarReading): GrammarSource {
  const source = typedGrammarIn([{ path }], reading)?.grammar ?? grammarIn(listFiles([{ path }]), reading);
  if (source) return source;
  throw new InputError(
    'this is no grammar file: it has no rules such as S -> NP VP (to get a grammar from a treebank, train one)',
    { file: path },
  );
}
