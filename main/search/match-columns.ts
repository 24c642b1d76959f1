import type { Cell } from '../output/csv.ts';
import type { PlacedRecord } from './search.ts';

const FIXED = [
  'id',
  'document',
  'name',
  'start',
  'end',
  'label',
  'before',
  'words',
  'after',
  'match',
] as const;

/** A named node has its words under its name, or under `NAME.words` where that is taken. */
export function matchColumns(names: readonly string[]): string[] {
  const taken: readonly string[] = FIXED;
  const named = names.map((name) => [
    taken.includes(name) ? `${name}.words` : name,
    `${name}.label`,
    `${name}.match`,
  ]);
  return [...FIXED, ...named.flat()];
}

export function matchCells(record: PlacedRecord): Cell[] {
  return [
    ...FIXED.map((column) => record[column]),
    ...record.named.flatMap((node) => [node?.words, node?.label, node?.match]),
  ];
}
