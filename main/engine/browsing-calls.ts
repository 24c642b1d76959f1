import type { Parser } from '../../core/grammar/parser.ts';
import type { CallsOf } from './worker-calls.ts';

export interface BrowsingCalls {}

export function browsingCalls(parser: () => Parser): CallsOf<BrowsingCalls> {
  return {};
}
