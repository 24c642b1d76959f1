import { CfgParser } from '../chart/cfg-parser.ts';
import { RankedParser, type Ranking } from '../choice/ranking/ranked-parser.ts';
import { LatentModel } from '../latent/model.ts';
import { LexicalizedModel } from '../lexicalized/model.ts';
import { writtenRules } from '../lexicalized/written/categories.ts';
import { HeadedParser } from '../lexicalized/written/parser.ts';
import { RefinedParser } from '../pcfg/refined-parser.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { TreebankParser } from '../pcfg/treebank-parser.ts';
import type { TypedGrammar } from '../typed/grammar.ts';
import { typedRules } from '../typed/outline.ts';
import { TypedParser } from '../typed/typed-parser.ts';
import { listedRules } from '../unification/backbone.ts';
import { isNotation, type UnificationGrammar } from '../unification/unification-grammar.ts';
import { UnificationParser } from '../unification/unification-parser.ts';
import { ruleOf, type WrittenGrammar } from './cfg.ts';
import type { Parser } from './parser.ts';
import type { Rule } from './rule.ts';

/** Any grammar. All but a typed one are plain data. */
export type Grammar = TreebankGrammar | WrittenGrammar | UnificationGrammar | TypedGrammar;

export function isUnificationGrammar(grammar: Grammar): grammar is UnificationGrammar {
  return isNotation(grammar.kind);
}

function treebankParser(grammar: TreebankGrammar): Parser {
  const base = (): TreebankParser => new TreebankParser(grammar);
  if (grammar.training.model === 'lexicalized') return new RefinedParser(new LexicalizedModel(grammar), base);
  if (grammar.training.model !== 'latent') return base();
  const model = new LatentModel(grammar);
  return new RefinedParser(model, base, (text) => model.tokenize(text));
}

export function createParser(grammar: Grammar, ranking?: Ranking): Parser {
  if (ranking) return new RankedParser(grammar, createParser(grammar), ranking);
  if (grammar.kind === 'tdl') return new TypedParser(grammar);
  if (isUnificationGrammar(grammar)) return new UnificationParser(grammar);
  if (grammar.kind === 'lpcfg') return new HeadedParser(grammar);
  return grammar.kind === 'treebank' ? treebankParser(grammar) : new CfgParser(grammar);
}

export function rulesOf(grammar: Grammar): readonly Rule[] {
  if (grammar.kind === 'tdl') return typedRules(grammar);
  if (isUnificationGrammar(grammar)) return listedRules(grammar);
  return grammar.kind === 'treebank' ? grammar.rules : writtenRules(grammar).map(ruleOf);
}
