import { InputError } from '../../core/errors.ts';
import { finish, type Steps } from '../../core/steps.ts';
import type { Page, Row, TableName, TableQuery, Tables } from '../api/tables.ts';
import { EXPERIMENTS_DEFINITIONS } from './experiments-tables.ts';
import { SCORING_DEFINITIONS } from './scoring-tables.ts';
import { TREEBANKING_DEFINITIONS } from './treebanking-tables.ts';
import { SEARCH_DEFINITIONS } from './search-tables.ts';
import { ROWS_AT_ONCE, selectedKeys, type Selection } from './selections.ts';
import { STATISTICS_DEFINITIONS } from './statistics-tables.ts';
import { foldCase, type Store } from './store.ts';

/** SQL for a value; or that with SQL to sort it by, and a way to read what SQLite has no type for. */
type Column =
  string | { readonly sql: string; readonly sortBy?: string; readonly read?: (value: never) => unknown };

/** All SQL here is fixed text. A query only chooses among it, and binds values. */
export interface Definition<T extends TableName> {
  /** Ends in a WHERE clause that picks the rows of `:owner`. */
  readonly from: string;
  readonly columns: Readonly<Record<keyof Row<T>, Column>>;
  /** Each applies when the query gives its key, which it may use as a parameter. */
  readonly filters: Readonly<Partial<Record<keyof Tables[T]['of'], string>>>;
  readonly searched: string;
  /** The order without a sort, which also breaks a sort's ties so that pages never overlap. */
  readonly order: string;
  /** Its rows never change, and `order` numbers them without gaps. Such a table is read in steps, however long. */
  readonly numbered?: boolean;
}

const DEFINITIONS: { readonly [T in TableName]: Definition<T> } = {
  ...SEARCH_DEFINITIONS,
  ...TREEBANKING_DEFINITIONS,
  ...SCORING_DEFINITIONS,
  ...EXPERIMENTS_DEFINITIONS,
  ...STATISTICS_DEFINITIONS,
  sentences: {
    from: 'sentences WHERE corpus = :owner',
    columns: { id: 'id', document: 'document', length: 'length', text: 'text', name: 'name' },
    filters: {
      length: 'length = :length',
      // To find the quoted label is much quicker than to parse the list, which only punctuation and escapes call for.
      label: `instr(labels, json_quote(:label))
        AND (:label GLOB '[A-Za-z]*' AND NOT instr(labels, '\\') OR :label IN (SELECT value FROM json_each(labels)))`,
    },
    searched: 'iif(name IS NULL, text, text || char(10) || name)',
    order: 'id',
    numbered: true,
  },
  skipped: {
    from: 'skipped WHERE corpus = :owner',
    columns: { file: 'file', line: 'line', message: 'message' },
    filters: {},
    searched: "file || ' ' || message",
    order: 'id',
  },
  rules: {
    from: 'rules WHERE grammar = :owner',
    columns: {
      lhs: 'lhs',
      rhs: { sql: 'symbols', sortBy: 'rules.rhs', read: (json: string): unknown => JSON.parse(json) },
      lexical: { sql: 'lexical', read: Boolean },
      count: 'count',
      probability: 'probability',
      line: 'line',
      file: { sql: 'file', read: (file: string | null) => file ?? undefined },
      head: { sql: 'head', read: (head: number | null) => head ?? undefined },
    },
    filters: { lexical: 'lexical = :lexical', lhs: 'lhs = :lhs' },
    searched: "lhs || ' → ' || rules.rhs || char(10) || lhs || ' -> ' || rules.rhs",
    order: 'lexical, lhs, count DESC, id',
  },
  occurrences: {
    from: 'temp.occurrences WHERE owner = :owner',
    columns: {
      id: 'id',
      start: 'start',
      end: '"end"',
      before: '"before"',
      match: '"match"',
      after: '"after"',
    },
    filters: {},
    searched: `"before" || ' ' || "match" || ' ' || "after"`,
    order: 'rowid',
  },
  dependents: {
    from: 'temp.dependents WHERE owner = :owner',
    columns: {
      word: 'word',
      tag: 'tag',
      side: 'side',
      label: 'label',
      parent: 'parent',
      count: 'count',
      probability: 'probability',
    },
    filters: { side: 'side = :side' },
    searched: "word || ' ' || tag || ' ' || label || ' ' || parent",
    order: 'rowid',
  },
  subcategories: {
    from: 'temp.subcategories WHERE owner = :owner',
    columns: {
      grammar: 'grammar',
      category: 'category',
      name: 'name',
      isTag: { sql: 'isTag', read: Boolean },
      share: 'share',
      words: { sql: 'words', read: (json: string): unknown => JSON.parse(json) },
    },
    filters: { member: 'grammar = :member', category: 'category = :category', isTag: 'isTag = :isTag' },
    searched:
      "name || coalesce((SELECT ' ' || group_concat(value ->> 'word', ' ') FROM json_each(words)), '')",
    // Tags come first, and punctuation last.
    order: "grammar, category NOT GLOB '[A-Za-z]*', isTag DESC, rowid",
  },
  results: {
    from: `results r
      LEFT JOIN parses p ON p.run = r.run AND p.sentence = r.id AND p.rank = 1
      LEFT JOIN scores s ON s.run = r.run AND s.sentence = r.id
      WHERE r.run = :owner`,
    columns: {
      id: 'r.id',
      text: 'text',
      length: 'r.length',
      status: 'status',
      count: { sql: 'count', sortBy: "iif(count = '0', -1, log10_count)" },
      log10Count: 'log10_count',
      // JSON has no infinity, and 2^1024 is one.
      effectiveParses: { sql: 'pow(2, min(entropy, 1023))', sortBy: 'entropy' },
      bestShare: 'min(1, exp(p.log_prob - r.log_prob))',
      entropy: 'entropy',
      logProb: 'r.log_prob',
      bestLogProb: 'p.log_prob',
      f1: 'f1',
      tree: 'tree',
      features: 'features',
      sem: 'sem',
      derivation: { sql: 'derivation', read: (text: string | null) => text ?? undefined },
      mrs: { sql: 'mrs', read: (text: string | null) => text ?? undefined },
      countFrom: 'count_from',
      parsesFrom: 'parses_from',
    },
    filters: { status: 'status = :status', length: 'r.length = :length' },
    searched: 'text',
    order: 'r.id',
  },
  comparison: {
    from: 'temp.comparison WHERE owner = :owner',
    columns: {
      id: 'id',
      text: 'text',
      length: 'length',
      same: { sql: 'same', read: Boolean },
      differences: 'differences',
      agreement: 'agreement',
      f1A: 'f1A',
      f1B: 'f1B',
      gain: 'gain',
      treeA: 'treeA',
      treeB: 'treeB',
      featuresA: 'featuresA',
      featuresB: 'featuresB',
    },
    filters: { differingOnly: 'NOT (same AND :differingOnly)' },
    searched: 'text',
    order: 'id',
  },
};

export function columnsOf(table: TableName): string[] {
  return Object.keys(DEFINITIONS[table].columns);
}

/** SQLite folds ASCII itself, which saves a call into JavaScript for most rows. */
function folded(sql: string): string {
  return `iif(octet_length(${sql}) = length(${sql}), upper(${sql}), fold_case(${sql}))`;
}

export type PageQuery<T extends TableName> = TableQuery<T> & { offset?: number; limit?: number };

/** A page of the rows of `owner`: an item, or a computed list. Without `limit`, all of them. */
export function readTable<T extends TableName>(
  store: Store,
  owner: number,
  query: PageQuery<T>,
): Page<Row<T>> {
  return finish(readTableInSteps(store, owner, query));
}

export function* readTableInSteps<T extends TableName>(
  store: Store,
  owner: number,
  query: PageQuery<T>,
): Steps<Page<Row<T>>> {
  const { from, filters, searched, order, numbered, ...definition } = DEFINITIONS[query.table];
  const columns = Object.entries<Column>(definition.columns).map(([name, column]) => ({
    name,
    ...(typeof column === 'string' ? { sql: column } : column),
  }));

  const values: Record<string, unknown> = { owner };
  let selection = from;
  for (const [key, condition] of Object.entries(filters as Record<string, string>)) {
    const value = (query.of as Record<string, unknown>)[key];
    if (value === undefined) continue;
    values[key] = typeof value === 'boolean' ? Number(value) : value;
    selection += ` AND ${condition}`;
  }
  values.search = foldCase(query.search?.trim() ?? '');
  if (values.search)
    selection += ` AND instr(${numbered ? folded(searched) : `fold_case(${searched})`}, :search)`;

  let sort: Selection['sort'];
  if (query.sort) {
    const { column: wanted, descending } = query.sort;
    const column = columns.find(({ name }) => name === wanted);
    if (!column) throw new InputError(`the ${query.table} table has no column "${wanted}"`);
    sort = { sql: column.sortBy ?? column.sql, descending };
  }

  const { offset = 0, limit } = query;
  const select = `SELECT ${columns.map(({ name, sql }) => `${sql} AS "${name}"`).join(', ')} FROM`;
  const rowsOf = (sql: string, bound: object): Row<T>[] => {
    const rows = store.all<Record<string, unknown>>(`${select} ${sql}`, bound);
    for (const { name, read } of columns) {
      if (read) for (const row of rows) row[name] = read(row[name] as never);
    }
    return rows as unknown as Row<T>[];
  };

  if (!numbered) {
    const sorting = sort ? `${sort.sql} ${sort.descending ? 'DESC' : 'ASC'} NULLS LAST, ${order}` : order;
    return store.snapshot(() => ({
      ...store.one<{ total: number }>(`SELECT count(*) AS total FROM ${selection}`, values),
      rows: rowsOf(`${selection} ORDER BY ${sorting} LIMIT :limit OFFSET :offset`, {
        ...values,
        offset,
        limit: limit ?? -1,
      }),
    }));
  }

  const { first, last } = store.one<{ first: number; last: number }>(
    `SELECT coalesce((SELECT min(${order}) FROM ${from}), 1) AS first,
       coalesce((SELECT max(${order}) FROM ${from}), 0) AS last`,
    { owner },
  );
  const isWhole = !sort && selection === from;
  const keys = isWhole
    ? undefined
    : yield* selectedKeys(store, { from: selection, values, key: order, first, last, sort });
  const total = keys?.length ?? last - first + 1;
  const one = `${from} AND ${order} = :key`;
  const rows: Row<T>[] = [];
  const end = Math.min(total, offset + (limit ?? total));
  for (let start = offset; start < end; start += ROWS_AT_ONCE) {
    store.snapshot(() => {
      for (let at = start; at < Math.min(end, start + ROWS_AT_ONCE); at++)
        rows.push(...rowsOf(one, { owner, key: keys?.[at] ?? first + at }));
    });
    yield;
  }
  return { total, rows };
}
