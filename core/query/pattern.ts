/** Searching trees with Tregex patterns. docs/patterns.md describes the language. */
import type { HeadTable } from '../tree/head-table.ts';
import { UNBOUND } from './bindings.ts';
import type { Block } from './layout.ts';
import { Matcher } from './matcher.ts';
import type { Condition, NodePattern, Pattern } from './syntax.ts';

export { parsePattern as compilePattern } from './parser.ts';
export type { Pattern } from './syntax.ts';

export interface Match {
  readonly tree: number;
  readonly node: number;
  /** A name in an optional part or another branch may be absent. */
  readonly named: Record<string, number>;
}

/** The nodes that every match has. */
function required(node: NodePattern): NodePattern[] {
  const within = (condition: Condition): NodePattern[] =>
    condition.kind === 'relation'
      ? required(condition.node)
      : condition.kind === 'all'
        ? condition.parts.flatMap(within)
        : [];
  return [node, ...node.conditions.flatMap(within)];
}

function union(tables: readonly Uint8Array[]): Uint8Array {
  return tables.reduce((all, table) => all.map((meets, symbol) => meets | table[symbol]));
}

function rowsWith(table: Uint8Array, { counts }: Block): number {
  let rows = 0;
  for (let symbol = 0; symbol < table.length; symbol++) if (table[symbol]) rows += counts[symbol];
  return rows;
}

/** The first row from `start` whose symbol the table has, or else `end`. */
function seek(table: Uint8Array, { symbols }: Block, start: number, end: number): number {
  let row = start;
  while (row < end && table[symbols[row]] === 0) row++;
  return row;
}

/** Gives the next matching row at each call, or −1 at the end, and leaves that match's bindings in the matcher. */
function cursorOver({ alternatives }: Pattern, block: Block, matcher: Matcher): () => number {
  const rarestOf = (node: NodePattern): Uint8Array =>
    required(node)
      .map((part) => matcher.symbolsFor(part))
      .map((table) => ({ table, rows: rowsWith(table, block) }))
      .reduce((a, b) => (b.rows < a.rows ? b : a)).table;
  const needed = union(alternatives.map(rarestOf));
  if (!needed.includes(1)) return () => -1;
  const starts = union(alternatives.map((node) => matcher.symbolsFor(node)));
  const test = alternatives
    .map((node) => matcher.node(node))
    .reduceRight((rest, first) => (row) => first(row) || rest(row));
  const { scope, bindings } = matcher;
  const rows = block.symbols.length;
  let tree = 0;
  let next = 0;
  return () => {
    bindings.undo(0);
    for (;;) {
      const { end } = scope;
      for (let row = seek(starts, block, next, end); row < end; row = seek(starts, block, row + 1, end)) {
        if (!test(row)) continue;
        next = row + 1;
        return row;
      }
      const found = seek(needed, block, end, rows);
      if (found === rows) return -1;
      while (block.roots[tree + 1] <= found) tree++;
      scope.enter(tree);
      next = scope.root;
    }
  };
}

/** Each matching node once, in the order of trees and nodes, with the names of the first way in which it matches. */
export function* matchesIn(pattern: Pattern, block: Block, headTable: HeadTable): Generator<Match> {
  const matcher = new Matcher(pattern, block, headTable);
  const { scope, bindings } = matcher;
  const slots = pattern.names.map((name) => bindings.slotOf('=', name));
  const advance = cursorOver(pattern, block, matcher);
  for (let row = advance(); row >= 0; row = advance()) {
    const named: Record<string, number> = {};
    slots.forEach((slot, index) => {
      if (bindings.values[slot] !== UNBOUND) named[pattern.names[index]] = bindings.values[slot] - scope.root;
    });
    yield { tree: scope.tree, node: row - scope.root, named };
  }
}

export function countMatches(pattern: Pattern, block: Block, headTable: HeadTable): number {
  const advance = cursorOver(pattern, block, new Matcher(pattern, block, headTable));
  let count = 0;
  while (advance() >= 0) count++;
  return count;
}
