import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Parser } from '../../core/grammar/parser.ts';
import type { CallsOf } from './worker-calls.ts';

export interface TreebankingCalls {}

export function treebankingCalls(parser: () => Parser, grammar: () => Grammar): CallsOf<TreebankingCalls> {
  return {};
}
