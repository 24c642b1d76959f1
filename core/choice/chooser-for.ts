import { InputError } from '../errors.ts';
import { parseOf } from '../forest/analysis.ts';
import type { Forest } from '../forest/forest.ts';
import type { Parser, Sentence } from '../grammar/parser.ts';
import { TypedParser } from '../typed/typed-parser.ts';
import type { Chooser } from './discriminant.ts';
import { ForestChooser, type OpenForest } from './forest-chooser.ts';
import { typedForest } from './typed-forest.ts';

/** Sets `forest.logProbs` in place. A typed grammar's forest is the one that its parser's `forest` gives. */
export type Reweigh = (forest: Forest) => void;

/** A parser that has its own way to choose, or to read its forest, says so by one of these. */
interface ChoosingParser extends Parser {
  chooser?(sentence: Sentence): Chooser;
  openForest?(sentence: Sentence): OpenForest;
}

function opened(parser: ChoosingParser, sentence: Sentence, reweigh?: Reweigh): OpenForest {
  if (parser instanceof TypedParser) return typedForest(parser, sentence, reweigh);
  const open = parser.openForest?.(sentence) ?? { forest: parser.forest(sentence), weighted: false };
  if (!reweigh) return open;
  reweigh(open.forest);
  return {
    ...open,
    weighted: true,
    // A ranking's scores are no log probabilities.
    toParse: (derivation) => ({
      ...(open.toParse?.(derivation) ?? parseOf(open.forest, derivation)),
      logProb: undefined,
    }),
  };
}

/** A chooser under any kind of grammar. `reweigh` ranks the parses of a written, unification or typed one. */
export function chooserFor(parser: ChoosingParser, sentence: Sentence, reweigh?: Reweigh): Chooser {
  if (sentence.lattice) throw new InputError('parses are chosen for a sentence, and this is a lattice');
  if (parser.chooser) return parser.chooser(sentence);
  const { forest, ...choice } = opened(parser, sentence, reweigh);
  return new ForestChooser(forest, sentence.tokens.length, choice);
}
