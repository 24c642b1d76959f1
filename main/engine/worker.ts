import { type Ranking, withoutRanking } from '../../core/choice/ranking/ranked-parser.ts';
import { InputError } from '../../core/errors.ts';
import { EmptyForest } from '../../core/forest/forest.ts';
import { createParser, type Grammar, isUnificationGrammar } from '../../core/grammar/grammar.ts';
import type { Parser, Sentence } from '../../core/grammar/parser.ts';
import type { Dependent, NodeBelief } from '../../core/pcfg/beliefs.ts';
import type { RefinedParser, Refinement } from '../../core/pcfg/refined-parser.ts';
import type { createPredictor } from '../../core/prefix/surprisal.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import type { Tree } from '../../core/tree/tree.ts';
import type { UnificationParser } from '../../core/unification/unification-parser.ts';
import {
  extensionOf,
  hasProbabilities,
  openGrammar,
  problemsOf,
  readSource,
} from '../files/grammar-formats.ts';
import { treebankingCalls } from './treebanking-calls.ts';
import { choosingCalls } from './choosing-calls.ts';
import { answerCalls } from './answer-calls.ts';
import { browsingCalls } from './browsing-calls.ts';
import { refuseFeatures, refuseTyped } from './context-free.ts';
import type * as Tools from './grammar-tools.ts';
import { outlineOf } from './outline.ts';
import { unwrap } from './parcel.ts';
import { requireModel } from './refined.ts';
import type { SearchCalls } from './search-calls.ts';
import { STATISTICS_CALLS } from './statistics-calls.ts';
import type { CallsOf, Input, WorkerCalls } from './worker-calls.ts';

const PROGRESS_EVERY = 200;

type Progress = (done: number) => void;

/** The parser and predictor are built on first use. */
let current:
  | { grammar: Grammar; ranking?: Ranking; parser?: Parser; predictor?: ReturnType<typeof createPredictor> }
  | undefined;

function loaded(): NonNullable<typeof current> {
  if (current) return current;
  throw new InputError('the grammar could not be loaded');
}

function parser(): Parser {
  return (loaded().parser ??= createParser(loaded().grammar, loaded().ranking));
}

interface HeadDriven extends Refinement {
  beliefs(tree: Tree): NodeBelief[];
  dependents(word: string): Dependent[];
}

function lexicalized(what: string): HeadDriven {
  requireModel(loaded().grammar, 'lexicalized', what);
  return (parser() as RefinedParser<HeadDriven>).model;
}

function tools(): Promise<typeof Tools> {
  return import('./grammar-tools.ts');
}

function sentenceOf(input: Input): Sentence {
  return typeof input === 'string' ? { tokens: parser().tokenize(input) } : input;
}

function timeEach<R>(
  { sentences, maxLength = Infinity }: WorkerCalls['predict']['input'],
  work: (sentence: Sentence) => R,
): [results: (R | null)[], milliseconds: number] {
  const started = performance.now();
  const results = sentences
    .map(sentenceOf)
    .map((each) => (each.tokens.length > maxLength ? null : work(each)));
  return [results, performance.now() - started];
}

function readTrees(trees: readonly string[], progress: Progress): Iterable<Tree> {
  return trees.values().map((tree, index) => {
    if (index % PROGRESS_EVERY === 0) progress(index);
    return fromBrackets(tree);
  });
}

async function forestText(sentence: Sentence): Promise<WorkerCalls['specialize']['output']> {
  const { grammar } = loaded();
  const weighted = hasProbabilities(grammar);
  if (isUnificationGrammar(grammar)) {
    const { interactionFree } = await import('../../core/unification/interaction-free.ts');
    const { writeIfg } = await import('../../core/notation/ifg/write.ts');
    const text = writeIfg(grammar, interactionFree(withoutRanking(parser()) as UnificationParser, sentence));
    return { text, extension: extensionOf('ifg', weighted) };
  }
  const { specialize } = await import('../../core/forest/specialize.ts');
  const { writeCfg } = await import('../../core/grammar/cfg-writer.ts');
  const text = writeCfg(specialize(parser().forest(sentence), weighted));
  return { text, extension: extensionOf('cfg', weighted) };
}

const calls: CallsOf<Omit<WorkerCalls, keyof SearchCalls>> = {
  ...STATISTICS_CALLS,
  ...choosingCalls(parser, () => loaded().grammar),
  ...treebankingCalls(parser, () => loaded().grammar),
  ...browsingCalls(() => withoutRanking(parser())),

  async task({ name, input }, progress) {
    const { TASKS } = await import('../../core/pcfg/tasks.ts');
    return TASKS[name](input as never, progress);
  },

  read(source) {
    const { grammar, diagnostics } = readSource(source);
    const errors = problemsOf(source, diagnostics, 'error');
    return {
      record: { ...source, ...outlineOf(grammar), errors: errors.length },
      errors,
      warnings: problemsOf(source, diagnostics, 'warning'),
    };
  },

  check: async (source) => (await tools()).checkGrammar(source),
  lattice: async (text) => (await import('../../core/lattice/read.ts')).readLattice(text),
  unify: async (operands) => (await import('./unify.ts')).unifyTexts(operands),

  load(parcel) {
    current = undefined;
    const { grammar, ranking, warnings } = openGrammar(unwrap(parcel));
    current = { grammar, ranking };
    return { weighted: hasProbabilities(grammar), warnings };
  },

  parse(batch) {
    const built = parser();
    const [analyses, milliseconds] = timeEach(batch, (sentence) => built.parse(sentence, batch.options));
    return { analyses, milliseconds };
  },

  async predict(batch) {
    const { createPredictor } = await import('../../core/prefix/surprisal.ts');
    const { grammar } = loaded();
    refuseFeatures(grammar, 'surprisal');
    const predictor = (loaded().predictor ??= createPredictor(grammar));
    const [surprisals, milliseconds] = timeEach(batch, (sentence) => predictor.surprisals(sentence));
    return { surprisals, milliseconds };
  },

  explain: ({ trees, tagged }) => trees.map((tree) => parser().explain(fromBrackets(tree), tagged)),

  beliefs: (tree) => lexicalized('beliefs').beliefs(fromBrackets(tree)),
  dependents: (word) => lexicalized('dependents').dependents(word),

  async subcategories() {
    const { grammar } = loaded();
    requireModel(grammar, 'latent', 'subcategories');
    return (await import('../../core/latent/subcategories.ts')).subcategoriesOf(grammar);
  },

  async test(text) {
    const { runTestSentences } = await import('../../core/grammar/test-sentences.ts');
    return runTestSentences(parser(), text, loaded().grammar.kind === 'tdl');
  },

  async picture({ sentence, maxNodes }) {
    const { pictureFor } = await import('./picture.ts');
    return pictureFor(parser(), sentenceOf(sentence), maxNodes);
  },

  async trace({ sentence, strategy }) {
    const { traceSentence } = await import('./tracing.ts');
    return traceSentence(loaded().grammar, sentenceOf(sentence), strategy);
  },

  async specialize(input) {
    refuseTyped(loaded().grammar, 'specialize');
    const sentence = sentenceOf(input);
    try {
      return await forestText(sentence);
    } catch (error) {
      if (!(error instanceof EmptyForest)) throw error;
      const { reason } = parser().parse(sentence, { best: 1, bestOnly: true });
      throw reason === undefined ? error : new InputError(`${error.message}: ${reason}`);
    }
  },

  convert: async (to) => (await tools()).convertGrammar(loaded().grammar, to),
  generate: async (generation) => [...(await tools()).generateSentences(loaded().grammar, generation)],
  weighByTrees: async ({ trees, smoothing }, progress) =>
    (await tools()).weighByTrees(loaded().grammar, readTrees(trees, progress), smoothing),

  async weighBySentences({ sentences, ...options }, progress) {
    const tokens = sentences.map((sentence) => [...sentenceOf(sentence).tokens]);
    return (await tools()).weighBySentences(loaded().grammar, tokens, options, progress);
  },
};

answerCalls(calls);
