import { availableParallelism } from 'node:os';
import type { Scores } from '../../core/evaluation/scores.ts';
import type { Rule } from '../../core/grammar/rule.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import type { Tree } from '../../core/tree/tree.ts';
import type { CorpusStats } from '../api/api.ts';
import type { CorpusItem, GrammarItem, Item } from '../api/items.ts';
import { removeItem, renameItem } from '../store/items.ts';
import { bestParsesOf } from '../store/runs.ts';
import { compare, type Compared, type CompareRequest } from './compare.ts';
import { align, type AlignedTrees, evaluate, type EvaluateRequest } from './evaluate.ts';
import { type Export, exportItem, type ExportOptions } from './export.ts';
import { importFiles, type ImportRequest } from './import.ts';
import { parse, type ParseRequest, type ParseResult } from './parse.ts';
import { corpusSentences, grammarAt } from './references.ts';
import { corpusStats } from './stats.ts';
import { train, type TrainRequest } from './train.ts';
import type { Watch } from './watch.ts';
import { type Reference, Workspace } from './workspace.ts';

export type { ParseRequest, ParseResult, Watch };
export type { Named as Reference } from './workspace.ts';

/** The engine as the command line sees it: things go by name or path, and work is awaited, not queued. */
export interface Operations {
  items(): Item[];
  item(name: string): Item;
  rename(name: string, to: string): void;
  remove(name: string): void;
  importFiles(request: ImportRequest, watch?: Watch): Promise<CorpusItem | GrammarItem>;
  train(request: TrainRequest, watch?: Watch): Promise<GrammarItem>;
  stats(corpus: Reference, watch?: Watch): Promise<CorpusStats>;
  /** A corpus's trees as imported, or a run's best parses. */
  trees(corpus: Reference, watch?: Watch): Iterable<{ id: number; tree: Tree }>;
  /** Phrasal rules first, then by left side, the commonest first. */
  rules(grammar: Reference, watch?: Watch): readonly Rule[];
  parse(request: ParseRequest, watch?: Watch): AsyncIterable<ParseResult>;
  evaluate(request: EvaluateRequest, watch?: Watch): Scores;
  align(request: EvaluateRequest, watch?: Watch): AlignedTrees[];
  compare(request: CompareRequest, watch?: Watch): Promise<Compared>;
  exportItem(name: string, options?: ExportOptions): Export;
  close(): Promise<void>;
}

function inListingOrder(a: Rule, b: Rule): number {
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

export function openOperations(options: { workspace: string; jobs?: number }): Operations {
  const { jobs = availableParallelism() } = options;
  const workspace = new Workspace(options.workspace);
  const streams = new Set<ReturnType<typeof parse>>();
  const closing = new AbortController();
  return {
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
    importFiles: (request, watch) => importFiles(workspace, request, watch),
    train: (request, watch) => train(workspace, request, watch),
    stats: (corpus, watch) => corpusStats(workspace, corpus, watch),
    trees: (corpus, watch = {}) => treesAt(workspace, corpus, watch),
    rules: (grammar, watch = {}) =>
      grammarAt(workspace, workspace.locate(grammar, 'grammar'), watch).rules.toSorted(inListingOrder),
    parse(request, watch = {}) {
      const signal = AbortSignal.any([closing.signal, watch.signal ?? closing.signal]);
      const stream = parse(workspace, { ...request, jobs }, { ...watch, signal });
      streams.add(stream);
      return stream;
    },
    evaluate: (request, watch) => evaluate(workspace, request, watch),
    align: (request, watch) => align(workspace, request, watch),
    compare: (request, watch) => compare(workspace, request, watch),
    exportItem(name, exportOptions) {
      const item = workspace.named(name);
      return exportItem(workspace.store, item, exportOptions);
    },
    async close() {
      closing.abort();
      await Promise.all([...streams].map((stream) => stream.return(undefined)));
      workspace.close();
    },
  };
}
