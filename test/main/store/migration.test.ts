import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { openOperations } from '../../../main/engine/operations.ts';
import { MIGRATIONS } from '../../../main/store/migrate.ts';
import { Store } from '../../../main/store/store.ts';
import { fixture, restoreWorkspace } from '../../fixtures/fixtures.ts';
import { scratch } from '../engine/scratch.ts';

function firstVersion() {
  const { folder, write } = scratch();
  return { folder, write, file: restoreWorkspace(1, join(folder, 'old.db')) };
}

function contentsOf(file) {
  const db = new Database(file, { readonly: true });
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const rows = Object.fromEntries(tables.map((name) => [name, db.prepare(`SELECT * FROM ${name}`).all()]));
  const version = db.pragma('user_version', { simple: true });
  db.close();
  return { version, rows };
}

test('a version 1 workspace keeps every row, and is backed up once, beside any earlier backup', () => {
  const { folder, file, write } = firstVersion();
  const before = contentsOf(file);
  const earlier = write('old.db.v1.backup', 'an earlier backup');
  new Store(file).close();
  new Store(file).close();
  expect(contentsOf(file)).toMatchObject({ version: MIGRATIONS.length, rows: before.rows });
  expect(readdirSync(folder).filter((name) => name.includes('backup'))).toHaveLength(2);
  expect(readFileSync(earlier, 'utf8')).toBe('an earlier backup');
  expect(contentsOf(`${earlier}-2`)).toEqual(before);
});

test.each(MIGRATIONS.map((_, index) => index + 1))('version %i keeps every row', (version) => {
  const file = join(scratch().folder, 'old.db');
  // Versions 2 to 7 were never released, so their files are made from version 1. Each later one needs a dump.
  const released = version < 8 ? 1 : version;
  const db = new Database(restoreWorkspace(released, file));
  db.exec(MIGRATIONS.slice(released, version).join('')).exec(`PRAGMA user_version = ${version}`).close();
  const { rows } = contentsOf(file);
  new Store(file).close();
  expect(contentsOf(file)).toMatchObject({ version: MIGRATIONS.length, rows });
});

test('the items of version 1 export and parse as they did', async () => {
  const operations = openOperations({ workspace: firstVersion().file, jobs: 1 });
  onTestFinished(() => operations.close());
  const exported = (name, format) => [...operations.exportItem(name, { format }).chunks].join('');
  expect(operations.items().map(({ name }) => name)).toEqual(['everyday', 'markov', 'miniature', 'run']);
  expect(exported('markov')).toBe(fixture('version-1.grammar'));
  expect(exported('run')).toBe(fixture('workspace-1-run.csv'));
  expect(operations.grammar({ name: 'miniature' }).productions).toHaveLength(29);

  const input = { corpus: { name: 'everyday' }, goldTags: false };
  const again = await Array.fromAsync(
    operations.parse({ grammar: { name: 'markov' }, input, options: { best: 1, exact: true } }),
  );
  const stored = exported('run', 'jsonl')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(again).toHaveLength(4);
  again.forEach(({ analysis }, index) => {
    expect(analysis.parses[0].tree).toBe(stored[index].parses[0].tree);
    expect(analysis.logProb).toBeCloseTo(stored[index].logProb, 9);
  });
});
