import { availableParallelism } from 'node:os';
import { InputError } from '../../core/errors.ts';
import type { Scores } from '../../core/evaluation/scores.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import type { Tree } from '../../core/tree/tree.ts';
import type { CorpusStats, GrammarCheck } from '../api/api.ts';
import type { CorpusItem, GrammarItem, Item } from '../api/items.ts';
import type { ListedRule } from '../api/tables.ts';
import { type GrammarSource, openGrammar, typedGrammar } from '../files/grammar-formats.ts';
import { textsOf } from '../store/grammars.ts';
import { freeName, itemNamed, removeItem, renameItem } from '../store/items.ts';
import { bestParsesOf } from '../store/runs.ts';
import { compare, type Compared, type CompareRequest } from './compare.ts';
import { align, type AlignedTrees, evaluate, type EvaluateRequest } from './evaluate.ts';
import { type Export, exportItem, type ExportOptions } from './export.ts';
import { importFiles, type ImportRequest } from './import.ts';
import { parse, type ParseRequest, type ParseResult } from './parse.ts';
import { corpusSentences, grammarAt } from './references.ts';
import { noteBase } from './refined.ts';
import { corpusStats } from './stats.ts';
import { type SurprisalRequest, type SurprisalResult, surprisals } from './surprisal.ts';
import { train, type TrainRequest } from './train.ts';
import type { Watch } from './watch.ts';
import { weigh, type WeighRequest } from './weigh.ts';
import type { Weighed, WorkerCalls } from './worker-calls.ts';
import { type Named, type Reference, Workspace } from './workspace.ts';
import { storeWritten } from './written.ts';

export type { ParseRequest, ParseResult, Watch };
export type { Named as Reference } from './workspace.ts';

/** The engine as the command line sees it: things go by name or path, and work is awaited, not queued. */
export interface Operations {
  /** For commands that load their part of the engine themselves. */
  readonly workspace: Workspace;
  items(): Item[];
  item(name: string): Item;
  rename(name: string, to: string): void;
  remove(name: string): void;
  /** Reloads the typed grammar of this name, if there is one and its folder has changed. */
  refresh(grammar: Named, watch: Watch): Promise<void>;
  importFiles(request: ImportRequest, watch?: Watch): Promise<CorpusItem | GrammarItem>;
  train(request: TrainRequest, watch?: Watch): Promise<GrammarItem>;
  stats(corpus: Reference, watch?: Watch): Promise<CorpusStats>;
  /** A corpus's trees as imported, or a run's best parses. */
  trees(corpus: Reference, watch?: Watch): Iterable<{ id: number; tree: Tree }>;
  /** Read on this thread. A grammar with errors is refused. */
  grammar(grammar: Reference, watch?: Watch): Grammar;
  /** A written grammar's come as written. Otherwise phrasal rules first, then by left side, the commonest first. */
  rules(grammar: Reference, watch?: Watch): Promise<readonly ListedRule[]>;
  check(grammar: Reference, watch?: Watch): Promise<GrammarCheck & { source: GrammarSource }>;
  /** One call of a worker thread that has this grammar. */
  ask<K extends keyof WorkerCalls>(
    grammar: Reference,
    name: K,
    input: WorkerCalls[K]['input'],
    watch?: Watch,
  ): Promise<WorkerCalls[K]['output']>;
  /** Those stored with the grammar. A path has none. */
  testSentences(grammar: Reference): string;
  /** Refuses a name that cannot be stored under, before any work is done for it. */
  checkName(name: string): void;
  storeText(request: { name: string; text: string; testSentences: string }): Promise<GrammarItem>;
  weigh(request: WeighRequest, watch?: Watch): Promise<Weighed>;
  surprisals(request: SurprisalRequest, watch?: Watch): AsyncIterable<SurprisalResult>;
  parse(request: ParseRequest, watch?: Watch): AsyncIterable<ParseResult>;
  evaluate(request: EvaluateRequest, watch?: Watch): Scores;
  align(request: EvaluateRequest, watch?: Watch): AlignedTrees[];
  compare(request: CompareRequest, watch?: Watch): Promise<Compared>;
  exportItem(name: string, options?: ExportOptions): Export;
  close(): Promise<void>;
}

function inListingOrder(a: ListedRule, b: ListedRule): number {
  if (a.lexical !== b.lexical) return a.lexical ? 1 : -1;
  if (a.lhs !== b.lhs) return a.lhs < b.lhs ? -1 : 1;
  return (b.count ?? 0) - (a.count ?? 0);
}

function treesAt(
  workspace: Workspace,
  reference: Reference,
  watch: Watch,
): Iterable<{ id: number; tree: Tree }> {
  const { item, path } = workspace.locate(reference, 'corpus', 'run');
  if (item?.kind !== 'run') return corpusSentences(workspace, item ? { item } : { path }, watch);
  return bestParsesOf(workspace.store, item.id)
    .values()
    .flatMap(({ id, tree }) => {
      if (tree === null) watch.warn?.({ message: `sentence ${id} of ${item.name} has no parse` });
      return tree === null ? [] : [{ id, tree: fromBrackets(tree) }];
    });
}

function isTypedItem(workspace: Workspace, name: string): boolean {
  try {
    const item = workspace.existing && itemNamed(workspace.store, name);
    return item?.kind === 'grammar' && item.grammarKind === 'tdl';
  } catch (error) {
    // A path needs no workspace, and a command that does need it says what is wrong.
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function openOperations(options: { workspace: string; jobs?: number }): Operations {
  const { jobs = availableParallelism() } = options;
  const workspace = new Workspace(options.workspace);
  const streams = new Set<AsyncGenerator<unknown, unknown>>();
  const closing = new AbortController();
  const sourceOf = (grammar: Reference, watch: Watch): GrammarSource =>
    grammarAt(workspace, workspace.locate(grammar, 'grammar'), watch);

  /** For work that uses the rules alone. */
  function rulesSourceOf(grammar: Reference, watch: Watch): GrammarSource {
    const source = sourceOf(grammar, watch);
    noteBase(source, watch);
    return source;
  }

  function open(reference: Reference, watch: Watch = {}): Grammar {
    const { grammar, warnings } = openGrammar(rulesSourceOf(reference, watch));
    for (const problem of warnings) watch.warn?.(problem);
    return grammar;
  }

  /** Closing ends a stream that was not read to its end. */
  function tracked<T>(watch: Watch, start: (watch: Watch) => AsyncGenerator<T, unknown>): AsyncIterable<T> {
    const stream = start({
      ...watch,
      signal: AbortSignal.any([closing.signal, watch.signal ?? closing.signal]),
    });
    streams.add(stream);
    return stream;
  }

  return {
    workspace,
    items: () => workspace.items(),
    item: (name) => workspace.named(name),
    rename(name, to) {
      const { id } = workspace.named(name);
      renameItem(workspace.store, id, to);
    },
    remove(name) {
      const { id } = workspace.named(name);
      removeItem(workspace.store, id);
    },
    async refresh(grammar, watch) {
      if (isTypedItem(workspace, grammar.name))
        await (await import('./projects.ts')).refresh(workspace, grammar, watch);
    },
    importFiles: (request, watch) => importFiles(workspace, request, watch),
    train: (request, watch) => train(workspace, { jobs, ...request }, watch),
    stats: (corpus, watch) => corpusStats(workspace, corpus, watch),
    trees: (corpus, watch = {}) => treesAt(workspace, corpus, watch),
    grammar: open,
    async rules(reference, watch) {
      const { outlineOf } = await import('./outline.ts');
      const grammar = open(reference, watch);
      const { rules } = outlineOf(grammar);
      return grammar.kind === 'treebank' ? rules.sort(inListingOrder) : rules;
    },
    async check(grammar, watch = {}) {
      const { item } = workspace.locate(grammar, 'grammar');
      const refused =
        item?.grammarKind === 'tdl' && (await import('./projects.ts')).refusedSource(workspace, item.id);
      const source = refused || rulesSourceOf(grammar, watch);
      return { ...(await workspace.errands.run('check', source, { signal: watch.signal })), source };
    },
    ask: (grammar, name, input, watch = {}) =>
      workspace.errands.run(name, input, {
        signal: watch.signal,
        warn: watch.warn,
        grammar: { source: () => (name === 'convert' ? rulesSourceOf : sourceOf)(grammar, watch) },
      }),
    testSentences(grammar) {
      const { item } = workspace.locate(grammar, 'grammar');
      return item ? textsOf(workspace.store, item.id).testSentences : '';
    },
    checkName: (name) => void freeName(workspace.existing, name),
    storeText: ({ text, ...request }) => storeWritten(workspace, { ...request, source: typedGrammar(text) }),
    weigh: (request, watch) => weigh(workspace, request, watch),
    surprisals: (request, watch = {}) =>
      tracked(watch, (own) => surprisals(workspace, { ...request, jobs }, own)),
    parse: (request, watch = {}) => tracked(watch, (own) => parse(workspace, { ...request, jobs }, own)),
    evaluate: (request, watch) => evaluate(workspace, request, watch),
    align: (request, watch) => align(workspace, request, watch),
    compare: (request, watch) => compare(workspace, request, watch),
    exportItem(name, exportOptions) {
      const item = workspace.named(name);
      return exportItem(workspace, item, exportOptions);
    },
    async close() {
      closing.abort();
      await Promise.all([...streams].map((stream) => stream.return(undefined)));
      await workspace.close();
    },
  };
}
