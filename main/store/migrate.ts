import type Database from 'better-sqlite3';
import { InputError } from '../../core/errors.ts';
import { workspace } from './migrations/001-workspace.ts';

/** `user_version` is the number of these that a file has had. */
const MIGRATIONS: readonly string[] = [workspace];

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

export function migrate(db: Database.Database, file: string): void {
  if (versionOf(db, file) === MIGRATIONS.length) return;
  db.transaction(() => {
    // Another process may have migrated while this one waited for the lock.
    for (const migration of MIGRATIONS.slice(versionOf(db, file))) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${MIGRATIONS.length}`);
  }).immediate();
}
