import { availableParallelism } from 'node:os';
import type { Language } from '../../core/language/language.ts';
import type { TrainingProgress } from '../../core/pcfg/training-tasks.ts';
import {
  DEFAULT_LATENT,
  DEFAULT_TRAINING,
  type Training,
  type TreebankGrammar,
} from '../../core/pcfg/treebank-grammar.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import type { HoldOut } from '../api/api.ts';
import type { GrammarItem } from '../api/items.ts';
import { sentencesOf } from '../store/corpora.ts';
import { Draft } from '../store/draft.ts';
import { freeName } from '../store/items.ts';
import { addRule } from '../store/rules.ts';
import { publishTreebankGrammar, testCorpusOf } from '../store/treebank-grammars.ts';
import { addWeights, partsOf } from '../store/weights.ts';
import { toStored } from './corpus-writer.ts';
import { heldOutName, sharedName, split, type TrainingSentence, writeHeldOut } from './hold-out.ts';
import { languageOf } from './language.ts';
import { corpusSentences, lacksTrees, nameOf } from './references.ts';
import { isRefined } from './refined.ts';
import { withTaskThreads } from './task-threads.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Located, Reference, Workspace } from './workspace.ts';

export interface TrainRequest {
  readonly name: string;
  readonly corpus: Reference;
  readonly training: Training;
  readonly holdOut?: HoldOut;
  /** The most threads. The default is the cores. */
  readonly jobs?: number;
}

interface Storing {
  readonly name: string;
  readonly grammar: TreebankGrammar;
  readonly corpus: number | null;
  /** The corpus's sentences that were left out, and the step that publishes them along with the grammar. */
  readonly heldOut?: { readonly ids: readonly number[]; publish(): number };
}

export async function storeGrammar(
  workspace: Workspace,
  { name, grammar, corpus, heldOut }: Storing,
  watch: Watch,
): Promise<GrammarItem> {
  const draft = new Draft(workspace.store, 'grammar', name);
  try {
    await inTurns(grammar.rules, watch, (rule, index) => addRule(draft, index + 1, rule));
    if (grammar.weights)
      await inTurns(partsOf(grammar.weights), watch, (bytes, index) => addWeights(draft, index + 1, bytes));
    return workspace.store.write(() =>
      publishTreebankGrammar(
        draft,
        grammar,
        corpus,
        heldOut && { ids: heldOut.ids, corpus: heldOut.publish() },
      ),
    );
  } finally {
    draft.close();
  }
}

/** Fills in the model's own options and the corpus's settings, and drops the options of other models. */
export function completed(training: Training, language: Language): Training {
  const { model, keep, vertical, horizontal, annotations = DEFAULT_TRAINING.annotations } = training;
  const {
    rounds = DEFAULT_LATENT.rounds,
    grammars = DEFAULT_LATENT.grammars,
    seed = DEFAULT_LATENT.seed,
  } = training;
  const { tokenizer = language.tokenizer } = training;
  const common = { model, keep, vertical, horizontal, ...(tokenizer !== 'penn' && { tokenizer }) };
  switch (model) {
    case 'plain':
      return common;
    case 'markov':
      return { ...common, annotations };
    case 'lexicalized':
      return { ...common, heads: training.heads ?? language.heads, seed };
    case 'latent':
      return { ...common, rounds, grammars, seed };
  }
}

export async function sentencesAt(
  workspace: Workspace,
  corpus: Located<'corpus'>,
  watch: Watch,
): Promise<TrainingSentence[]> {
  if (corpus.item?.hasTrees) return sentencesOf(workspace.store, corpus.item.id);
  const sentences: TrainingSentence[] = [];
  await inTurns(corpusSentences(workspace, corpus, watch), watch, (sentence) => {
    if (sentence.bare) throw lacksTrees(corpus, 'to train on');
    sentences.push({ ...toStored(sentence), id: sentence.id });
  });
  return sentences;
}

export async function estimate(
  sentences: readonly TrainingSentence[],
  training: Training,
  { roots, punctuation }: Language,
  jobs: number,
  watch: Watch,
): Promise<TreebankGrammar> {
  const { trainGrammar } = await import('../../core/pcfg/train.ts');
  const trees = sentences.map(({ tree }) => tree);
  // Counting goes tree by tree, and the other models' work is told in percent.
  const total = isRefined(training) ? 100 : trees.length;
  let rounds = 0;
  const report = ({ done, history }: TrainingProgress): void => {
    watch.progress?.(Math.round(done * total), total);
    if (history.length > rounds) watch.history?.([...history]);
    rounds = history.length;
  };
  return withTaskThreads(jobs, watch.signal, (run) =>
    trainGrammar(trees, training, run, report, { roots, punctuation }),
  );
}

/** Trains on threads of its own, which a cancellation ends. A held-out corpus appears with its grammar or not at all. */
export async function train(
  workspace: Workspace,
  request: TrainRequest,
  watch: Watch = {},
): Promise<GrammarItem> {
  const { name, holdOut, jobs = availableParallelism() } = request;
  freeName(workspace.existing, name);
  if (holdOut?.name !== undefined) heldOutName(workspace.existing, name, holdOut.name);
  const { model, heads } = request.training;
  // A faulty table is refused before any work.
  if (model === 'lexicalized' && heads !== undefined) readHeadTable(heads, 'the head table');
  const corpus = workspace.locate(request.corpus, 'corpus');
  const sentences = await sentencesAt(workspace, corpus, watch);
  const language = languageOf(
    workspace,
    corpus,
    sentences.values().map(({ tree }) => fromBrackets(tree)),
  );
  const training = completed(request.training, language);
  if (model === 'lexicalized' && heads === undefined) {
    readHeadTable(language.heads, language.headsFrom);
    if (language.headSource === 'induced' || language.headSource === 'marked')
      watch.note?.(`Heads are by ${language.headsFrom}`);
  }
  const { kept, held } = holdOut ? split(sentences, holdOut) : { kept: sentences, held: [] };
  const storing = {
    name,
    grammar: await estimate(kept, training, language, jobs, watch),
    corpus: corpus.item?.id ?? null,
  };
  if (!holdOut) return storeGrammar(workspace, storing, watch);

  const { store } = workspace;
  const ids = held.map(({ id }) => id);
  const shared =
    holdOut.name === undefined && corpus.item ? testCorpusOf(store, corpus.item.id, ids) : undefined;
  if (shared !== undefined)
    return storeGrammar(workspace, { ...storing, heldOut: { ids, publish: () => shared } }, watch);

  const draft = new Draft(store, 'corpus', holdOut.name ?? sharedName(store, nameOf(corpus), name));
  try {
    const origin = { id: corpus.item?.id, name: nameOf(corpus), note: corpus.item?.note, seed: holdOut.seed };
    const publish = await writeHeldOut(draft, held, origin, watch);
    return await storeGrammar(workspace, { ...storing, heldOut: { ids, publish } }, watch);
  } finally {
    draft.close();
  }
}
