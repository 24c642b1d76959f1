import { Forest } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { treeOf } from '../forest/derivation.ts';
import type { Sentence } from '../grammar/parser.ts';
import { toBrackets } from '../tree/brackets.ts';
import { nameOf } from '../typed/edge.ts';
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
  const forest = new Forest();
  const words = tokens.map((word, at) => forest.addNode('word', word, at, at + 1));
  for (const word of words) forest.addEdge(word, NO_NODE, NO_NODE, 0);
  const names: string[] = [];
  const joined = (left: number, right: number): number => {
    const part = forest.addNode('part', null, forest.starts[left], forest.ends[right]);
    forest.addEdge(part, left, right, 0);
    return part;
  };
  const shared = new Map<Reading, number>();
  const nodeOf = (reading: Reading, labels?: Map<Reading, string | undefined>): number => {
    if (shared.has(reading)) return shared.get(reading)!;
    const { rule, daughters, start, end } = reading;
    const children = rule ? daughters.map((each) => nodeOf(each, labels)) : words.slice(start, end);
    const label = labels ? (labels.get(reading) ?? nameOf(reading)) : labelOf(grammar, reading);
    const node = forest.addNode('category', label, start, end);
    const last = children.length > 1 ? children.pop()! : NO_NODE;
    forest.addEdge(node, children.reduce(joined), last, 0, names.push(nameOf(reading)) - 1);
    if (!labels) shared.set(reading, node);
    return node;
  };
  const tops = readings.map((reading) =>
    nodeOf(reading, readings.length <= LABELLED_IN_TREE ? grammar.labels.inTree(reading) : undefined),
  );
  if (tops.length > 0) forest.root = forest.addNode('category', null, 0, tokens.length);
  for (const top of tops) forest.addEdge(forest.root, top, NO_NODE, 0);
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
