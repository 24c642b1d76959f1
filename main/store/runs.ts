import { InputError } from '../../core/errors.ts';
import { f1Of, type SentenceScore, summarize } from '../../core/evaluation/parseval.ts';
import { log10OfCount } from '../../core/forest/count-text.ts';
import type { Analysis, Parse, ParseStatus } from '../../core/grammar/parser.ts';
import type { Lattice } from '../../core/lattice/lattice.ts';
import type { RunSummary } from '../api/api.ts';
import type { Mismatch } from '../api/experiments.ts';
import type { RunItem } from '../api/items.ts';
import type { Draft } from './draft.ts';
import type { Store } from './store.ts';

interface StoredResult {
  readonly id: number;
  readonly analysis: Analysis;
  /** The tags that the parser was given. */
  readonly tags?: readonly string[];
  readonly lattice?: Lattice;
  /** The corpus's tree as imported. A run has its own copy, and so outlives the corpus. */
  readonly gold?: string;
}

export function addResult(draft: Draft<'run'>, result: StoredResult, score: SentenceScore | undefined): void {
  const { store, id: run } = draft;
  const { id, analysis, tags, lattice, gold } = result;
  const { tokens, status, reason, count, cyclic, logProb, entropy, fallback } = analysis;
  draft.add(() => {
    store.run(
      'INSERT INTO results VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
      [
        run,
        id,
        tokens.length,
        status,
        reason,
        count,
        log10OfCount(count),
        Number(analysis.countIsLowerBound ?? 0),
      ],
      [cyclic === undefined ? null : Number(cyclic), logProb, entropy, tokens.join(' ')],
      [JSON.stringify(tokens), tags && JSON.stringify(tags), fallback, gold],
      [JSON.stringify(analysis.diagnosis), JSON.stringify(lattice), analysis.countFrom, analysis.parsesFrom],
    );
    analysis.parses.forEach(({ logProb, tree, features, sem, structures, heads, derivation, mrs }, index) => {
      store.run(
        'INSERT INTO parses VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
        [run, id, index + 1, logProb, tree],
        [features, sem, JSON.stringify(structures), JSON.stringify(heads), derivation, mrs],
      );
    });
    if (!score) return;
    store.run(
      'INSERT INTO scores VALUES (:run, :id, :f1, :matched, :gold, :test, :crossing, :words, :correctTags, :length)',
      { ...score, run, id, f1: f1Of(score) },
    );
  });
}

export function addMismatch(draft: Draft<'run'>, id: number, mismatch: Mismatch): void {
  const row = { ...mismatch, run: draft.id, id };
  draft.add(() =>
    draft.store.run(
      'INSERT INTO mismatches VALUES (:run, :id, :kind, :sentence, :file, :line, :message, :tree)',
      row,
    ),
  );
}

export type RunRecord = Omit<RunItem, 'id' | 'kind' | 'name' | 'created' | 'sentences' | 'parsed'> & {
  /** Of the grammar, when the run began. */
  readonly revision?: number;
};

/** The grammar and corpus may have been renamed, edited or removed while the run was made. */
export function publishRun(draft: Draft<'run'>, record: RunRecord): RunItem {
  return draft.publish(() =>
    draft.store.run(
      `INSERT INTO runs SELECT :id,
         (SELECT id FROM grammars WHERE id = :grammar AND revision = :revision),
         (SELECT id FROM corpora WHERE id = :corpus),
         coalesce((SELECT name FROM items WHERE id = :grammar), :grammarName),
         coalesce((SELECT name FROM items WHERE id = :corpus), :corpusName),
         :hasGold AND count(gold) > 0, count(*), count(*) FILTER (WHERE status = 'parsed'), :options, :version, :seconds,
         :grammarKind, :weighted OR EXISTS (SELECT 1 FROM parses WHERE run = :id AND log_prob IS NOT NULL),
         :refined
       FROM results WHERE run = :id`,
      {
        revision: null,
        ...record,
        id: draft.id,
        hasGold: Number(record.hasGold),
        weighted: Number(record.weighted),
        refined: Number(record.refined ?? false),
        options: JSON.stringify(record.options),
      },
    ),
  );
}

interface ResultRow {
  tokens: string;
  tags: string | null;
  gold: string | null;
  diagnosis: string | null;
  lattice: string | null;
  cyclic: number | null;
  countIsLowerBound: number;
}

function withoutNulls<T>(row: object): T {
  return Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) as T;
}

export function resultOf(store: Store, run: RunItem, id: number): StoredResult {
  const row = store.get<ResultRow>(
    `SELECT tokens, status, reason, fallback, count, count_is_lower_bound AS countIsLowerBound, cyclic,
       count_from AS countFrom, parses_from AS parsesFrom, log_prob AS logProb, entropy, tags, gold, diagnosis, lattice
     FROM results WHERE run = ? AND id = ?`,
    run.id,
    id,
  );
  if (!row) throw new InputError(`"${run.name}" has no sentence ${id}`);
  const { tags, gold, lattice, ...fields } = row;
  const parses = store.all<{ structures: string | null; heads: string | null }>(
    `SELECT tree, log_prob AS logProb, features, sem, structures, heads, derivation, mrs
     FROM parses WHERE run = ? AND sentence = ? ORDER BY rank`,
    run.id,
    id,
  );
  const analysis = withoutNulls<Analysis>({
    ...fields,
    tokens: JSON.parse(row.tokens) as string[],
    diagnosis: JSON.parse(row.diagnosis ?? 'null') as unknown,
    countIsLowerBound: row.countIsLowerBound === 1 || null,
    cyclic: row.cyclic === null ? null : row.cyclic === 1,
    parses: parses.map((parse) =>
      withoutNulls<Parse>({
        ...parse,
        structures: JSON.parse(parse.structures ?? 'null') as unknown,
        heads: JSON.parse(parse.heads ?? 'null') as unknown,
      }),
    ),
  });
  return {
    id,
    analysis,
    tags: tags === null ? undefined : (JSON.parse(tags) as string[]),
    lattice: lattice === null ? undefined : (JSON.parse(lattice) as Lattice),
    gold: gold ?? undefined,
  };
}

interface BestParse {
  readonly id: number;
  readonly text: string;
  readonly length: number;
  readonly tree: string | null;
  readonly features: string | null;
  readonly fallback: string | null;
  readonly gold: string | null;
}

export function bestParsesOf(store: Store, run: number): BestParse[] {
  return store.all(
    `SELECT id, text, length, tree, features, fallback, gold
     FROM results r LEFT JOIN parses p ON p.run = r.run AND p.sentence = r.id AND p.rank = 1
     WHERE r.run = ? ORDER BY id`,
    run,
  );
}

export function outcomesOf(
  store: Store,
  run: number,
): (Pick<Analysis, 'status' | 'count'> & { readonly id: number; readonly text: string })[] {
  return store
    .all<object>('SELECT id, text, status, count FROM results WHERE run = ? ORDER BY id', run)
    .map((row) => withoutNulls(row));
}

export function runSummary(store: Store, run: RunItem): RunSummary {
  const scores = store.all<SentenceScore>(
    `SELECT matched, gold, test, crossing, words, correct_tags AS correctTags, length
     FROM scores WHERE run = ?`,
    run.id,
  );
  const statuses = { parsed: 0, 'no-parse': 0, limit: 0 };
  const counted = store.all<{ status: ParseStatus; sentences: number }>(
    'SELECT status, count(*) AS sentences FROM results WHERE run = ? GROUP BY status',
    run.id,
  );
  for (const { status, sentences } of counted) statuses[status] = sentences;
  const byLength = store.all<RunSummary['byLength'][number]>(
    `SELECT r.length, count(*) AS sentences, avg(f1) AS f1, avg(entropy) AS entropy,
       avg(log10_count) AS log10Count, avg(log_prob) AS logProb
     FROM results r LEFT JOIN scores s ON s.run = r.run AND s.sentence = r.id
     WHERE r.run = ? GROUP BY r.length ORDER BY r.length`,
    run.id,
  );
  return { scores: scores.length > 0 ? summarize(scores) : null, statuses, byLength };
}
