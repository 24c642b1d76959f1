import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { TreebankParser } from '../pcfg/treebank-parser.ts';
import type { Parser } from './parser.ts';

/** Any grammar, as plain data that can be sent to a worker. */
export type Grammar = TreebankGrammar;

export function createParser(grammar: Grammar): Parser {
  return new TreebankParser(grammar);
}
