import type { Cfg } from '../grammar/cfg.ts';
import type { Sentence } from '../grammar/parser.ts';
import { phrasalCfg, WordScores } from '../pcfg/as-cfg.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { knownForm } from '../text/accents.ts';
import { type BinaryGrammar, binaryGrammar } from './binary-grammar.ts';
import type { Reading } from './prefix-chart.ts';

/** A grammar, and its way to read tokens. That must be the parser's way, so that both give a sentence one probability. */
export interface PrefixModel {
  readonly binary: BinaryGrammar;
  read(sentence: Sentence): { readings: Reading[]; unknown: boolean }[];
}

/** A category that has only words, or no rules at all, weighs 1 as a tag. This is what its rules lack of that. */
function tagMasses({ start, productions }: Cfg): Map<string, number> {
  const names = [start, ...productions.flatMap(({ lhs, rhs }) => [lhs, ...rhs])];
  const masses = new Map(names.filter((name) => typeof name === 'string').map((name) => [name, 1]));
  for (const { lhs, rhs, probability } of productions) {
    const isLexical = rhs.length === 1 && typeof rhs[0] !== 'string';
    masses.set(lhs, isLexical ? masses.get(lhs)! - probability! : 0);
  }
  return masses;
}

/** A tag is a category of the grammar, or else one of its words. */
export function writtenModel(cfg: Cfg, tagged: boolean): PrefixModel {
  const binary = binaryGrammar(cfg, tagged ? tagMasses(cfg) : new Map());
  const { categories, words } = binary;
  const wordOf = (token: string): number | undefined =>
    words.get(knownForm(token, (form) => words.has(form)) ?? token);
  return {
    binary,
    read: ({ tokens, tags }) =>
      (
        tags?.map((tag) => categories.get(tag) ?? categories.get(tag.normalize()) ?? wordOf(tag)) ??
        tokens.map(wordOf)
      ).map((symbol) => ({
        readings: symbol === undefined ? [] : [{ symbol, logProb: 0 }],
        unknown: symbol === undefined,
      })),
  };
}

export function treebankModel(grammar: TreebankGrammar): PrefixModel {
  const masses = new Map<string, number>();
  for (const { lhs, lexical, probability } of grammar.rules) {
    if (lexical) masses.set(lhs, (masses.get(lhs) ?? 0) + probability);
  }
  const binary = binaryGrammar(phrasalCfg(grammar), masses);
  const words = new WordScores(grammar);
  const knows = (token: string): boolean => knownForm(token, (form) => words.knows(form)) !== undefined;
  return {
    binary,
    read: (sentence) =>
      words.of(sentence).map((scores, at) => ({
        readings: scores.map(({ category, logProb }) => ({
          symbol: binary.categories.get(category)!,
          logProb,
        })),
        unknown: sentence.tags ? scores.length === 0 : !knows(sentence.tokens[at]),
      })),
  };
}
