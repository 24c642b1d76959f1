import { InputError } from '../../core/errors.ts';
import type { Conventions } from '../../core/evaluation/conventions.ts';
import { scoreSentence, type SentenceScore, summarize } from '../../core/evaluation/parseval.ts';
import { divisionsOf } from '../../core/experiments/design.ts';
import type { Trial } from '../../core/experiments/trials.ts';
import type { TreebankGrammar } from '../../core/pcfg/treebank-grammar.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import type { Experiment, ExperimentSettings } from '../api/experiments.ts';
import { VERSION } from '../files/locations.ts';
import { addExperiment, freeExperimentName } from '../store/experiments.ts';
import type { TrainingSentence } from './hold-out.ts';
import { languageOf } from './language.ts';
import { Pool } from './pool.ts';
import { nameOf } from './references.ts';
import { corpusTask, type NumberedTask } from './sentences.ts';
import { completed, estimate, sentencesAt } from './train.ts';
import type { Watch } from './watch.ts';
import type { Reference, Workspace } from './workspace.ts';

export interface ExperimentRequest {
  readonly name: string;
  readonly corpus: Reference;
  /** Tested on in place of folds. */
  readonly test?: Reference;
  readonly settings: ExperimentSettings;
  readonly jobs: number;
}

interface Corpus {
  readonly name: string;
  readonly sentences: readonly TrainingSentence[];
  readonly language: ReturnType<typeof languageOf>;
}

export async function corpusAt(workspace: Workspace, reference: Reference, watch: Watch): Promise<Corpus> {
  const corpus = workspace.locate(reference, 'corpus');
  const sentences = await sentencesAt(workspace, corpus, watch);
  const trees = sentences.values().map(({ tree }) => fromBrackets(tree));
  return { name: nameOf(corpus), sentences, language: languageOf(workspace, corpus, trees) };
}

/** Scores as a run does: a sentence without a full parse costs recall. */
async function testOn(
  grammar: TreebankGrammar,
  sentences: readonly TrainingSentence[],
  conventions: Conventions,
  { settings: { goldTags, maxLength }, jobs }: ExperimentRequest,
  { signal, progress }: Watch,
): Promise<Omit<Trial, 'fold' | 'share' | 'trained'>> {
  const tasks = sentences
    .values()
    .map(({ id, document, line, tree }) =>
      corpusTask({ id, document, line, tree: fromBrackets(tree) }, grammar, goldTags),
    );
  const work = { grammar, options: { best: 1, bestOnly: true }, maxLength: maxLength ?? undefined, signal };
  const scores: SentenceScore[] = [];
  let parsed = 0;
  const pool = new Pool<NumberedTask>(jobs);
  try {
    for await (const [{ gold }, { parses }] of pool.parse(tasks, work)) {
      const best = parses.at(0);
      if (best) parsed++;
      scores.push(scoreSentence(gold!, best ? fromBrackets(best.tree) : null, conventions));
      progress?.(scores.length, sentences.length);
    }
  } finally {
    await pool.close();
  }
  return { ...summarize(scores), parsed };
}

/** Trains and tests once for each fold and share. Only the scores are stored, and only when all are known. */
export async function runExperiment(
  workspace: Workspace,
  request: ExperimentRequest,
  watch: Watch = {},
): Promise<Experiment> {
  const started = performance.now();
  const name = freeExperimentName(workspace.existing, request.name);
  const { signal, warn } = watch;
  const corpus = await corpusAt(workspace, request.corpus, { signal, warn });
  const test = request.test && (await corpusAt(workspace, request.test, { signal, warn }));
  const { sentences, language } = corpus;
  const training = completed(request.settings.training, language);
  if (training.heads !== undefined) readHeadTable(training.heads, 'the head table');
  const shares = [...new Set(request.settings.shares)].sort((a, b) => a - b);
  const settings = { ...request.settings, training, shares, ...(test && { folds: 1 }) };

  // Training and testing each count for half of a trial.
  const steps = 2 * settings.folds * shares.length;
  const step = (index: number): Watch => ({
    signal,
    progress: (done, total) =>
      watch.progress?.(Math.floor((100 * (index + done / (total || 1))) / steps), 100),
  });
  const documents = sentences.map(({ document }) => document);
  const pick = (positions: readonly number[]): TrainingSentence[] => positions.map((at) => sentences[at]);
  const trials: Trial[] = [];
  for (const division of divisionsOf(documents, settings, test !== undefined)) {
    const { fold, share } = division;
    const done = 2 * trials.length;
    const grammar = await estimate(pick(division.training), training, language, request.jobs, step(done));
    const held = test?.sentences ?? pick(division.test);
    const scores = await testOn(grammar, held, (test ?? corpus).language, request, step(done + 1));
    if (scores.sentences === 0) {
      const place = test ? `"${test.name}"` : `fold ${fold}`;
      throw new InputError(`${place} has no sentence of up to ${settings.maxLength} tokens to test on`);
    }
    trials.push({ fold, share, trained: division.training.length, ...scores });
  }
  signal?.throwIfAborted();
  const seconds = (performance.now() - started) / 1000;
  const record = { name, corpusName: corpus.name, testName: test?.name ?? null, settings, seconds };
  return addExperiment(workspace.store, { ...record, version: VERSION }, trials);
}
