import { InputError } from '../../core/errors.ts';
import type { Item } from '../api/items.ts';
import type { TableName } from '../api/tables.ts';
import { GRAMMAR_FORMATS } from '../files/grammar-files.ts';
import { type Cell, csvLine } from '../output/csv.ts';
import { sentencesOf } from '../store/corpora.ts';
import { loadGrammar } from '../store/grammars.ts';
import { bestParsesOf, resultOf } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { columnsOf, readTable } from '../store/tables.ts';

export interface ExportOptions {
  readonly format?: 'brackets' | 'csv' | 'jsonl';
  /** Leaves CSV cells as they are, even where a spreadsheet would take them for formulas. */
  readonly raw?: boolean;
}

export interface Export {
  /** A file name to suggest. */
  readonly name: string;
  /** CSV comes without a byte-order mark. */
  readonly chunks: Iterable<string>;
}

/** What parsers print for a sentence without a tree, so that lines stay aligned. */
const NO_PARSE = '(())';

export function fileName(stem: string, extension: string): string {
  return `${stem.replace(/[\\/:*?"<>|]/g, '-')}.${extension}`;
}

export function* csvChunks(
  columns: readonly string[],
  rows: Iterable<object>,
  raw?: boolean,
): Generator<string> {
  yield csvLine(columns);
  for (const row of rows) {
    const cells = columns.map((column) => (row as Record<string, Cell | string[]>)[column]);
    yield csvLine(
      cells.map((cell) => (Array.isArray(cell) ? cell.join(' ') : cell)),
      { raw },
    );
  }
}

function recordsOf(store: Store, item: Item): { columns: string[]; rows: readonly object[] } {
  const table: TableName = ({ corpus: 'sentences', grammar: 'rules', run: 'results' } as const)[item.kind];
  const { rows } = readTable(store, item.id, { table, of: { [item.kind]: item.id } as never });
  if (item.kind !== 'corpus') return { columns: columnsOf(table), rows };
  const trees = sentencesOf(store, item.id);
  return {
    columns: [...columnsOf(table), 'tree'],
    rows: rows.map((row, index) => ({ ...row, tree: trees[index].tree })),
  };
}

function treesOf(store: Store, item: Item): string[] {
  if (item.kind === 'grammar')
    throw new InputError(`"${item.name}" is a grammar, so it has no trees to write`);
  if (item.kind === 'corpus') return sentencesOf(store, item.id).map(({ tree }) => tree);
  return bestParsesOf(store, item.id).map(({ tree, fallback }) => tree ?? fallback ?? NO_PARSE);
}

/** A run's records are those that parsing printed, with all of their parses. */
function jsonRecordsOf(store: Store, item: Item): Iterable<object> {
  if (item.kind !== 'run') return recordsOf(store, item).rows;
  return bestParsesOf(store, item.id)
    .values()
    .map(({ id }) => ({ id, ...resultOf(store, item, id).analysis }));
}

/** By default a corpus is written in brackets, a grammar in its own format, and a run as CSV. */
export function exportItem(store: Store, item: Item, { format, raw }: ExportOptions = {}): Export {
  if (item.kind === 'grammar' && format === undefined) {
    const grammar = loadGrammar(store, item.id);
    const own = GRAMMAR_FORMATS[grammar.kind];
    return { name: fileName(item.name, own.extension), chunks: [own.write(grammar)] };
  }
  switch (format ?? (item.kind === 'run' ? 'csv' : 'brackets')) {
    case 'brackets':
      return { name: fileName(item.name, 'mrg'), chunks: treesOf(store, item).map((tree) => `${tree}\n`) };
    case 'jsonl':
      return {
        name: fileName(item.name, 'jsonl'),
        chunks: Iterator.from(jsonRecordsOf(store, item)).map((record) => `${JSON.stringify(record)}\n`),
      };
    case 'csv': {
      const { columns, rows } = store.snapshot(() => recordsOf(store, item));
      return { name: fileName(item.name, 'csv'), chunks: csvChunks(columns, rows, raw) };
    }
  }
}
