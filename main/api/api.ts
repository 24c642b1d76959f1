import type { Problem } from '../../core/errors.ts';
import type { Scores } from '../../core/evaluation/scores.ts';
import type { Structure } from '../../core/features/structure.ts';
import type { Unification } from '../../core/features/unify.ts';
import type { ForestPicture } from '../../core/forest/picture.ts';
import type { Diagnostic } from '../../core/grammar/diagnostic.ts';
import type { Analysis, Parse, ParseOptions, RuleUse } from '../../core/grammar/parser.ts';
import type { TestResult } from '../../core/grammar/test-sentences.ts';
import type { Lattice } from '../../core/lattice/lattice.ts';
import type { NodeBelief } from '../../core/pcfg/beliefs.ts';
import type { Training } from '../../core/pcfg/treebank-grammar.ts';
import type { Surprisals } from '../../core/prefix/surprisal.ts';
import type { ShieberTrace } from '../../core/trace/shieber.ts';
import type { Trace } from '../../core/trace/trace.ts';
import type { ExperimentsApi } from './experiments.ts';
import type { ScoringApi } from './scoring.ts';
import type { TreebankingApi } from './treebanking.ts';
import type { ChoosingApi } from './choosing.ts';
import type { BrowsingApi } from './browsing.ts';
import type { ProjectsApi } from './projects.ts';
import type { GrammarItem, InterruptedRun, Item, Job, RunOptions, Sample } from './items.ts';
import type { LanguageApi } from './language.ts';
import type { SearchApi } from './search.ts';
import type { StatisticsApi } from './statistics.ts';
import type { TreebanksApi } from './treebanks.ts';
import type { Comparison, Page, Row, TableName, TableQuery } from './tables.ts';

/**
 * A file or folder on the engine's machine, a file picked in the window, or a bundled sample.
 * A picked file comes by path or as bytes, and its `name` is its place in the folder that was chosen.
 */
export type Source =
  { path: string } | { name: string; path: string } | { name: string; base64: string } | { sample: string };

export interface Frequency<T> {
  readonly value: T;
  readonly count: number;
}

export interface CorpusStats {
  readonly sentences: number;
  readonly tokens: number;
  readonly types: number;
  readonly documents: number;
  readonly meanLength: number;
  readonly maxLength: number;
  /** By rising length. */
  readonly lengths: readonly Frequency<number>[];
  /** Stripped phrase labels and tags, most frequent first. */
  readonly labels: readonly Frequency<string>[];
  readonly tags: readonly Frequency<string>[];
}

export interface RunSummary {
  /** Null without gold trees. */
  readonly scores: Scores | null;
  readonly statuses: Readonly<Record<Analysis['status'], number>>;
  /** Means over the sentences of each length. */
  readonly byLength: readonly {
    length: number;
    sentences: number;
    f1: number | null;
    entropy: number | null;
    log10Count: number | null;
    logProb: number | null;
  }[];
}

export interface ComparisonSummary {
  /** Sentences that both sides have, and those of them with identical trees and features. */
  readonly sentences: number;
  readonly same: number;
  /** B scored with A as gold. */
  readonly agreement: Scores;
  /** Each side against the gold trees, on the shared sentences; null without them. */
  readonly a: Scores | null;
  readonly b: Scores | null;
  readonly aBetter: number;
  readonly bBetter: number;
  /** Sentences that one side lacks, or whose words differ. */
  readonly unaligned: readonly Problem[];
}

export interface ExportedFile {
  readonly name: string;
  readonly text: string;
}

export interface TypedSentence {
  /** A stored grammar, or the unsaved text of a written one. */
  readonly grammar: number | { readonly text: string };
  readonly text: string;
  readonly input: 'text' | 'tokens' | 'tagged' | 'lattice';
}

/** A stored grammar of any kind, or the unsaved text of a written one. */
export type GrammarOrText = { grammar: number } | { text: string };

export interface GrammarCheck {
  /** The notation that the text was read in. */
  readonly kind: GrammarItem['grammarKind'];
  /** What reading and checking found, in the order of the lines. */
  readonly diagnostics: readonly Diagnostic[];
  /** These describe as much as could be read. */
  readonly start: string;
  readonly weighted: boolean;
  readonly phrasalRules: number;
  readonly lexicalRules: number;
}

export type Conversion = 'normalized' | 'cnf';
export type AnyTrace = Trace | ShieberTrace;
export type Strategy = AnyTrace['strategy'];

/** Where weights come from: a treebank's trees, or inside-outside on a corpus's words or on a sentence a line. */
export type Weighing =
  | { method: 'trees'; corpus: number; smoothing?: number }
  | { method: 'inside-outside'; corpus: number; iterations?: number; seed?: number }
  | { method: 'inside-outside'; text: string; iterations?: number; seed?: number };

export interface GeneratedSentence {
  readonly tokens: readonly string[];
  readonly tree: string;
  readonly logProb?: number;
}

export interface Unified extends Unification {
  /** The two structures as they were read. */
  readonly a: Structure;
  readonly b: Structure;
  /** `result` on one line. */
  readonly text: string | null;
}

/** A share of a corpus, drawn at random, that is stored as a corpus and not trained on. */
export interface HoldOut {
  /** Between 0 and 1. */
  readonly share: number;
  readonly seed: number;
  /** Without one, grammars that hold out the same trees share a corpus, so that their runs can be compared. */
  readonly name?: string;
}

/** The engine's calls. Each takes one JSON value and gives one; trees travel in brackets. */
export interface Api
  extends
    ExperimentsApi,
    ScoringApi,
    TreebankingApi,
    ChoosingApi,
    ProjectsApi,
    BrowsingApi,
    TreebanksApi,
    LanguageApi,
    SearchApi,
    StatisticsApi {
  about(): Promise<{ version: string; workspace: string; cores: number }>;
  items(): Promise<Item[]>;
  rename(input: { item: number; name: string }): Promise<void>;
  remove(input: { item: number }): Promise<void>;
  samples(): Promise<Sample[]>;

  /** These two, and `startImport`, refuse a taken name at once. Otherwise they queue a job, whose changes arrive as events. */
  startTraining(input: { name: string; corpus: number; training: Training; holdOut?: HoldOut }): Promise<Job>;
  startRun(input: { name: string; grammar: number; corpus: number; options: RunOptions }): Promise<Job>;
  interruptedRuns(): Promise<InterruptedRun[]>;
  discardInterrupted(input: { id: number }): Promise<void>;
  /** Fetches one of `OFFERS` and stores it. No other call uses the network. */
  startDownload(input: { name: string; treebank: string }): Promise<Job>;
  /** The jobs that are queued or running. */
  jobs(): Promise<Job[]>;
  cancel(input: { job: number }): Promise<void>;

  table<T extends TableName>(input: TableQuery<T> & { offset: number; limit: number }): Promise<Page<Row<T>>>;
  /** All rows of the query as CSV. */
  exportTable(input: TableQuery & { raw?: boolean }): Promise<ExportedFile>;

  /** Parses at once, ahead of any running job. */
  parse(input: TypedSentence & { options: ParseOptions }): Promise<Analysis>;
  /** Stops the calls of `parse` and `reparse` under this grammar that are still unanswered. */
  cancelParsing(input: { grammar: number }): Promise<void>;
  /** Loads a grammar so that the first `parse` is quick. */
  prepare(input: { grammar: number }): Promise<void>;
  /** The rules of each tree, to say why one parse beats another. */
  explain(input: {
    grammar: TypedSentence['grammar'];
    trees: string[];
    tagged: boolean;
  }): Promise<RuleUse[][]>;
  /** Under a `lexicalized` grammar: the rule at each node of a tree, with the counts behind it. */
  beliefs(input: { grammar: number; tree: string }): Promise<NodeBelief[]>;

  /** A written grammar's text, and its test sentences, one a line. A treebank grammar's text is null. */
  grammarSource(input: { grammar: number }): Promise<{ text: string | null; testSentences: string }>;
  /** These two keep the text even if it has errors. Saving a changed text detaches the runs of the old one. */
  createGrammar(input: { name: string; text: string; testSentences?: string }): Promise<GrammarItem>;
  saveGrammar(input: { grammar: number; text: string }): Promise<GrammarItem>;
  saveTestSentences(input: { grammar: number; testSentences: string }): Promise<void>;
  /** These two give null when a newer call of the same name took their place. Only `checkGrammar` accepts errors. */
  checkGrammar(input: GrammarOrText): Promise<GrammarCheck | null>;
  runTestSentences(input: GrammarOrText & { testSentences: string }): Promise<TestResult[] | null>;
  /** Stores nothing. */
  convertGrammar(input: GrammarOrText & { to: Conversion }): Promise<{ text: string }>;
  /** Estimates a written grammar's weights into a new grammar, the job's `item`. */
  startWeighing(input: { name: string; grammar: number; from: Weighing }): Promise<Job>;
  generate(
    input: GrammarOrText & { seed: number; count: number; maxLength?: number },
  ): Promise<GeneratedSentence[]>;

  /** Takes text or tokens. `shieber` needs a unification grammar, and the others run on its backbone. */
  trace(input: TypedSentence & { strategy: Strategy }): Promise<AnyTrace>;
  /** Reads a lattice, inline or in AT&T text, for drawing. */
  lattice(input: { text: string }): Promise<Lattice>;
  forest(input: TypedSentence & { maxNodes?: number }): Promise<ForestPicture>;
  /** The forest as the text of a grammar, interaction-free for a unification grammar. Refused without a parse. */
  exportForest(input: TypedSentence): Promise<ExportedFile>;
  surprisal(input: TypedSentence): Promise<Surprisals>;
  /** The finished job has `perplexity`. It stores nothing. */
  startSurprisal(input: {
    grammar: number;
    corpus: number;
    goldTags?: boolean;
    maxLength?: number;
  }): Promise<Job>;
  /** A row a word, as CSV, for one of the last few `startSurprisal` jobs that finished. */
  exportSurprisal(input: { job: number }): Promise<ExportedFile>;

  /** Two feature structures as text. The place of an error in one has `A` or `B` as its file. */
  unify(input: { a: string; b: string }): Promise<Unified>;

  runSummary(input: { run: number }): Promise<RunSummary>;
  /** A stored result, with the stripped gold tree where there is one. */
  runSentence(input: { run: number; id: number }): Promise<{ analysis: Analysis; gold: string | null }>;
  /** Parses a run's sentence again, for more parses, posteriors or the exact count. */
  reparse(input: { run: number; id: number; options: ParseOptions }): Promise<Analysis>;

  comparisonSummary(input: Comparison): Promise<ComparisonSummary>;
  /** Stripped trees. A side that is a unification grammar's run adds its best parse as stored, with its structures. */
  comparisonTrees(
    input: Comparison & { id: number },
  ): Promise<{ a: string | null; b: string | null; gold: string | null; parseA?: Parse; parseB?: Parse }>;

  /** What the window remembers in the workspace: where it was left, drafts, the head table. Null when unset. */
  setting(input: { key: string }): Promise<unknown>;
  saveSetting(input: { key: string; value: unknown }): Promise<void>;
}

/** What the engine tells every window. */
export interface Events {
  jobChanged(job: Job): void;
  /** Also sent when another process changes the workspace. */
  itemsChanged(): void;
}
