import type { Row, TableName, TableQuery } from '../../main/api/tables.ts';

export type Sort<T extends TableName> = TableQuery<T>['sort'];

export interface Column<T extends TableName> {
  /** The field that it sorts by. */
  readonly key: keyof Row<T> & string;
  readonly title: string;
  /** What the title means, as a tooltip. */
  readonly hint?: string;
  /** In pixels: exact, or with `grow` the least. */
  readonly width: number;
  /** Its share of the spare width. */
  readonly grow?: number;
  /** Numbers stand right and sort largest first. `before`, `match` and `after` make a concordance. */
  readonly look?: 'number' | 'id' | 'words' | 'symbols' | 'before' | 'match' | 'after' | 'quiet';
  readonly text: (row: Row<T>) => string;
  /** The length of a bar beside the text, from 0 to 1. */
  readonly bar?: (row: Row<T>) => number | null;
  readonly tone?: (row: Row<T>) => 'good' | 'bad' | undefined;
}

/** A click on a heading sorts, a second reverses, and a third goes back to the table's own order. */
export function nextSort<T extends TableName>(sort: Sort<T>, { key, look }: Column<T>): Sort<T> {
  const first = look === 'number';
  if (sort?.column !== key) return { column: key, descending: first };
  return sort.descending === first ? { column: key, descending: !first } : undefined;
}

export function gridTemplate(columns: readonly { width: number; grow?: number }[]): string {
  return columns.map(({ width, grow }) => (grow ? `minmax(${width}px, ${grow}fr)` : `${width}px`)).join(' ');
}
