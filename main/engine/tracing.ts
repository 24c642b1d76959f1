import { InputError } from '../../core/errors.ts';
import { type Grammar, isUnificationGrammar } from '../../core/grammar/grammar.ts';
import type { Sentence } from '../../core/grammar/parser.ts';
import { cfgOver } from '../../core/pcfg/as-cfg.ts';
import { traceShieber } from '../../core/trace/shieber.ts';
import { type Trace, trace } from '../../core/trace/trace.ts';
import { backboneOf } from '../../core/unification/backbone.ts';
import type { AnyTrace, Strategy } from '../api/api.ts';
import { refuseTyped } from './context-free.ts';
import { baseNote } from './refined.ts';

const ON_BACKBONE =
  'This algorithm knows no features, so it runs on the context-free backbone, ' +
  'which may accept what the grammar does not.';

function withNote(traced: Trace, note: string | undefined): Trace {
  if (note === undefined) return traced;
  return { ...traced, note: traced.note === null ? note : `${note} ${traced.note}` };
}

export function traceSentence(grammar: Grammar, sentence: Sentence, strategy: Strategy): AnyTrace {
  refuseTyped(grammar, 'trace');
  const { tokens, tags, lattice } = sentence;
  if (lattice ?? tags) throw new InputError('a trace takes plain words, not tags or a lattice');
  if (isUnificationGrammar(grammar)) {
    if (strategy === 'shieber') return traceShieber(grammar, tokens);
    return withNote(trace(backboneOf(grammar).cfg, tokens, strategy), ON_BACKBONE);
  }
  if (strategy === 'shieber') {
    throw new InputError(
      "Shieber's algorithm needs a unification grammar: on a context-free one it is Earley's, so trace that",
    );
  }
  if (grammar.kind !== 'treebank') return trace(grammar, tokens, strategy);
  return withNote(trace(cfgOver(grammar, sentence), tokens, strategy), baseNote(grammar.training));
}
