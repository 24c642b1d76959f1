import { isAbsolute, join } from 'node:path';
import type { Ranking } from '../../core/choice/ranking/ranked-parser.ts';
import { InputError, type Place, type Problem } from '../../core/errors.ts';
import { isWeighted } from '../../core/grammar/cfg.ts';
import { looksLikeCfg, readCfg } from '../../core/grammar/cfg-file.ts';
import type { Diagnostic } from '../../core/grammar/diagnostic.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import { looksLexicalized, readLexicalized } from '../../core/lexicalized/written/read.ts';
import { looksLikeFcfg, readFcfg } from '../../core/notation/fcfg/read.ts';
import { looksLikeIfg, readIfg } from '../../core/notation/ifg/read.ts';
import { looksLikeLfg, readLfg } from '../../core/notation/lfg/read.ts';
import { looksLikePatr, readPatr } from '../../core/notation/patr/read.ts';
import { isTreebankGrammarFile } from '../../core/pcfg/grammar-file.ts';
import type { TreebankGrammar } from '../../core/pcfg/treebank-grammar.ts';
import type { Finding } from '../../core/tdl/syntax.ts';
import { TypedGrammar } from '../../core/typed/grammar.ts';
import { isNotation, type Notation } from '../../core/unification/unification-grammar.ts';
import { filesOf, isBundle, readBundle } from '../../core/typed/bundle.ts';
import { withinSeconds } from './time-limit.ts';

/** Of a written grammar, all its files together. */
const MOST_CHARACTERS = 100_000_000;

type WrittenKind = Exclude<Grammar['kind'], 'treebank'>;

/** A written grammar's text, not yet read. */
export interface GrammarText {
  readonly kind: WrittenKind;
  readonly text: string;
  /** The files or the stored grammar that it came from, each with the number of lines before it in the text. */
  readonly origins?: readonly { readonly file: string; readonly linesBefore: number }[];
  /** Of a typed grammar: what messages put before the names of its files. */
  readonly folder?: string;
  /** Of a stored grammar that has one. */
  readonly ranking?: Ranking;
}

/** What is stored and sent to threads. Text is smaller than its rules, and only those who use it read it. */
export type GrammarSource = TreebankGrammar | GrammarText;

interface Reading {
  readonly grammar: Grammar;
  readonly diagnostics: readonly Diagnostic[];
}

interface WrittenFormat {
  /** A second one is for grammars with probabilities. */
  readonly extensions: readonly string[];
  detect(text: string): boolean;
  /** Never throws. */
  read(text: string): Reading;
}

export function diagnosticOf({ line, ...finding }: Finding): Diagnostic {
  return { ...finding, line: line ?? null };
}

function readTyped(text: string): Reading {
  const grammar = new TypedGrammar(filesOf(readBundle(text)), withinSeconds);
  return { grammar, diagnostics: grammar.findings.map(diagnosticOf) };
}

/** Tried in order, so the laxest comes last. */
const WRITTEN_FORMATS: Readonly<Record<WrittenKind, WrittenFormat>> = {
  tdl: { extensions: ['tdl'], detect: isBundle, read: readTyped },
  ifg: { extensions: ['ifg'], detect: looksLikeIfg, read: readIfg },
  lfg: { extensions: ['lfg'], detect: looksLikeLfg, read: readLfg },
  patr: { extensions: ['patr'], detect: looksLikePatr, read: readPatr },
  fcfg: { extensions: ['fcfg'], detect: looksLikeFcfg, read: readFcfg },
  lpcfg: { extensions: ['lpcfg'], detect: looksLexicalized, read: readLexicalized },
  cfg: { extensions: ['cfg', 'pcfg'], detect: looksLikeCfg, read: readCfg },
};

/** Every file of a treebank is asked whether it is a grammar, and to ask each notation costs more than reading it. */
const OPENS_WITH_TREE = /^\s*\(\s*(?:[^\s()]+\s*)?\(/;

const PROSE_SAMPLE = 20_000;

/** Prose may quote a rule or an equation, and some notations are told by a single one. */
function isProse(text: string): boolean {
  const lines = text
    .slice(0, PROSE_SAMPLE)
    .split('\n')
    .filter((line) => /^\s*[^\s#%;/*"]/.test(line));
  const plain = lines.filter(
    (line) => !/[=<>⟨→⟶|^↑↓[\]]/.test(line) && /\p{L}{2},? \p{L}+,? \p{L}+,? \p{L}|[。！？]/u.test(line),
  );
  return plain.length >= 3 && plain.length >= 0.75 * lines.length;
}

function readsWell(kind: WrittenKind, text: string): boolean {
  return WRITTEN_FORMATS[kind].read(text).diagnostics.every(({ severity }) => severity !== 'error');
}

/**
 * By content. The extension decides between two notations that both fit, and for text too faulty to be recognized.
 * Rules without any features look context-free, and yet may be in another notation.
 */
export function writtenKindOf(text: string, extension = ''): WrittenKind | undefined {
  if (isBundle(text)) return 'tdl';
  // What is too long to be read is told by its start.
  if (text.length > MOST_CHARACTERS) return writtenKindOf(text.slice(0, PROSE_SAMPLE), extension);
  // TDL files are told by their folder, and are never joined as the parts of one text.
  const kinds = (Object.keys(WRITTEN_FORMATS) as WrittenKind[]).filter((kind) => kind !== 'tdl');
  const named = kinds.find((kind) => WRITTEN_FORMATS[kind].extensions.includes(extension));
  if (!named && (OPENS_WITH_TREE.test(text) || isProse(text))) return undefined;
  if (named && named !== 'cfg' && WRITTEN_FORMATS[named].detect(text)) return named;
  const found = kinds.find((kind) => WRITTEN_FORMATS[kind].detect(text));
  if (!found || !named || found === named) return found ?? named;
  if (found !== 'cfg') return found;
  return readsWell(named, text) || !readsWell(found, text) ? named : found;
}

export function extensionOf(kind: WrittenKind, weighted: boolean): string {
  const [plain, withProbabilities = plain] = WRITTEN_FORMATS[kind].extensions;
  return weighted ? withProbabilities : plain;
}

/** Whether grammars of this kind are unification grammars, typed or not. */
export function hasFeatures(kind: Grammar['kind']): kind is Notation | 'tdl' {
  return kind === 'tdl' || isNotation(kind);
}

export function isGrammarFile(text: string): boolean {
  return isTreebankGrammarFile(text) || writtenKindOf(text) !== undefined;
}

/** What is typed in the editor is a grammar, whatever it looks like so far. */
export function typedGrammar(text: string): GrammarText {
  return { kind: writtenKindOf(text) ?? 'cfg', text };
}

export function hasProbabilities(grammar: Grammar): boolean {
  if (grammar.kind === 'tdl') return false;
  if ('productions' in grammar) return isWeighted(grammar);
  return grammar.kind === 'treebank' || grammar.rules.some(({ probability }) => probability !== null);
}

export function readSource(source: GrammarSource): Reading {
  if (source.kind === 'treebank') return { grammar: source, diagnostics: [] };
  if (source.text.length > MOST_CHARACTERS) {
    const message = `this grammar has over ${MOST_CHARACTERS.toLocaleString('en')} characters, which is the limit`;
    throw new InputError(message, { file: source.folder ?? source.origins?.[0]?.file });
  }
  return WRITTEN_FORMATS[source.kind].read(source.text);
}

export function placeIn(source: GrammarSource, { file, line, column }: Diagnostic): Place {
  if (source.kind === 'tdl') {
    const { folder = '' } = source;
    if (file === undefined) return { file: folder || undefined };
    return { file: isAbsolute(file) ? file : join(folder, file), line: line ?? undefined, column };
  }
  const origins = source.kind === 'treebank' ? [] : (source.origins ?? []);
  if (line === null) return { file: origins.length === 1 ? origins[0].file : undefined };
  const origin = origins.findLast(({ linesBefore }) => linesBefore < line);
  return { file: origin?.file, line: line - (origin?.linesBefore ?? 0), column };
}

export function problemsOf(
  source: GrammarSource,
  diagnostics: readonly Diagnostic[],
  severity: Diagnostic['severity'],
): Problem[] {
  return diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map((diagnostic) => ({ ...placeIn(source, diagnostic), message: diagnostic.message }));
}

export function refuseErrors(errors: readonly Problem[]): void {
  if (errors.length === 0) return;
  const [{ message, ...place }] = errors;
  const more = errors.length > 1 ? ` (the first of ${errors.length} errors: check the grammar for all)` : '';
  throw new InputError(message + more, place);
}

/** Refuses a grammar with errors. */
export function openGrammar(source: GrammarSource): {
  grammar: Grammar;
  ranking?: Ranking;
  warnings: Problem[];
} {
  const { grammar, diagnostics } = readSource(source);
  refuseErrors(problemsOf(source, diagnostics, 'error'));
  const ranking = 'ranking' in source ? source.ranking : undefined;
  return { grammar, ranking, warnings: problemsOf(source, diagnostics, 'warning') };
}
