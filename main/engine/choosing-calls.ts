import { ambiguitiesOf } from '../../core/choice/ambiguity.ts';
import { chooserFor } from '../../core/choice/chooser-for.ts';
import type { Candidate, Chooser, Decision } from '../../core/choice/discriminant.ts';
import { type GoldStanding, goldStanding } from '../../core/choice/gold-standing.ts';
import type { Ambiguity } from '../../core/choice/wording.ts';
import { InputError } from '../../core/errors.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Parser, Sentence } from '../../core/grammar/parser.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import { stripTree } from '../../core/tree/strip.ts';
import type { Narrowed } from '../api/choosing.ts';
import type { CallsOf, Input } from './worker-calls.ts';

interface Asked {
  readonly sentence: Input;
  readonly decisions: readonly Decision[];
}

export interface ChoosingCalls {
  remaining: { input: Asked; output: Narrowed };
  discriminants: { input: Asked & { most: number }; output: Candidate[] };
  ambiguities: { input: Asked & { most: number; heads: string }; output: Ambiguity[] };
  /** The gold tree is in brackets, as its treebank has it. */
  goldStanding: { input: { sentence: Sentence; gold: string }; output: GoldStanding };
}

interface Opened {
  readonly parser: Parser;
  readonly key: string;
  readonly tokens: readonly string[];
  readonly chooser: Chooser;
  total?: string;
}

export function choosingCalls(parser: () => Parser, grammar: () => Grammar): CallsOf<ChoosingCalls> {
  /** The last sentence's forest serves each decision about it. */
  let last: Opened | undefined;

  function open(input: Input): Opened {
    const key = JSON.stringify(input);
    if (last?.parser === parser() && last.key === key) return last;
    const sentence = typeof input === 'string' ? { tokens: parser().tokenize(input) } : input;
    if (sentence.tags && sentence.tags.length !== sentence.tokens.length)
      throw new InputError(`there are ${sentence.tags.length} tags for ${sentence.tokens.length} tokens`);
    return (last = {
      parser: parser(),
      key,
      tokens: sentence.tokens,
      chooser: chooserFor(parser(), sentence),
    });
  }

  return {
    remaining({ sentence, decisions }) {
      const opened = open(sentence);
      const left = opened.chooser.remaining(decisions);
      opened.total ??= (decisions.length === 0 ? left : opened.chooser.remaining([])).count;
      return { ...left, tokens: opened.tokens, total: opened.total };
    },
    discriminants: ({ sentence, decisions, most }) => open(sentence).chooser.candidates(decisions, most),
    ambiguities: ({ sentence, decisions, heads, most }) =>
      ambiguitiesOf(open(sentence).chooser, decisions, readHeadTable(heads), most),
    goldStanding({ sentence, gold }) {
      const own = grammar();
      const keep = own.kind === 'treebank' ? { ...own.training.keep, emptyElements: false } : undefined;
      const tree = stripTree(fromBrackets(gold), keep);
      if (!tree) throw new InputError('the gold tree has no words');
      return goldStanding(parser(), sentence, tree);
    },
  };
}
