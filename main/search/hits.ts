/** The matches in one block, in the order of the text. */
export interface Hits {
  /** `width` numbers a match: its sentence's id, its first and last node, then each named node or -1. */
  readonly cells: Int32Array;
  readonly width: number;
}

export const ID = 0;
export const NODE = 1;
/** A pattern matches one node. Plain words reach from one word's node to another's. */
export const LAST_NODE = 2;
export const NAMED = 3;

export function countOf({ cells, width }: Hits): number {
  return cells.length / width;
}

export function hitAt({ cells, width }: Hits, index: number): Int32Array {
  return cells.subarray(index * width, (index + 1) * width);
}

export function sliceHits({ cells, width }: Hits, start: number, end: number): Hits {
  return { cells: cells.slice(start * width, end * width), width };
}

export function sentencesWith({ cells, width }: Hits): Set<number> {
  const ids = new Set<number>();
  for (let at = ID; at < cells.length; at += width) ids.add(cells[at]);
  return ids;
}

export function filterHits({ cells, width }: Hits, keep: (index: number) => boolean): Hits {
  const kept: number[] = [];
  for (let at = 0, index = 0; at < cells.length; at += width, index++) {
    if (keep(index)) for (let cell = at; cell < at + width; cell++) kept.push(cells[cell]);
  }
  return { cells: Int32Array.from(kept), width };
}
