/** What is said of a match: its line in a concordance, its record in a file, and its keys in a frequency table. */
import { type Block, bracketsOf, headWordOf, labelOf, positionsOf, spanOf } from '../../core/query/block.ts';
import { LABEL, layoutOf } from '../../core/query/layout.ts';
import type { HeadTable } from '../../core/tree/head-table.ts';
import { categoryOf } from '../../core/tree/strip.ts';
import type { ConcordanceLine, Order, Property } from '../api/search.ts';
import type { GroupKey } from './grouping.ts';
import { countOf, hitAt, type Hits, ID, LAST_NODE, NAMED, NODE } from './hits.ts';
import { type Indexed, treeFinder } from './indexed.ts';
import { sortKey } from './order.ts';
import type { Keyed } from './tally.ts';

/** Tokens shown on each side of a match. */
const CONTEXT = 12;
const GAP = '…';

/** One node, or the words from one node to another. */
interface Stretch {
  readonly block: Block;
  readonly tree: number;
  readonly node: number;
  readonly last: number;
}

export interface NodeRecord {
  /** In brackets. A word has none. */
  readonly match: string;
  readonly label: string;
  readonly words: string;
}

export interface MatchRecord extends NodeRecord {
  readonly id: number;
  /** Its first and last token, from 1. A match without tokens ends before it starts. */
  readonly start: number;
  readonly end: number;
  readonly before: string;
  readonly after: string;
  readonly named: readonly (NodeRecord | null)[];
}

function positionsIn({ block, tree, node, last }: Stretch): number[] {
  if (node === last) return positionsOf(block, tree, node);
  const { positions } = layoutOf(block, tree);
  return Array.from({ length: positions[last] - positions[node] + 1 }, (_, index) => positions[node] + index);
}

/** Crossing branches leave gaps. A node without tokens shows its empty elements. */
function wordsIn(stretch: Stretch): string {
  const { block, tree, node } = stretch;
  const { tokens } = layoutOf(block, tree);
  const words: string[] = [];
  positionsIn(stretch).forEach((position, index, all) => {
    if (index > 0 && position > all[index - 1] + 1) words.push(GAP);
    words.push(labelOf(block, tree, tokens[position]));
  });
  if (words.length > 0) return words.join(' ');
  const top = block.roots[tree] + node;
  for (const symbol of block.symbols.subarray(top, top + block.sizes[top])) {
    if (block.kinds[symbol] !== LABEL) words.push(block.strings[symbol]);
  }
  return words.join(' ');
}

function isWord({ block, tree, node }: Stretch): boolean {
  return block.kinds[block.symbols[block.roots[tree] + node]] !== LABEL;
}

/** Words go by the labels above them. */
function labelsIn(stretch: Stretch): string[] {
  const { block, tree, node, last } = stretch;
  if (!isWord(stretch)) return [labelOf(block, tree, node)];
  const { tokens } = layoutOf(block, tree);
  const words = node === last ? [node] : positionsIn(stretch).map((position) => tokens[position]);
  return words.map((word) => labelOf(block, tree, word - block.ups[block.roots[tree] + word]));
}

function contextOf(stretch: Stretch): Pick<MatchRecord, 'start' | 'end' | 'before' | 'after'> {
  const { block, tree, node, last } = stretch;
  const span = spanOf(block, tree, node);
  const end = node === last ? span.end : spanOf(block, tree, last).end;
  const text = (from: number, to: number): string =>
    layoutOf(block, tree)
      .tokens.slice(Math.max(0, from), to)
      .map((token) => labelOf(block, tree, token))
      .join(' ');
  return {
    start: span.start + 1,
    end,
    before: text(span.start - CONTEXT, span.start),
    after: text(end, end + CONTEXT),
  };
}

function nodeRecord(stretch: Stretch): NodeRecord {
  const words = wordsIn(stretch);
  const match = isWord(stretch) ? words : bracketsOf(stretch.block, stretch.tree, stretch.node);
  return { match, label: labelsIn(stretch).join(' '), words };
}

function* unfolded(
  indexed: Indexed,
  hits: Hits,
): Generator<{ id: number; whole: Stretch; named: (Stretch | null)[] }> {
  const { block } = indexed;
  const treeOf = treeFinder(indexed);
  for (let index = 0; index < countOf(hits); index++) {
    const hit = hitAt(hits, index);
    const tree = treeOf(hit[ID]);
    const named: (Stretch | null)[] = [];
    for (let cell = NAMED; cell < hit.length; cell++)
      named.push(hit[cell] < 0 ? null : { block, tree, node: hit[cell], last: hit[cell] });
    yield { id: hit[ID], whole: { block, tree, node: hit[NODE], last: hit[LAST_NODE] }, named };
  }
}

export function matchRecords(indexed: Indexed, hits: Hits): MatchRecord[] {
  return Array.from(unfolded(indexed, hits), ({ id, whole, named }) => ({
    id,
    ...nodeRecord(whole),
    ...contextOf(whole),
    named: named.map((stretch) => stretch && nodeRecord(stretch)),
  }));
}

export function sortKeys(indexed: Indexed, hits: Hits, order: Order): string[] {
  return Array.from(unfolded(indexed, hits), ({ whole }) =>
    sortKey({ ...contextOf(whole), words: order === 'match' ? wordsIn(whole) : '' }, order),
  );
}

export function concordanceLines(
  indexed: Indexed,
  hits: Hits,
  names: readonly string[],
): Omit<ConcordanceLine, 'document'>[] {
  return Array.from(unfolded(indexed, hits), ({ id, whole, named }) => {
    const { before, after } = contextOf(whole);
    const { tokens } = layoutOf(whole.block, whole.tree);
    const nodes = whole.node === whole.last ? [whole.node] : positionsIn(whole).map((at) => tokens[at]);
    return {
      id,
      label: labelsIn(whole).join(' '),
      before,
      words: wordsIn(whole),
      after,
      named: named.map((stretch) => stretch && wordsIn(stretch)),
      marked: [
        ...nodes.map((node) => ({ node })),
        ...named.flatMap((stretch, index) => (stretch ? { node: stretch.node, name: names[index] } : [])),
      ],
    };
  });
}

/** Several plain words are headed as the lowest phrase that holds them all. */
function headOf({ block, tree, node, last }: Stretch, heads: HeadTable): string {
  const root = block.roots[tree];
  let top = node;
  while (last < top || last >= top + block.sizes[root + top]) top -= block.ups[root + top];
  return headWordOf(block, tree, top, heads);
}

const PROPERTY: Record<Property, (stretch: Stretch, heads: HeadTable) => string> = {
  label: (stretch) => labelsIn(stretch).join(' '),
  category: (stretch) => labelsIn(stretch).map(categoryOf).join(' '),
  word: wordsIn,
  head: headOf,
};

export function keyHits(indexed: Indexed, hits: Hits, keys: readonly GroupKey[], heads: HeadTable): Keyed {
  const values: (string | null)[][] = [];
  const known = new Map<string | null, number>();
  const codes = Int32Array.from(unfolded(indexed, hits), ({ whole, named }) => {
    const found = keys.map((key) => {
      const stretch = key.named < 0 ? whole : named[key.named];
      return stretch && PROPERTY[key.property](stretch, heads);
    });
    const text = found.length === 1 ? found[0] : JSON.stringify(found);
    if (!known.has(text)) known.set(text, values.push(found) - 1);
    return known.get(text)!;
  });
  return { values, codes };
}
