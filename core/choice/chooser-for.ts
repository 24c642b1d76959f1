import { InputError } from '../errors.ts';
import type { Parser, Sentence } from '../grammar/parser.ts';
import { TypedParser } from '../typed/typed-parser.ts';
import type { Chooser } from './discriminant.ts';
import { ForestChooser, type OpenForest } from './forest-chooser.ts';
import { typedForest } from './typed-forest.ts';

/** A parser that has its own way to choose, or to read its forest, says so by one of these. */
interface ChoosingParser extends Parser {
  chooser?(sentence: Sentence): Chooser;
  openForest?(sentence: Sentence): OpenForest;
}

function opened(parser: ChoosingParser, sentence: Sentence): OpenForest {
  if (parser instanceof TypedParser) return typedForest(parser, sentence);
  return parser.openForest?.(sentence) ?? { forest: parser.forest(sentence), weighted: false };
}

/** A chooser under any kind of grammar. */
export function chooserFor(parser: ChoosingParser, sentence: Sentence): Chooser {
  if (sentence.lattice) throw new InputError('parses are chosen for a sentence, and this is a lattice');
  if (parser.chooser) return parser.chooser(sentence);
  const { forest, ...choice } = opened(parser, sentence);
  return new ForestChooser(forest, sentence.tokens.length, choice);
}
