import { existsSync, renameSync, rmSync } from 'node:fs';
import Database from 'better-sqlite3';
import { InputError } from '../../core/errors.ts';
import { workspace } from './migrations/001-workspace.ts';
import { models } from './migrations/002-models.ts';
import { corpora } from './migrations/003-corpora.ts';
import { search } from './migrations/004-search.ts';
import { typed } from './migrations/005-typed.ts';
import { choices } from './migrations/006-choices.ts';
import { experiments } from './migrations/007-experiments.ts';
import { checkpoints } from './migrations/008-checkpoints.ts';

/** `user_version` is the number of these that a file has had. */
export const MIGRATIONS: readonly string[] = [
  workspace,
  models,
  corpora,
  search,
  typed,
  choices,
  experiments,
  checkpoints,
];

/** "Copp" in ASCII. */
const APPLICATION_ID = 0x436f7070;

/** Only reads, so that a refused file stays as it was. An empty database is version 0. */
function versionOf(db: Database.Database, file: string): number {
  const { application, version, tables } = db
    .prepare(
      `SELECT application_id AS application, user_version AS version, (SELECT count(*) FROM sqlite_schema) AS tables
       FROM pragma_application_id, pragma_user_version`,
    )
    .get() as { application: number; version: number; tables: number };
  if (application !== APPLICATION_ID && (application !== 0 || version !== 0 || tables > 0)) {
    throw new InputError("this is another program's database, not a Coppice workspace", { file });
  }
  if (version > MIGRATIONS.length) {
    throw new InputError('this workspace is from a newer release of Coppice: update to open it', { file });
  }
  return version;
}

/** Copies the file as an earlier release reads it. No earlier backup is replaced, and none is left half-written. */
function backUp(file: string, version: number): void {
  let backup = `${file}.v${version}.backup`;
  for (let n = 2; existsSync(backup); n++) backup = `${file}.v${version}.backup-${n}`;
  const partial = `${backup}.partial`;
  // VACUUM cannot run on the connection that holds the write lock.
  const reader = new Database(file, { readonly: true });
  try {
    rmSync(partial, { force: true });
    reader.prepare('VACUUM INTO ?').run(partial);
    renameSync(partial, backup);
  } finally {
    reader.close();
    rmSync(partial, { force: true });
  }
}

export function migrate(db: Database.Database, file: string): void {
  if (versionOf(db, file) === MIGRATIONS.length) return;
  db.transaction(() => {
    // Another process may have migrated while this one waited for the lock.
    const version = versionOf(db, file);
    if (version > 0 && version < MIGRATIONS.length) backUp(file, version);
    for (const migration of MIGRATIONS.slice(version)) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${MIGRATIONS.length}`);
  }).immediate();
}
