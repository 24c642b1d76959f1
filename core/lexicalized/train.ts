import { estimateGrammar } from '../pcfg/estimate.ts';
import type { Share } from '../pcfg/training-tasks.ts';
import type { Training, TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { packWeights } from '../pcfg/weights.ts';
import { trainTagger } from '../tagger/train.ts';
import type { Tree } from '../tree/tree.ts';
import { BackOffCounter, type BackOffCounts } from './back-off.ts';
import { complementPlaces } from './complements.ts';
import { countDependents } from './dependents.ts';
import { Inventory } from './inventory.ts';
import { type Phrase, phrasesOf } from './phrases.ts';
import { visitSteps } from './steps.ts';
import { COUNTED, type Counted, headTableOf, type LexicalizedWeights } from './tables.ts';
import { taggerName } from './tokens.ts';
import { Vocabulary } from './vocabulary.ts';

/** The base grammar is small, so that counting a sentence's parses costs little. */
const BASE = { model: 'lexicalized', vertical: 1, horizontal: 1, annotations: false } as const;
/** With fewer tokens a tagger knows less than the counts do. */
const TAGGER_TOKENS = 2000;
/** The share of the time that goes before the tagger. */
const COUNTING = 0.2;

function countSteps(
  trees: readonly (readonly Phrase[])[],
  inventory: Inventory,
  vocabulary: Vocabulary,
  progress: Share,
): Record<Counted, BackOffCounts> {
  const counters = new Map(COUNTED.map((step) => [step, new BackOffCounter()]));
  trees.forEach((phrases, at) => {
    if (at % 500 === 0) progress(at / trees.length);
    visitSteps(phrases, inventory, vocabulary, (_, step, outcome, given) =>
      counters.get(step)!.add(outcome, given),
    );
  });
  const finished = COUNTED.map((step) => [step, counters.get(step)!.finish()]);
  return Object.fromEntries(finished) as Record<Counted, BackOffCounts>;
}

/** Takes trees as they were imported: their function tags tell complements from adjuncts. */
export function trainLexicalized(
  trees: readonly Tree[],
  training: Training,
  progress: Share,
): TreebankGrammar {
  const base = estimateGrammar(trees, { ...training, ...BASE });
  const heads = headTableOf(training);
  const headed = trees
    .map((tree) => phrasesOf(tree, training.keep, heads))
    .filter(({ length }) => length > 0);
  const sentences = headed.map((phrases) => phrases.filter(({ type }) => type !== 'phrase'));
  const tokens = sentences.flatMap((tags) => tags.map(({ word }) => word));
  const inventory = new Inventory(heads, { kinds: [], frames: [], complements: complementPlaces(headed) });
  const vocabulary = Vocabulary.of(tokens);
  const steps = countSteps(headed, inventory, vocabulary, (done) => progress(COUNTING * done));
  const tagged = sentences.map((tags) => ({
    label: '',
    children: tags.map((tag) => ({ label: taggerName(tag), children: [tag.word] })),
  }));
  const weights: LexicalizedWeights = {
    version: 1,
    inventory: inventory.data,
    words: vocabulary.words,
    steps,
    dependents: countDependents(headed),
    tagger:
      tokens.length < TAGGER_TOKENS
        ? null
        : trainTagger(tagged, { seed: training.seed ?? 1, effort: 'quick' }, (done) =>
            progress(COUNTING + (1 - COUNTING) * done),
          ),
  };
  return { ...base, weights: packWeights(weights) };
}
