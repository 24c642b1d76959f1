import { ambiguitiesOf } from '../../core/choice/ambiguity.ts';
import { chooserFor } from '../../core/choice/chooser-for.ts';
import type { Candidate, Chooser, Decision } from '../../core/choice/discriminant.ts';
import { type GoldStanding, goldStanding } from '../../core/choice/gold-standing.ts';
import { vetDecisions } from '../../core/choice/vet.ts';
import type { Ambiguity } from '../../core/choice/wording.ts';
import { InputError } from '../../core/errors.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Parser, Sentence } from '../../core/grammar/parser.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import { stripTree } from '../../core/tree/strip.ts';
import type { Narrowed } from '../api/choosing.ts';
import { hasFeatures } from '../files/grammar-formats.ts';
import type { CallsOf, Input } from './worker-calls.ts';

interface Asked {
  readonly sentence: Input;
  readonly decisions: readonly Decision[];
}

export interface ChoosingCalls {
  remaining: { input: Asked; output: Narrowed };
  /** Refuses typed decisions that cannot be meant, and gives warnings for those that are doubtful. */
  vetDecisions: { input: Asked; output: string[] };
  whyNoParse: { input: Input; output: string };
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

  function sentenceOf(input: Input): Sentence {
    return typeof input === 'string' ? { tokens: parser().tokenize(input) } : input;
  }

  function open(input: Input): Opened {
    const key = JSON.stringify(input);
    if (last?.parser === parser() && last.key === key) return last;
    const sentence = sentenceOf(input);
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
    vetDecisions({ sentence, decisions }) {
      // A run from gold tags may be judged under a grammar that needs the words.
      const isBare = typeof sentence !== 'string' && hasFeatures(grammar().kind);
      let opened: Opened;
      try {
        opened = open(isBare ? { tokens: sentence.tokens } : sentence);
      } catch (error) {
        // A sentence past a limit can still be rejected, and any other call reports the limit.
        if (error instanceof InputError) return [];
        throw error;
      }
      return vetDecisions(opened.chooser, decisions);
    },
    whyNoParse(input) {
      const { reason } = parser().parse(sentenceOf(input), { best: 1, bestOnly: true });
      return `the sentence has no parse${reason === undefined ? '' : `: ${reason}`}`;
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
