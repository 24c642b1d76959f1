import Database from 'better-sqlite3';
import { expect } from 'vitest';

/** These differ between two makings of the same thing. */
const INCIDENTAL = ['created', 'seconds'];

/** Every row of a sound workspace. */
export function contentsOf(file) {
  const db = new Database(file, { fileMustExist: true });
  try {
    expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
    expect(db.pragma('foreign_key_check')).toEqual([]);
    const tables = db.prepare(
      "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
    );
    const lasting = (row) =>
      JSON.stringify(row, (key, value) => (INCIDENTAL.includes(key) ? undefined : value));
    const rowsOf = (table) => db.prepare(`SELECT * FROM ${table}`).all().map(lasting);
    return Object.fromEntries(
      tables
        .pluck()
        .all()
        .map((table) => [table, rowsOf(table)]),
    );
  } finally {
    db.close();
  }
}
