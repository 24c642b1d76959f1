import { CfgParser } from '../chart/cfg-parser.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { TreebankParser } from '../pcfg/treebank-parser.ts';
import { listedRules } from '../unification/backbone.ts';
import { isNotation, type UnificationGrammar } from '../unification/unification-grammar.ts';
import { UnificationParser } from '../unification/unification-parser.ts';
import { ruleOf, type WrittenGrammar } from './cfg.ts';
import type { Parser } from './parser.ts';
import type { Rule } from './rule.ts';

/** Any grammar, as plain data that can be sent to a worker. */
export type Grammar = TreebankGrammar | WrittenGrammar | UnificationGrammar;

export function isUnificationGrammar(grammar: Grammar): grammar is UnificationGrammar {
  return isNotation(grammar.kind);
}

export function createParser(grammar: Grammar): Parser {
  if (isUnificationGrammar(grammar)) return new UnificationParser(grammar);
  return grammar.kind === 'treebank' ? new TreebankParser(grammar) : new CfgParser(grammar);
}

export function rulesOf(grammar: Grammar): readonly Rule[] {
  if (isUnificationGrammar(grammar)) return listedRules(grammar);
  return grammar.kind === 'treebank' ? grammar.rules : grammar.productions.map(ruleOf);
}
