import { chooserFor } from '../../core/choice/chooser-for.ts';
import type { Chooser, Decision } from '../../core/choice/discriminant.ts';
import { type Ranking, withoutRanking } from '../../core/choice/ranking/ranked-parser.ts';
import { type ChosenTree, type RankingReport, trainRanking } from '../../core/choice/ranking/train.ts';
import {
  acceptance,
  type Choice,
  choiceFromGold,
  rejection,
  replay,
  type Replayed,
} from '../../core/choice/ranking/verdicts.ts';
import { InputError } from '../../core/errors.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Parser, Sentence } from '../../core/grammar/parser.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { hasFeatures } from '../files/grammar-formats.ts';
import type { CallsOf } from './worker-calls.ts';

export interface TreebankingCalls {
  /** Null for an acceptance whose decisions leave no parse. */
  judge: {
    input: { sentence: Sentence; accept: boolean; decisions: readonly Decision[] };
    output: Choice | null;
  };
  judgeByGold: { input: { sentence: Sentence; gold: string }; output: Choice };
  replayChoice: { input: { sentence: Sentence; choice: Choice }; output: Replayed };
  trainRanking: { input: readonly ChosenTree[]; output: { ranking: Ranking; report: RankingReport } };
}

export function treebankingCalls(parser: () => Parser, grammar: () => Grammar): CallsOf<TreebankingCalls> {
  /** A run from gold tags may be replayed under a grammar that needs the words. */
  const fitted = (sentence: Sentence): Sentence =>
    hasFeatures(grammar().kind) ? { tokens: sentence.tokens } : sentence;

  /** A sentence that stops the parser at a limit has no parses to choose among. */
  function chooser(sentence: Sentence): Chooser {
    try {
      return chooserFor(parser(), fitted(sentence));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { remaining: () => ({ count: '0', best: null }), likeliest: () => [], candidates: () => [] };
    }
  }

  return {
    judge: ({ sentence, accept, decisions }) =>
      (accept ? acceptance : rejection)(chooser(sentence), decisions) ?? null,
    judgeByGold({ sentence, gold }) {
      const source = grammar();
      const keep = source.kind === 'treebank' ? source.training.keep : undefined;
      return choiceFromGold(chooser(sentence), fromBrackets(gold), keep);
    },
    replayChoice: ({ sentence, choice }) => replay(chooser(sentence), choice, sentence.tokens),
    trainRanking: (trees, progress) =>
      trainRanking(
        grammar(),
        withoutRanking(parser()),
        trees.map((tree) => ({ ...tree, sentence: fitted(tree.sentence) })),
        progress,
      ),
  };
}
