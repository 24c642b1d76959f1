import type { Conventions } from '../evaluation/conventions.ts';
import { seededRandom } from '../grammar/random.ts';
import type { RunTask, Share, TrainingProgress } from '../pcfg/training-tasks.ts';
import { DEFAULT_LATENT, type Round, type Training, type TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { packLatent } from './stored.ts';
import type { Counts } from './tensors.ts';

/** One tree in this many is held out until the rounds are over, up to `MOST_HELD_OUT`. */
const HOLD_OUT_EVERY = 20;
const MOST_HELD_OUT = 300;
/** The first grammar as it was after this round prunes for all. */
const PRUNING_ROUND = 2;

/** Rough costs, for the progress bar. A round costs more than the one before. */
const ROUND_GROWTH = 1.6;
const TAGGER_COST = 200;

function holdOut(trees: readonly string[]): [kept: string[], held: string[]] {
  const every = Math.max(HOLD_OUT_EVERY, Math.ceil(trees.length / MOST_HELD_OUT));
  const isHeld = (index: number): boolean => index % every === every - 1;
  return [trees.filter((_, index) => !isHeld(index)), trees.filter((_, index) => isHeld(index))];
}

/** Each grammar and the tagger is trained by itself from its own seed, so threads change nothing but the time. */
export async function trainLatent(
  trees: readonly string[],
  asked: Training,
  run: RunTask,
  report: (progress: TrainingProgress) => void,
  conventions?: Conventions,
): Promise<TreebankGrammar> {
  const {
    rounds = DEFAULT_LATENT.rounds,
    grammars = DEFAULT_LATENT.grammars,
    seed = DEFAULT_LATENT.seed,
  } = asked;
  const training = { ...asked, rounds, grammars, seed };
  const history: Round[] = [];
  let [total, done] = [0, 0];
  const meter = (cost: number): Share => {
    total += cost;
    let counted = 0;
    return (share) => {
      done += (share - counted) * cost;
      counted = share;
      report({ done: Math.min(1, done / total), history: [...history] });
    };
  };

  const [kept, held] = holdOut(trees);
  const first = run('prepareLatent', { trees: kept, training });
  const whole = held.length === 0 ? first : run('prepareLatent', { trees: [...kept, ...held], training });
  const tagger = run('trainLatentTagger', { trees, training }, meter(TAGGER_COST));

  // A grammar's seeds do not depend on how many rounds or grammars there are.
  const seeds = seededRandom(seed);
  const stages = Array.from({ length: grammars }, () => {
    const own = seededRandom(seeds() * 2 ** 32);
    let last: Promise<Counts> | undefined;
    return Array.from({ length: rounds }, (_, round) => {
      const [progress, roundSeed] = [meter(ROUND_GROWTH ** round), own() * 2 ** 32];
      return (last = Promise.all([first, last]).then(([{ treebank }, counts]) =>
        run('splitAndMerge', { treebank, counts, seed: roundSeed }, progress),
      ));
    });
  });
  const prunersAt = (round: number): Promise<Counts>[] =>
    round > PRUNING_ROUND ? [stages[0][PRUNING_ROUND - 1]] : [];

  const follow = async (): Promise<void> => {
    const { base, treebank } = await first;
    for (let round = 1; round <= rounds; round++) {
      const product = await Promise.all(stages.map((stage) => stage[round - 1]));
      const model = {
        base,
        skeleton: treebank.skeleton,
        grammars: product,
        pruners: await Promise.all(prunersAt(round)),
      };
      const f1 = held.length === 0 ? null : await run('scoreLatent', { ...model, trees: held, conventions });
      const subcategories = product[0].states.reduce((a, b) => a + b) - 1;
      history.push({ round, subcategories, f1, sentences: held.length });
      report({ done: Math.min(1, done / total), history: [...history] });
    }
  };
  const finish = async (stage: Promise<Counts>, described: boolean): Promise<[Counts, Uint8Array]> => {
    const [{ treebank }, counts] = await Promise.all([whole, stage]);
    return run('finishLatent', { treebank, counts, described });
  };

  const [{ base, treebank }, taggerWeights, finished, pruners] = await Promise.all([
    whole,
    tagger,
    Promise.all(stages.map((stage) => finish(stage[rounds - 1], true))),
    Promise.all(prunersAt(rounds).map((stage) => finish(stage, false))),
    follow(),
  ]);
  const weights = packLatent({
    skeleton: treebank.skeleton,
    grammars: finished.map(([counts]) => counts),
    yields: finished.map(([, yields]) => yields),
    pruners: pruners.map(([counts]) => counts),
    tagger: taggerWeights,
  });
  return { ...base, weights, history };
}
