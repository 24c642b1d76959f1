import { LexicalizedModel } from '../../../core/lexicalized/model.ts';
import { trainLexicalized } from '../../../core/lexicalized/train.ts';
import { RefinedParser } from '../../../core/pcfg/refined-parser.ts';
import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import { TreebankParser } from '../../../core/pcfg/treebank-parser.ts';
import { treesIn } from '../../reference/treebanks.ts';

export const UNPRUNED = [
  { tags: Infinity, inside: 0, posterior: 0, width: Infinity, items: Infinity, longest: Infinity },
];

/** Eating goes with forks and pizza with cheese, in trees that are otherwise alike. */
export const MEALS = `
(S (NP (NN men)) (VP (VB eat) (NP (NN pizza)) (PP (IN with) (NP (NN forks)))))
(S (NP (NN men)) (VP (VB eat) (NP (NP (NN pizza)) (PP (IN of) (NP (NN cheese))))))
(S (NP (DT the) (NN men)) (VP (VB sleep)))
(S (NP (NP (NN men)) (CC and) (NP (NN dogs))) (VP (VB eat) (NP (NN cheese))))
`.repeat(2);

export function train(trees, training = {}) {
  const all = typeof trees === 'string' ? treesIn(trees) : trees;
  return trainLexicalized(all, { ...DEFAULT_TRAINING, model: 'lexicalized', ...training }, () => {});
}

export function parserOf(grammar, searches?) {
  return new RefinedParser(new LexicalizedModel(grammar, searches), () => new TreebankParser(grammar));
}

export const sentence = (text) => ({ tokens: text.split(' ') });

/** A tree's log probability by `explain`, which walks the tree and shares nothing with the chart but the tables. */
export function scoreOf(parser, tree, tagged = false) {
  return parser.explain(tree, tagged).reduce((sum, { logProb }) => sum + (logProb ?? -Infinity), 0);
}
