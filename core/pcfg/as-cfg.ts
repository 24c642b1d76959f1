import type { Cfg, Production } from '../grammar/cfg.ts';
import type { Sentence } from '../grammar/parser.ts';
import { compose } from '../text/accents.ts';
import { Lexicon } from './lexicon.ts';
import type { TreebankGrammar } from './treebank-grammar.ts';

/** A treebank grammar without its lexical rules. */
export function phrasalCfg({ start, rules }: TreebankGrammar): Cfg {
  const phrasal = rules.filter((rule) => !rule.lexical);
  return { start, productions: phrasal.map(({ lhs, rhs, probability }) => ({ lhs, rhs, probability })) };
}

/** The lexical categories of tokens, scored as the parser scores them. */
export class WordScores {
  private readonly names: readonly string[];
  private readonly lexicon: Lexicon;

  constructor(grammar: TreebankGrammar) {
    this.names = grammar.categories.map(({ name }) => name);
    this.lexicon = new Lexicon(grammar, new Map(this.names.map((name, index) => [name, index])));
  }

  knows(word: string): boolean {
    return this.lexicon.knows(word);
  }

  of(sentence: Sentence): { category: string; logProb: number }[][] {
    return this.lexicon
      .ofSentence(sentence)
      .map((scores) => scores.map(({ tag, logProb }) => ({ category: this.names[tag], logProb })));
  }
}

/**
 * The phrasal rules, with the lexical ones that a sentence or lattice needs. A word has one set of rules here,
 * that of its last use. A wildcard brings in every known word, by its own rules.
 */
export function cfgOver(grammar: TreebankGrammar, sentence: Sentence, words = new WordScores(grammar)): Cfg {
  const arcs = sentence.lattice?.arcs;
  const tokens = arcs ? arcs.flatMap(({ word }) => word ?? []) : sentence.tokens;
  // No word of a lattice is taken to open its sentence.
  const scores = arcs ? tokens.map((token) => words.of({ tokens: ['', '', token] })[2]) : words.of(sentence);
  const byWord = new Map(tokens.map((word, at) => [word, scores[at]]));
  const lexical = [...byWord].flatMap(([word, categories]) =>
    categories.map(({ category, logProb }): Production => ({
      lhs: category,
      rhs: [{ word }],
      probability: Math.exp(logProb),
    })),
  );
  const others = arcs?.some(({ word }) => word === null)
    ? grammar.rules.filter(
        (rule) => rule.lexical && !byWord.has(rule.rhs[0]) && !byWord.has(compose(rule.rhs[0])),
      )
    : [];
  const productions = [
    ...phrasalCfg(grammar).productions,
    ...lexical,
    ...others.map(({ lhs, rhs: [word], probability }) => ({ lhs, rhs: [{ word }], probability })),
  ];
  return { start: grammar.start, productions };
}
