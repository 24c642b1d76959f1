import { InputError } from '../../core/errors.ts';
import { scoreSentence } from '../../core/evaluation/parseval.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Analysis, Parse, ParseOptions } from '../../core/grammar/parser.ts';
import { fromBrackets, toBrackets } from '../../core/tree/brackets.ts';
import type { RunItem } from '../api/items.ts';
import { VERSION } from '../files/locations.ts';
import { countSentences } from '../store/corpora.ts';
import { Draft } from '../store/draft.ts';
import { addResult, publishRun } from '../store/runs.ts';
import { Pool, type PoolWork } from './pool.ts';
import { corpusSentences, grammarAt, nameOf } from './references.ts';
import { corpusTask, type Lines, lineTasks, type NumberedTask } from './sentences.ts';
import type { Watch } from './watch.ts';
import type { Located, Reference, Workspace } from './workspace.ts';

export interface ParseRequest {
  readonly grammar: Reference;
  readonly input: { readonly corpus: Reference; readonly goldTags: boolean } | Lines;
  readonly options: ParseOptions;
  /** Adds `allParses` to each result. */
  readonly all?: boolean;
  /** Longer sentences are left out, and the others keep their ids. */
  readonly maxLength?: number;
  /** The name under which the results are stored, once the last has been read. */
  readonly save?: string;
}

export interface ParseResult {
  readonly id: number;
  readonly analysis: Analysis;
  /** Built one at a time, and valid until the next result is asked for. */
  readonly allParses?: Iterable<Parse>;
}

type Tasks = AsyncIterable<NumberedTask> | Iterable<NumberedTask>;
type Parsed = [task: NumberedTask, analysis: Analysis, allParses?: Iterable<Parse>];

/** Parses may be countless, and are drawn from the chart as the consumer reads: so this stays on its thread. */
async function* listAll(
  tasks: Tasks,
  { grammar, options, maxLength, signal }: PoolWork,
): AsyncGenerator<Parsed> {
  const { createParser } = await import('../../core/grammar/grammar.ts');
  const parser = createParser(grammar);
  for await (const task of tasks) {
    signal?.throwIfAborted();
    const sentence =
      typeof task.sentence === 'string' ? { tokens: parser.tokenize(task.sentence) } : task.sentence;
    if (sentence.tokens.length > (maxLength ?? Infinity)) continue;
    const analysis = parser.parse(sentence, { ...options, best: 1 });
    yield [task, analysis, analysis.status === 'parsed' ? parser.parses(sentence) : []];
  }
}

/** Without a full parse the sentence costs recall: its fallback is not scored. */
function save(draft: Draft<'run'>, { id, sentence, gold }: NumberedTask, analysis: Analysis): void {
  const best = analysis.parses.at(0);
  const score = gold && scoreSentence(gold, best ? fromBrackets(best.tree) : null);
  const tags = typeof sentence === 'string' ? undefined : sentence.tags;
  addResult(draft, { id, analysis, tags, gold: gold && toBrackets(gold) }, score);
}

function tasksOf(
  workspace: Workspace,
  { input, maxLength = Infinity }: ParseRequest,
  grammar: Grammar,
  watch: Watch,
): { tasks: Tasks; total: number | null; corpus?: Located<'corpus'> } {
  if ('lines' in input) return { tasks: lineTasks(input), total: null };
  const corpus = workspace.locate(input.corpus, 'corpus');
  return {
    tasks: corpusSentences(workspace, corpus, watch).map((each) => corpusTask(each, grammar, input.goldTags)),
    total: corpus.item ? countSentences(workspace.store, corpus.item.id, maxLength) : null,
    corpus,
  };
}

/** Streams results in input order over `jobs` threads, and returns the run if one was to be saved. */
export async function* parse(
  workspace: Workspace,
  request: ParseRequest & { readonly jobs: number },
  watch: Watch = {},
): AsyncGenerator<ParseResult, RunItem | undefined> {
  const { input, options, maxLength, all } = request;
  if (all && request.save !== undefined) {
    throw new InputError('a run cannot store every parse, as there may be trillions: ask for the K best');
  }
  const started = performance.now();
  const source = workspace.locate(request.grammar, 'grammar');
  const draft = request.save === undefined ? undefined : new Draft(workspace.store, 'run', request.save);
  const pool = all ? undefined : new Pool<NumberedTask>(request.jobs);
  try {
    const grammar = grammarAt(workspace, source, watch);
    const { tasks, total, corpus } = tasksOf(workspace, request, grammar, watch);
    const work = { grammar, options, maxLength, signal: watch.signal };
    const results: AsyncIterable<Parsed> = pool ? pool.parse(tasks, work) : listAll(tasks, work);
    let done = 0;
    watch.progress?.(done, total);
    for await (const [task, analysis, allParses] of results) {
      if (draft) save(draft, task, analysis);
      done++;
      watch.progress?.(done, total);
      yield { id: task.id, analysis, allParses };
    }
    watch.signal?.throwIfAborted();
    if (!draft) return undefined;
    if (done === 0) {
      throw new InputError(
        `there is no sentence${maxLength ? ` of up to ${maxLength} tokens` : ''} to save as a run`,
      );
    }
    return publishRun(draft, {
      grammar: source.item?.id ?? null,
      grammarName: nameOf(source),
      corpus: corpus?.item?.id ?? null,
      corpusName: corpus ? nameOf(corpus) : null,
      hasGold: corpus !== undefined,
      options: {
        goldTags: 'lines' in input ? input.format === 'tagged' : input.goldTags,
        maxLength: maxLength ?? null,
        best: options.best,
        bestOnly: options.bestOnly ?? false,
      },
      version: VERSION,
      seconds: (performance.now() - started) / 1000,
    });
  } finally {
    draft?.close();
    await pool?.close();
  }
}
