import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { Draft, sweepDrafts } from '../../../main/store/draft.ts';
import { listItems } from '../../../main/store/items.ts';
import { addResult, publishRun } from '../../../main/store/runs.ts';
import { Store } from '../../../main/store/store.ts';
import { readTable } from '../../../main/store/tables.ts';
import { scratch } from '../engine/scratch.ts';

function open(file) {
  const store = new Store(file);
  onTestFinished(() => store.close());
  return store;
}

test("text, another program's database and a newer workspace are refused untouched", () => {
  const { folder, workspace, write } = scratch();
  const foreign = join(folder, 'foreign.db');
  new Database(foreign).exec('CREATE TABLE notes (text)').close();
  new Store(workspace).close();
  new Database(workspace).exec('PRAGMA user_version = 999').close();
  for (const [file, cause] of [
    [write('notes.txt', 'Not a database. '.repeat(20)), /not a Coppice workspace/],
    [foreign, /another program/],
    [workspace, /newer release/],
  ]) {
    const before = readFileSync(file);
    expect(() => new Store(file)).toThrow(cause);
    expect(readFileSync(file).equals(before)).toBe(true);
  }
  expect(() => new Store(folder)).toThrow(/a workspace is a file/);
});

test('a half-written item is hidden, is kept while its process lives, and is swept once that is killed', async () => {
  const { workspace } = scratch();
  const child = spawn(process.execPath, [join(import.meta.dirname, 'stalled-import.ts'), workspace], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => child.kill('SIGKILL'));
  await once(child.stdout, 'data');
  const store = open(workspace);
  const written = () => store.one('SELECT count(*) AS rows FROM sentences').rows;
  sweepDrafts(store);
  expect(written()).toBeGreaterThan(0);
  expect(listItems(store)).toEqual([]);

  child.kill('SIGKILL');
  await once(child, 'exit');
  sweepDrafts(store);
  expect(written()).toBe(0);
  expect(store.one('PRAGMA integrity_check')).toEqual({ integrity_check: 'ok' });
});

test('counts sort by size, even beyond the largest double', () => {
  const store = open(scratch().workspace);
  const rising = ['0', '1', '9', '10', '9007199254740991', '9.9e+99', '1e+400', '9'.repeat(500), '3.1e+1600'];
  const record = { grammar: null, corpus: null, grammarName: 'g', corpusName: null, hasGold: false };
  const draft = new Draft(store, 'run', 'run');
  rising.toReversed().forEach((count, index) => {
    addResult(draft, { id: index + 1, analysis: { tokens: ['a'], status: 'parsed', count, parses: [] } });
  });
  publishRun(draft, {
    ...record,
    grammarKind: 'cfg',
    weighted: false,
    options: {},
    version: '1',
    seconds: 0,
  });
  const sort = { column: 'count', descending: false };
  expect(
    readTable(store, draft.id, { table: 'results', of: {}, sort }).rows.map(({ count }) => count),
  ).toEqual(rising);
});

test('the manual names every table and column', () => {
  const manual = readFileSync(join(import.meta.dirname, '../../../docs/database.md'), 'utf8').split('\n');
  const columns = open(scratch().workspace).all(
    `SELECT t.name AS tableName, c.name FROM sqlite_schema t, pragma_table_info(t.name) c
     WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite%'`,
  );
  const undocumented = columns.filter(
    ({ tableName, name }) =>
      !manual.some((line) => line.startsWith(`| \`${tableName}\``) && line.includes(`\`${name}\``)),
  );
  expect(undocumented).toEqual([]);
});
