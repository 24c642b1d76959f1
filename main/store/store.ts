import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { explainedFault } from './faults.ts';
import { migrate } from './migrate.ts';

/** Writers hold the lock for one batch at a time, so a longer wait means some other program has it. */
const BUSY_TIMEOUT_MS = 15_000;

/** For search. SQLite's own LIKE and upper() know only ASCII. Upper case also unites σ with ς, and ß with ss. */
export function foldCase(text: string): string {
  return text.toUpperCase().normalize('NFC');
}

/** SQLite does not wait for the lock that this switch needs, so two first openers may have to try again. */
function useWriteAheadLog(db: Database.Database): void {
  const deadline = Date.now() + BUSY_TIMEOUT_MS;
  for (;;) {
    try {
      db.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if ((error as { code?: string }).code !== 'SQLITE_BUSY' || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

function connect(file: string): Database.Database {
  mkdirSync(dirname(file), { recursive: true });
  const db = new Database(file, { timeout: BUSY_TIMEOUT_MS });
  try {
    migrate(db, file);
    useWriteAheadLog(db);
    db.pragma('foreign_keys = ON');
    db.function('fold_case', { deterministic: true }, (text) => foldCase(String(text)));
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** An open workspace file, created if need be. Values always travel as bound parameters. */
export class Store {
  readonly file: string;
  readonly #db: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();

  constructor(file: string) {
    this.file = file;
    this.#db = this.#explaining(() => connect(file));
  }

  all<R>(sql: string, ...values: unknown[]): R[] {
    return this.#explaining(() => this.#statement(sql).all(...values) as R[]);
  }

  get<R>(sql: string, ...values: unknown[]): R | undefined {
    return this.#explaining(() => this.#statement(sql).get(...values) as R | undefined);
  }

  /** For a query that always gives a row. */
  one<R>(sql: string, ...values: unknown[]): R {
    return this.get<R>(sql, ...values) as R;
  }

  run(sql: string, ...values: unknown[]): Database.RunResult {
    return this.#explaining(() => this.#statement(sql).run(...values));
  }

  /** One transaction under the write lock. Keep it short. */
  write<T>(change: () => T): T {
    return this.#explaining(() => this.#db.transaction(change).immediate());
  }

  /** One transaction that sees a single state of the file. It may write temporary tables, and locks no one out. */
  snapshot<T>(read: () => T): T {
    return this.#explaining(() => this.#db.transaction(read).deferred());
  }

  close(): void {
    this.#db.close();
  }

  #statement(sql: string): Database.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.#db.prepare(sql)));
    return statement;
  }

  #explaining<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw explainedFault(error, this.file);
    }
  }
}
