import { f1Of, type SentenceScore } from '../../core/evaluation/parseval.ts';
import type { Settings } from '../../core/language/language.ts';
import type { Store } from './store.ts';

const PAGE = 200;

/** The settings that the user chose for a corpus. */
export function choicesOf(store: Store, corpus: number): Partial<Settings> {
  const row = store.get<{ language: string | null }>('SELECT language FROM corpora WHERE id = ?', corpus);
  return JSON.parse(row?.language ?? '{}') as Partial<Settings>;
}

export function saveChoices(store: Store, corpus: number, choices: Partial<Settings>): void {
  store.run('UPDATE corpora SET language = ? WHERE id = ?', JSON.stringify(choices), corpus);
}

const TREES = {
  corpus: 'SELECT id, tree FROM sentences WHERE corpus = ? AND id > ? ORDER BY id LIMIT ?',
  run: `SELECT id, coalesce(gold, tree) AS tree
    FROM results r LEFT JOIN parses p ON p.run = r.run AND p.sentence = r.id AND p.rank = 1
    WHERE r.run = ? AND id > ? ORDER BY id LIMIT ?`,
};

/** In brackets, read only as far as they are asked for. A run gives its gold trees where it has them. */
export function* firstTrees(store: Store, item: { kind: 'corpus' | 'run'; id: number }): Generator<string> {
  for (let after = 0; ;) {
    const rows = store.all<{ id: number; tree: string | null }>(TREES[item.kind], item.id, after, PAGE);
    for (const { tree } of rows) if (tree !== null) yield tree;
    if (rows.length < PAGE) return;
    after = rows[PAGE - 1].id;
  }
}

export function replaceScore(store: Store, run: number, sentence: number, score: SentenceScore): void {
  store.run(
    `UPDATE scores SET f1 = :f1, matched = :matched, gold = :gold, test = :test, crossing = :crossing,
       words = :words, correct_tags = :correctTags
     WHERE run = :run AND sentence = :sentence`,
    { ...score, run, sentence, f1: f1Of(score) },
  );
}
