import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Parser } from '../../core/grammar/parser.ts';
import type { CallsOf } from './worker-calls.ts';

export interface ExperimentsCalls {}

export function experimentsCalls(parser: () => Parser, grammar: () => Grammar): CallsOf<ExperimentsCalls> {
  return {};
}
