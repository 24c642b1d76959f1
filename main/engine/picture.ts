import { withoutRanking } from '../../core/choice/ranking/ranked-parser.ts';
import { type ForestPicture, pictureOf } from '../../core/forest/picture.ts';
import type { Parser, Sentence } from '../../core/grammar/parser.ts';
import { forestOf } from '../../core/typed/readings.ts';
import { TypedParser } from '../../core/typed/typed-parser.ts';

/** As many as a picture draws ways to build one node. */
const DRAWN_READINGS = 8;

/** Each reading of a typed grammar has to be built, and there may be millions. So only those are that can be drawn. */
export function pictureFor(parser: Parser, sentence: Sentence, maxNodes?: number): ForestPicture {
  const own = withoutRanking(parser);
  if (!(own instanceof TypedParser)) return pictureOf(own.forest(sentence), maxNodes);
  const readings = [...own.search(sentence).readings.take(DRAWN_READINGS + 1)];
  const picture = pictureOf(forestOf(readings.slice(0, DRAWN_READINGS), sentence.tokens), maxNodes);
  return { ...picture, truncated: picture.truncated || readings.length > DRAWN_READINGS };
}
