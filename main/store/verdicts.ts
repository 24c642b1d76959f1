import type { Decision } from '../../core/choice/discriminant.ts';
import { type Choice, OUTCOMES, type Replayed, VERDICTS } from '../../core/choice/ranking/verdicts.ts';
import { InputError } from '../../core/errors.ts';
import type { RunItem } from '../api/items.ts';
import type { AnnotatedSentence, Annotation } from '../api/treebanking.ts';
import { getItem, itemNamed } from './items.ts';
import type { Store } from './store.ts';
import { MOST_UNCERTAIN_FIRST, QUEUE } from './treebanking-tables.ts';

export interface RunSentence extends AnnotatedSentence {
  readonly id: number;
  readonly gold: string | null;
  /** Of its verdict. */
  readonly grammarName: string | null;
  readonly fromGold: boolean;
  readonly decided: string | null;
}

interface SentenceRow
  extends Omit<Choice, 'decisions'>, Pick<RunSentence, 'id' | 'gold' | 'grammarName' | 'decided'> {
  readonly tokens: string;
  readonly tags: string | null;
  readonly isLattice: number;
  readonly decisions: string | null;
  readonly fromGold: number | null;
}

/** In the run's order, or only the one with this `id`. */
export function sentencesWithVerdicts(store: Store, run: RunItem, id?: number): RunSentence[] {
  const rows = store.all<SentenceRow>(
    `SELECT r.id, tokens, tags, gold, lattice IS NOT NULL AS isLattice, verdict, decisions, remaining, tree, derivation,
       features, grammar_name AS grammarName, from_gold AS fromGold, decided
     FROM ${QUEUE} ${id === undefined ? '' : 'AND r.id = :id'} ORDER BY r.id`,
    { owner: run.id, id },
  );
  if (rows.length === 0) throw new InputError(`"${run.name}" has no sentence ${id}`);
  return rows.map(
    ({ id, tokens, tags, gold, isLattice, decisions, grammarName, fromGold, decided, ...choice }) => {
      if (isLattice)
        throw new InputError(`parses are chosen for sentences, and "${run.name}" is a run of lattices`);
      return {
        id,
        tokens: JSON.parse(tokens) as string[],
        tags: tags === null ? undefined : (JSON.parse(tags) as string[]),
        gold,
        choice: decisions === null ? null : { ...choice, decisions: JSON.parse(decisions) as Decision[] },
        grammarName,
        fromGold: fromGold === 1,
        decided,
      };
    },
  );
}

/** An edit takes a grammar from its runs, and then its name still finds it. */
export function grammarToChooseWith(store: Store, run: RunItem): number | null {
  const chosen = store.get<{ grammar: number | null }>(
    'SELECT grammar FROM annotations WHERE run = ?',
    run.id,
  );
  const named = itemNamed(store, run.grammarName);
  return chosen?.grammar ?? run.grammar ?? (named?.kind === 'grammar' ? named.id : null);
}

function chooseWith(store: Store, run: number, grammar: number | undefined): void {
  getItem(store, run, 'run');
  if (grammar !== undefined)
    store.run('REPLACE INTO annotations SELECT ?, id FROM grammars WHERE id = ?', run, grammar);
}

export interface Judgement {
  readonly run: number;
  readonly sentence: number;
  readonly choice: Choice;
  /** Absent for a grammar that was read from a path. */
  readonly grammar?: number;
  readonly grammarName: string;
  readonly fromGold: boolean;
}

/** An answer from a gold tree never replaces a verdict. */
export function saveVerdict(store: Store, { choice, grammar, fromGold, ...rest }: Judgement): void {
  store.write(() => {
    chooseWith(store, rest.run, grammar);
    store.run(
      `INSERT OR ${fromGold ? 'IGNORE' : 'REPLACE'} INTO verdicts VALUES (:run, :sentence, :verdict, :decisions,
         :remaining, :tree, :derivation, :features, :fromGold, :grammarName, :decided, NULL, NULL, NULL)`,
      {
        ...rest,
        ...choice,
        decisions: JSON.stringify(choice.decisions),
        fromGold: Number(fromGold),
        decided: new Date().toISOString(),
      },
    );
  });
}

export function clearVerdict(store: Store, run: number, sentence: number): void {
  store.write(() => store.run('DELETE FROM verdicts WHERE run = ? AND sentence = ?', run, sentence));
}

/** It changes no verdict, and skips those that were given again meanwhile. */
export function saveReplay(
  store: Store,
  run: number,
  grammar: number | undefined,
  results: readonly (readonly [RunSentence, Replayed])[],
): void {
  store.write(() => {
    chooseWith(store, run, grammar);
    for (const [{ id, decided }, { outcome, remaining, reason = null }] of results) {
      store.run(
        'UPDATE verdicts SET outcome = ?, now_remaining = ?, reason = ? WHERE run = ? AND sentence = ? AND decided = ?',
        [outcome, remaining, reason, run, id, decided],
      );
    }
  });
}

/** The first sentence without a verdict that follows `after` in the queue, going round from its end. */
function nextOpen(store: Store, run: number, after?: number): Annotation['next'] {
  const queue = store.all<{ id: number; isOpen: number }>(
    `SELECT r.id, verdict IS NULL AS isOpen FROM ${QUEUE} ORDER BY ${MOST_UNCERTAIN_FIRST}`,
    { owner: run },
  );
  const from = queue.findIndex(({ id }) => id === after) + 1;
  const next = [...queue.slice(from), ...queue].find(({ isOpen }) => isOpen);
  return next ? { id: next.id, place: queue.indexOf(next) } : null;
}

export function annotationOf(store: Store, run: RunItem, after?: number): Annotation {
  function counts<K extends string>(sql: string, keys: readonly K[]): Record<K, number> {
    const rows = store.all<{ key: K; n: number }>(
      `SELECT ${sql} AS key, count(*) AS n FROM ${QUEUE} GROUP BY 1`,
      {
        owner: run.id,
      },
    );
    const entries = keys.map((key) => [key, rows.find((row) => row.key === key)?.n ?? 0]);
    return Object.fromEntries(entries) as Record<K, number>;
  }
  return store.snapshot(() => ({
    grammar: grammarToChooseWith(store, run),
    verdicts: counts("coalesce(verdict, 'open')", [...VERDICTS, 'open']),
    outcomes: counts('outcome', OUTCOMES),
    next: nextOpen(store, run.id, after),
  }));
}
