import type { TableName } from '../../main/api/tables.ts';
import type { Sort } from './column.ts';

/** How a table was left, so that Back finds it the same. */
interface TableMemory<T extends TableName> {
  readonly search: string;
  readonly sort: Sort<T>;
  readonly cursor: number;
}

const memories = new Map<string, unknown>();

export function remember<T extends TableName>(table: T, of: object, memory: TableMemory<T>): void {
  memories.set(JSON.stringify([table, of]), memory);
}

export function recall<T extends TableName>(table: T, of: object): TableMemory<T> | undefined {
  return memories.get(JSON.stringify([table, of])) as TableMemory<T> | undefined;
}
