import { InputError } from '../../core/errors.ts';
import { writeTreebankGrammar } from '../../core/pcfg/grammar-file.ts';
import type { ExportedFile } from '../api/api.ts';
import type { Item } from '../api/items.ts';
import type { TableName } from '../api/tables.ts';
import type { ExportFormat } from '../api/treebanks.ts';
import { extensionOf, hasFeatures } from '../files/grammar-formats.ts';
import { type Cell, CSV_BOM, csvLine } from '../output/csv.ts';
import { diagnosisRecord } from '../output/diagnosis.ts';
import { parseRecord } from '../output/features.ts';
import { eachSentenceOf } from '../store/corpora.ts';
import { loadGrammar } from '../store/grammars.ts';
import { bestParsesOf, resultOf } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { columnsOf, readTable } from '../store/tables.ts';
import { exportTrees, type TreeExport } from './export-trees.ts';
import { inTurns } from './watch.ts';
import type { Workspace } from './workspace.ts';

export interface ExportOptions extends Omit<TreeExport, 'format'> {
  readonly format?: ExportFormat;
  /** Leaves CSV cells as they are, even where a spreadsheet would take them for formulas. */
  readonly raw?: boolean;
}

export interface Export {
  /** A file name to suggest. */
  readonly name: string;
  /** CSV comes without a byte-order mark. */
  readonly chunks: Iterable<string>;
}

export function fileName(stem: string, extension: string): string {
  return `${stem.replace(/[\\/:*?"<>|]/g, '-')}.${extension}`;
}

export async function asFile({ name, chunks }: Export): Promise<ExportedFile> {
  const parts = name.endsWith('.csv') ? [CSV_BOM] : [];
  await inTurns(chunks, {}, (chunk) => parts.push(chunk));
  return { name, text: parts.join('') };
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

const FEATURE_COLUMNS = ['features', 'sem', 'featuresA', 'featuresB'];
const BASE_COLUMNS = ['countFrom', 'parsesFrom'];

/** A table's columns in a file. Those of IDs, features, heads and a base grammar are only for the items that can fill them. */
export function columnsFor(table: TableName, owners: readonly Item[]): string[] {
  const withFeatures = owners.some((owner) => owner.kind === 'run' && hasFeatures(owner.grammarKind));
  const withBase = owners.some((owner) => owner.kind === 'run' && owner.refined);
  const withHeads = owners.some((owner) => owner.kind === 'grammar' && owner.grammarKind === 'lpcfg');
  const withNames = owners.some((owner) => owner.kind === 'corpus' && owner.hasNames);
  const typed = owners.some((owner) => owner.kind !== 'corpus' && owner.grammarKind === 'tdl');
  const unused = [
    ...(table === 'rules' && !typed ? ['file'] : []),
    ...(table === 'results' ? (typed ? ['sem'] : ['derivation', 'mrs']) : []),
    ...(table === 'sentences' && !withNames ? ['name'] : []),
    ...(table === 'rules' && !withHeads ? ['head'] : []),
    ...(withFeatures ? [] : FEATURE_COLUMNS),
    ...(withBase ? [] : BASE_COLUMNS),
  ];
  return columnsOf(table).filter((column) => !unused.includes(column));
}

function recordsOf(store: Store, item: Item): { columns: string[]; rows: Iterable<object> } {
  const table: TableName = ({ corpus: 'sentences', grammar: 'rules', run: 'results' } as const)[item.kind];
  const columns = columnsFor(table, [item]);
  if (item.kind !== 'corpus')
    return {
      columns,
      rows: readTable(store, item.id, { table, of: { [item.kind]: item.id } as never }).rows,
    };
  const rows = eachSentenceOf(store, item).map(({ id, document, length, text, name, tree }) => ({
    id,
    document,
    length,
    text,
    ...(item.hasNames && { name }),
    tree,
  }));
  return { columns: [...columns, 'tree'], rows };
}

/** A run's records are those that parsing printed, with all of their parses. */
function jsonRecordsOf(store: Store, item: Item): Iterable<object> {
  if (item.kind !== 'run') return recordsOf(store, item).rows;
  return bestParsesOf(store, item.id)
    .values()
    .map(({ id }) => {
      const { analysis, lattice } = resultOf(store, item, id);
      const { diagnosis, parses } = analysis;
      return {
        id,
        ...analysis,
        parses: parses.map(parseRecord),
        diagnosis: diagnosis && diagnosisRecord(diagnosis, lattice !== undefined),
      };
    });
}

function defaultFormat(item: Item): ExportFormat {
  if (item.kind !== 'corpus') return 'csv';
  return item.hasTrees ? 'brackets' : 'text';
}

/** By default a treebank is written in brackets, a grammar in its own format, and a run as CSV. */
export function exportItem(workspace: Workspace, item: Item, options: ExportOptions = {}): Export {
  const { store } = workspace;
  const { format = defaultFormat(item), raw } = options;
  if (item.kind === 'grammar' && options.format === undefined) {
    const grammar = loadGrammar(store, item.id);
    if (grammar.kind === 'treebank') {
      return { name: fileName(item.name, 'grammar'), chunks: [writeTreebankGrammar(grammar)] };
    }
    const extension = extensionOf(grammar.kind, item.weighted);
    return { name: fileName(item.name, extension), chunks: [grammar.text] };
  }
  switch (format) {
    case 'jsonl':
      return {
        name: fileName(item.name, 'jsonl'),
        chunks: Iterator.from(jsonRecordsOf(store, item)).map((record) => `${JSON.stringify(record)}\n`),
      };
    case 'csv': {
      const { columns, rows } = store.snapshot(() => recordsOf(store, item));
      return { name: fileName(item.name, 'csv'), chunks: csvChunks(columns, rows, raw) };
    }
    default: {
      if (item.kind === 'grammar')
        throw new InputError(`"${item.name}" is a grammar, so it has no trees to write`);
      const { extension, chunks } = exportTrees(workspace, item, { ...options, format });
      return { name: fileName(item.name, extension), chunks };
    }
  }
}
