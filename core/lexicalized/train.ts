import { estimateGrammar } from '../pcfg/estimate.ts';
import type { Share } from '../pcfg/training-tasks.ts';
import type { Training, TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { packWeights } from '../pcfg/weights.ts';
import { trainTagger } from '../tagger/train.ts';
import type { HeadTable } from '../tree/head-table.ts';
import type { Keep } from '../tree/strip.ts';
import type { Tree } from '../tree/tree.ts';
import { BackOffCounter, type BackOffCounts } from './back-off.ts';
import { ComplementVotes } from './complements.ts';
import { DependentCounter } from './dependents.ts';
import { Inventory } from './inventory.ts';
import { Numbering } from '../numbering.ts';
import { type Phrase, phrasesOf } from './phrases.ts';
import { visitSteps } from './steps.ts';
import { COUNTED, type Counted, headTableOf, type LexicalizedWeights } from './tables.ts';
import { taggerName } from './tokens.ts';
import { Vocabulary } from './vocabulary.ts';

/** The base grammar is small, so that counting a sentence's parses costs little. */
const BASE = { model: 'lexicalized', vertical: 1, horizontal: 1, annotations: false } as const;
/** With fewer tokens a tagger knows less than the counts do. */
const TAGGER_TOKENS = 2000;
/** The share of the time that has gone after each pass. The tagger takes the rest. */
const SURVEYED = 0.05;
const COUNTED_UP = 0.2;
const PROGRESS_EVERY = 500;

/** Heads each tree anew on every pass: held all at once, the phrases would take more memory than the trees. */
function* headed(trees: readonly Tree[], keep: Keep, heads: HeadTable, progress: Share): Generator<Phrase[]> {
  for (const [at, tree] of trees.entries()) {
    if (at % PROGRESS_EVERY === 0) progress(at / trees.length);
    const phrases = phrasesOf(tree, keep, heads);
    if (phrases.length > 0) yield phrases;
  }
}

/** The first pass: the complements, and each sentence as a flat tree of tags. */
function survey(trees: Iterable<Phrase[]>): { complements: string[]; sentences: Tree[]; tokens: string[] } {
  const votes = new ComplementVotes();
  const tags = new Numbering<Tree>(({ label, children }) => `${label}\n${children[0] as string}`);
  const sentences: Tree[] = [];
  const tokens: string[] = [];
  for (const phrases of trees) {
    votes.add(phrases);
    const words = phrases.filter(({ type }) => type !== 'phrase');
    const children = words.map(
      (tag) => tags.values[tags.id({ label: taggerName(tag), children: [tag.word] })],
    );
    sentences.push({ label: '', children });
    for (const { word } of words) tokens.push(word);
  }
  return { complements: votes.places(), sentences, tokens };
}

function count(
  trees: Iterable<Phrase[]>,
  inventory: Inventory,
  vocabulary: Vocabulary,
): Pick<LexicalizedWeights, 'steps' | 'dependents'> {
  const counters = new Map(COUNTED.map((step) => [step, new BackOffCounter()]));
  const dependents = new DependentCounter();
  for (const phrases of trees) {
    visitSteps(phrases, inventory, vocabulary, (_, step, outcome, given) =>
      counters.get(step)!.add(outcome, given),
    );
    dependents.add(phrases);
  }
  const steps = Object.fromEntries(COUNTED.map((step) => [step, counters.get(step)!.finish()]));
  return { steps: steps as Record<Counted, BackOffCounts>, dependents: dependents.finish() };
}

/** Takes trees as they were imported: their function tags tell complements from adjuncts. */
export function trainLexicalized(
  trees: readonly Tree[],
  training: Training,
  progress: Share,
): TreebankGrammar {
  const base = estimateGrammar(trees, { ...training, ...BASE });
  const heads = headTableOf(training);
  const between =
    (from: number, to: number): Share =>
    (done) =>
      progress(from + (to - from) * done);
  const { complements, sentences, tokens } = survey(
    headed(trees, training.keep, heads, between(0, SURVEYED)),
  );
  const inventory = new Inventory(heads, { kinds: [], frames: [], complements });
  const vocabulary = Vocabulary.of(tokens);
  const counts = count(
    headed(trees, training.keep, heads, between(SURVEYED, COUNTED_UP)),
    inventory,
    vocabulary,
  );
  const options = { seed: training.seed ?? 1, effort: 'quick' } as const;
  const tagger =
    tokens.length < TAGGER_TOKENS ? null : trainTagger(sentences, options, between(COUNTED_UP, 1));
  const weights: LexicalizedWeights = {
    version: 1,
    inventory: inventory.data,
    words: vocabulary.words,
    ...counts,
    tagger,
  };
  return { ...base, weights: packWeights(weights) };
}
