import { CfgParser } from '../chart/cfg-parser.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { TreebankParser } from '../pcfg/treebank-parser.ts';
import { ruleOf, type WrittenGrammar } from './cfg.ts';
import type { Parser } from './parser.ts';
import type { Rule } from './rule.ts';

/** Any grammar, as plain data that can be sent to a worker. */
export type Grammar = TreebankGrammar | WrittenGrammar;

export function createParser(grammar: Grammar): Parser {
  return grammar.kind === 'treebank' ? new TreebankParser(grammar) : new CfgParser(grammar);
}

export function rulesOf(grammar: Grammar): readonly Rule[] {
  return grammar.kind === 'treebank' ? grammar.rules : grammar.productions.map(ruleOf);
}
