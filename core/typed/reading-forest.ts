import { Forest } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { nameOf } from './edge.ts';
import type { Reading } from './unpacker.ts';

type Labels = ReadonlyMap<Reading, string | undefined>;

interface Naming {
  readonly label: (reading: Reading) => string;
  /** The number on the node's edge. */
  readonly rule: (reading: Reading) => number | undefined;
  /** Labels that hold within one whole reading, in place of `label`. Readings then share no phrases. */
  readonly labelsIn?: (whole: Reading) => Labels;
}

/** Each reading is a root edge, in order; `tops` has the node under each. */
export function packReadings(
  readings: Iterable<Reading>,
  tokens: readonly string[],
  naming: Naming,
): { forest: Forest; tops: number[] } {
  const forest = new Forest();
  const words = tokens.map((word, at) => forest.addNode('word', word, at, at + 1));
  for (const word of words) forest.addEdge(word, NO_NODE, NO_NODE, 0);
  const joined = (left: number, right: number): number => {
    const part = forest.addNode('part', null, forest.starts[left], forest.ends[right]);
    forest.addEdge(part, left, right, 0);
    return part;
  };
  const shared = new Map<Reading, number>();
  const nodeOf = (reading: Reading, labels?: Labels): number => {
    if (shared.has(reading)) return shared.get(reading)!;
    const { rule, daughters, start, end } = reading;
    const children = rule ? daughters.map((each) => nodeOf(each, labels)) : words.slice(start, end);
    const label = labels ? (labels.get(reading) ?? nameOf(reading)) : naming.label(reading);
    const node = forest.addNode('category', label, start, end);
    const last = children.length > 1 ? children.pop()! : NO_NODE;
    forest.addEdge(node, children.reduce(joined), last, 0, naming.rule(reading));
    if (!labels) shared.set(reading, node);
    return node;
  };
  const tops = Array.from(readings, (reading) => nodeOf(reading, naming.labelsIn?.(reading)));
  if (tops.length > 0) forest.root = forest.addNode('category', null, 0, tokens.length);
  for (const top of tops) forest.addEdge(forest.root, top, NO_NODE, 0);
  return { forest, tops };
}
