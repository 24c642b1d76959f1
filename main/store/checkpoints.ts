import { createHash } from 'node:crypto';
import type { Analysis } from '../../core/grammar/parser.ts';
import type { InterruptedRun } from '../api/items.ts';
import { type Draft, sweepDrafts } from './draft.ts';
import { normalName } from './items.ts';
import type { Store } from './store.ts';

function digestOf(value: unknown, bytes: Uint8Array | string = ''): string {
  const text = JSON.stringify(value, (_, part: unknown) => (part instanceof Map ? [...part] : part));
  return createHash('sha256').update(text).update(bytes).digest('base64');
}

/** JSON has no infinities, and the logarithm of a probability may be one. */
function pack(analysis: Analysis): string {
  return JSON.stringify(analysis, (_, part: unknown) =>
    typeof part === 'number' && !Number.isFinite(part) ? { $number: String(part) } : part,
  );
}

function unpack(text: string): Analysis {
  return JSON.parse(text, (_, part: { $number?: string } | null) =>
    part?.$number === undefined ? part : Number(part.$number),
  ) as Analysis;
}

interface Plan extends Pick<InterruptedRun, 'name' | 'total' | 'request'> {
  /** All that a result depends on, apart from its sentence. */
  readonly method: unknown;
  /** The part of that which is too large for JSON. */
  readonly weights?: Uint8Array;
}

interface Numbered {
  readonly id: number;
  readonly sentence: unknown;
}

/** Commits each result of a run as it comes. It takes over from an interrupted run of the same name and method. */
export class Checkpoint {
  /** What the interrupted run had done. */
  readonly earlier: { readonly sentences: number; readonly seconds: number };
  readonly #store: Store;
  readonly #row: Record<string, unknown>;
  #id: number | undefined;

  constructor({ store, id: draft }: Draft<'run'>, { name, method, weights, total, request }: Plan) {
    this.#store = store;
    this.#row = {
      draft,
      name: normalName(name),
      digest: digestOf(method, weights),
      total,
      request: request && JSON.stringify(request),
    };
    this.#id = store.write(
      () =>
        store.get<{ id: number }>(
          `UPDATE checkpoints SET draft = :draft, total = :total, request = :request
           WHERE id = (SELECT max(id) FROM checkpoints WHERE name = :name AND digest = :digest AND draft IS NULL)
           RETURNING id`,
          this.#row,
        )?.id,
    );
    this.earlier = store.one(
      'SELECT count(*) AS sentences, coalesce(max(seconds), 0) AS seconds FROM kept_results WHERE checkpoint = ?',
      this.#id,
    );
  }

  /** The kept result, unless the sentence in this place has changed. */
  find({ id, sentence }: Numbered): Analysis | undefined {
    const row = this.#store.get<{ digest: string; analysis: string }>(
      'SELECT digest, analysis FROM kept_results WHERE checkpoint = ? AND sentence = ?',
      this.#id,
      id,
    );
    return row && row.digest === digestOf(sentence) ? unpack(row.analysis) : undefined;
  }

  keep({ id, sentence }: Numbered, analysis: Analysis, seconds: number): void {
    const store = this.#store;
    const values = [id, digestOf(sentence), seconds, pack(analysis)];
    this.#id = store.write(() => {
      const checkpoint =
        this.#id ??
        store.run(
          'INSERT INTO checkpoints VALUES (NULL, :name, :draft, :digest, :total, :request)',
          this.#row,
        ).lastInsertRowid;
      store.run('INSERT OR REPLACE INTO kept_results VALUES (?, ?, ?, ?, ?)', checkpoint, values);
      return Number(checkpoint);
    });
  }

  /** Publishes the run and forgets every attempt at it, in one transaction. */
  finish<T>(publish: () => T): T {
    return this.#store.write(() => {
      this.#store.run(
        'DELETE FROM checkpoints WHERE draft = :draft OR (name = :name AND draft IS NULL)',
        this.#row,
      );
      return publish();
    });
  }
}

/** Oldest first. Not among them is a run that some process is still making, or whose name an item has taken. */
export function interruptedRuns(store: Store): InterruptedRun[] {
  sweepDrafts(store);
  return store
    .all<Omit<InterruptedRun, 'request'> & { request: string | null }>(
      `SELECT id, name, (SELECT count(*) FROM kept_results WHERE checkpoint = c.id) AS done, total, request
       FROM checkpoints c WHERE draft IS NULL AND NOT EXISTS (SELECT 1 FROM items WHERE name = c.name)
       ORDER BY id`,
    )
    .map((row) => ({ ...row, request: JSON.parse(row.request ?? 'null') as InterruptedRun['request'] }));
}

export function interruptedAs(store: Store | undefined, name: string): InterruptedRun[] {
  return store ? interruptedRuns(store).filter((run) => run.name === normalName(name)) : [];
}

export function discardInterrupted(store: Store, id: number): void {
  store.run('DELETE FROM checkpoints WHERE id = ? AND draft IS NULL', id);
}
