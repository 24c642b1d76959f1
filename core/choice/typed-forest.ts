import { treeOf } from '../forest/derivation.ts';
import type { Sentence } from '../grammar/parser.ts';
import { toBrackets } from '../tree/brackets.ts';
import { nameOf } from '../typed/edge.ts';
import { packReadings } from '../typed/reading-forest.ts';
import { labelOf, parseOf } from '../typed/readings.ts';
import type { TypedParser } from '../typed/typed-parser.ts';
import { Exhausted, type Reading } from '../typed/unpacker.ts';
import type { OpenForest } from './forest-chooser.ts';

/** Labelling a reading from its root down takes unifications. With more readings, each node is labelled on its own. */
const LABELLED_IN_TREE = 200;

function readingsOf(parser: TypedParser, sentence: Sentence): { readings: Reading[]; complete: boolean } {
  const readings: Reading[] = [];
  try {
    for (const reading of parser.search(sentence).readings) readings.push(reading);
    return { readings, complete: true };
  } catch (error) {
    if (!(error instanceof Exhausted) || readings.length === 0) throw error;
    return { readings, complete: false };
  }
}

/** The readings with the labels that their trees show, and with their rules and entries on the edges. */
export function typedForest(parser: TypedParser, sentence: Sentence): OpenForest {
  const [{ grammar }, { tokens }] = [parser, sentence];
  const { readings, complete } = readingsOf(parser, sentence);
  const names: string[] = [];
  const { forest, tops } = packReadings(readings, tokens, {
    label: (reading) => labelOf(grammar, reading),
    rule: (reading) => names.push(nameOf(reading)) - 1,
    labelsIn: readings.length <= LABELLED_IN_TREE ? (whole) => grammar.labels.inTree(whole) : undefined,
  });
  return {
    forest,
    weighted: false,
    ruleName: (rule) => names[rule],
    toParse: (derivation) => ({
      ...parseOf(grammar, readings[tops.indexOf(derivation.left!.node)], tokens),
      tree: toBrackets(treeOf(forest, derivation)),
    }),
    ...(!complete && { caveats: { countIsLowerBound: true } }),
  };
}
