import type { HeadTable } from '../tree/head-table.ts';
import { lexicalize } from '../tree/heads.ts';
import { type Block, LABEL, TOKEN } from './layout.ts';

/** The row of a node's head child. The node must have children. */
export type HeadOf = (row: number) => number;

/** A trie of a phrase's label and its children's, which together decide the head. */
interface Shape {
  head?: number;
  next?: Map<number, Shape>;
}

const finders = new WeakMap<HeadTable, WeakMap<Block, HeadOf>>();

function extend(shape: Shape, symbol: number): Shape {
  let next = (shape.next ??= new Map()).get(symbol);
  if (!next) shape.next.set(symbol, (next = {}));
  return next;
}

function findHeads({ strings, kinds, symbols, sizes }: Block, table: HeadTable): HeadOf {
  const shapes: Shape = {};

  function hasToken(top: number): boolean {
    for (let row = top + sizes[top] - 1; row >= top; row--) if (kinds[symbols[row]] === TOKEN) return true;
    return false;
  }

  return (row) => {
    if (sizes[row + 1] === sizes[row] - 1) return row + 1;
    const candidates: number[] = [];
    let shape = extend(shapes, symbols[row]);
    for (let child = row + 1; child < row + sizes[row]; child += sizes[child]) {
      if (!hasToken(child)) continue;
      candidates.push(child);
      shape = extend(shape, symbols[child]);
    }
    if (candidates.length < 2) return candidates.at(0) ?? row + 1;
    if (shape.head === undefined) {
      const children = candidates.map((child) => {
        const label = strings[symbols[child]];
        return kinds[symbols[child]] === LABEL ? { label, children: [''] } : label;
      });
      shape.head = Math.max(0, lexicalize({ label: strings[symbols[row]], children }, table).headChild);
    }
    return candidates[shape.head];
  };
}

/** The heads that `lexicalize` gives. A phrase without tokens, which has none there, is headed by its first child. */
export function headChildren(block: Block, table: HeadTable): HeadOf {
  let byBlock = finders.get(table);
  if (!byBlock) finders.set(table, (byBlock = new WeakMap<Block, HeadOf>()));
  let headOf = byBlock.get(block);
  if (!headOf) byBlock.set(block, (headOf = findHeads(block, table)));
  return headOf;
}
