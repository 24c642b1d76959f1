import { InputError } from '../../core/errors.ts';
import type { Conventions } from '../../core/evaluation/conventions.ts';
import { scoreSentence } from '../../core/evaluation/parseval.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Analysis, Parse, ParseOptions, Parser } from '../../core/grammar/parser.ts';
import { fromBrackets, toBrackets } from '../../core/tree/brackets.ts';
import { isNotation } from '../../core/unification/unification-grammar.ts';
import type { RunItem } from '../api/items.ts';
import { type GrammarSource, openGrammar } from '../files/grammar-formats.ts';
import { VERSION } from '../files/locations.ts';
import { Draft } from '../store/draft.ts';
import { addResult, publishRun, type RunRecord } from '../store/runs.ts';
import { refuseFeatures, refuseTyped } from './context-free.ts';
import { languageOf } from './language.ts';
import { Pool } from './pool.ts';
import { grammarAt, nameOf } from './references.ts';
import { isRefined, trainingOf } from './refined.ts';
import { openCheckpoint, withKept } from './resume.ts';
import { type NumberedTask, type SentenceRequest, tasksOf } from './sentences.ts';
import type { Watch } from './watch.ts';
import type { Loaded } from './worker-calls.ts';
import type { Reference, Workspace } from './workspace.ts';

export interface ParseRequest extends SentenceRequest {
  readonly grammar: Reference;
  readonly options: ParseOptions;
  /** Adds `allParses` to each result. */
  readonly all?: boolean;
  /** The name under which the results are stored, once the last has been read. */
  readonly save?: string;
  /** Refuses to start afresh when no interrupted run of that name can be resumed. */
  readonly resume?: boolean;
}

export interface ParseResult {
  readonly id: number;
  readonly analysis: Analysis;
  readonly grammarKind: Grammar['kind'];
  /** Whether the grammar has probabilities, or a ranking. */
  readonly weighted: boolean;
  /** Whether it is lexicalized or latent. */
  readonly refined: boolean;
  /** Built one at a time, and valid until the next result is asked for. */
  readonly allParses?: Iterable<Parse>;
}

/** Parses may be countless, and are drawn from a chart as the consumer reads: so they are listed on its thread. */
async function listerFor(
  source: GrammarSource,
  { strategy }: ParseOptions,
): Promise<(task: NumberedTask, analysis: Analysis) => Generator<Parse>> {
  const { createParser } = await import('../../core/grammar/grammar.ts');
  let parser: Parser | undefined;
  return function* ({ sentence }, { status }) {
    if (status !== 'parsed') return;
    if (!parser) {
      const { grammar, ranking } = openGrammar(source);
      parser = createParser(grammar, ranking);
    }
    yield* parser.parses(
      typeof sentence === 'string' ? { tokens: parser.tokenize(sentence) } : sentence,
      strategy,
    );
  };
}

/** Without a full parse the sentence costs recall: its fallback is not scored. */
function save(
  draft: Draft<'run'>,
  { id, sentence, gold }: NumberedTask,
  analysis: Analysis,
  conventions?: Conventions,
): void {
  const best = analysis.parses.at(0);
  const score = gold && scoreSentence(gold, best ? fromBrackets(best.tree) : null, conventions);
  const { tags, lattice } = typeof sentence === 'string' ? {} : sentence;
  addResult(draft, { id, analysis, tags, lattice, gold: gold && toBrackets(gold) }, score);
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
  const pool = new Pool<NumberedTask>(request.jobs);
  try {
    const grammar = grammarAt(workspace, source, watch);
    const goldTags = 'lines' in input ? input.format === 'tagged' : input.goldTags;
    if (goldTags) refuseFeatures(grammar, 'tags');
    if ('lines' in input && input.format === 'lattice') refuseTyped(grammar, 'lattice');
    const { tasks, total, corpus } = tasksOf(workspace, request, grammar, watch);
    const language = draft && corpus && languageOf(workspace, corpus);
    const runOptions = {
      goldTags,
      maxLength: maxLength ?? null,
      best: options.best,
      bestOnly: options.bestOnly ?? false,
      ...(options.exact && { exact: true }),
      ...(isNotation(grammar.kind) && { strategy: options.strategy ?? 'interleaved' }),
    };
    const repeatable =
      source.item && corpus?.item && !options.exactCount && !options.posteriors
        ? {
            grammar: source.item.id,
            corpus: corpus.item.id,
            options: { ...runOptions, strategy: options.strategy },
          }
        : null;
    const checkpoint =
      draft && openCheckpoint(draft, request, { grammar, total, request: repeatable }, watch);
    const seconds = (): number => (checkpoint?.earlier.seconds ?? 0) + (performance.now() - started) / 1000;
    let hasGold = false;
    const refined = isRefined(trainingOf(grammar));
    let weighted = true;
    const loaded = (found: Loaded): void => {
      weighted = found.weighted || ('ranking' in grammar && grammar.ranking !== undefined);
      for (const problem of found.warnings) watch.warn?.(problem);
    };
    const work = {
      grammar,
      options: all ? { ...options, best: 1 } : options,
      maxLength,
      signal: watch.signal,
      loaded,
    };
    const marked = checkpoint?.earlier.sentences ? withKept(tasks, checkpoint) : tasks;
    const listAll = all ? await listerFor(grammar, options) : undefined;
    let done = 0;
    watch.progress?.(done, total);
    for await (const [task, analysis] of pool.parse(marked, work)) {
      if (!task.known) checkpoint?.keep(task, analysis, seconds());
      if (draft) save(draft, task, analysis, language);
      hasGold ||= task.gold !== undefined;
      done++;
      watch.progress?.(done, total);
      const allParses = listAll?.(task, analysis);
      yield { id: task.id, analysis, allParses, weighted, refined, grammarKind: grammar.kind };
    }
    watch.signal?.throwIfAborted();
    if (!checkpoint) return undefined;
    if (done === 0) {
      throw new InputError(
        `there is no sentence${maxLength ? ` of up to ${maxLength} tokens` : ''} to save as a run`,
      );
    }
    const record: RunRecord = {
      grammar: source.item?.id ?? null,
      revision: source.item?.revision,
      grammarName: nameOf(source),
      grammarKind: grammar.kind,
      weighted,
      refined,
      corpus: corpus?.item?.id ?? null,
      corpusName: corpus ? nameOf(corpus) : null,
      hasGold,
      options: runOptions,
      version: VERSION,
      seconds: seconds(),
    };
    return checkpoint.finish(() => publishRun(draft, record));
  } finally {
    draft?.close();
    await pool.close();
  }
}
