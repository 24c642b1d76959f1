// COPPICE_KILLS=100 npm test -- test/main/durable/kill.test.ts runs the long form.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openOperations } from '../../../main/engine/operations.ts';
import { discardInterrupted, interruptedRuns } from '../../../main/store/checkpoints.ts';
import { Store } from '../../../main/store/store.ts';
import { restoreWorkspace } from '../../fixtures/fixtures.ts';
import { scratch, TREEBANK } from '../engine/scratch.ts';
import { contentsOf } from './contents.ts';

const KILLS_EACH = Number(process.env.COPPICE_KILLS ?? 32) / 4;
const MAIN = join(import.meta.dirname, '../../../main/cli/main.ts');
const TRIPWIRE = new URL('tripwire.js', import.meta.url).href;

async function using(workspace, work) {
  const operations = openOperations({ workspace, jobs: 1 });
  try {
    return await work(operations);
  } finally {
    await operations.close();
  }
}

async function prepared() {
  const { folder, write } = scratch();
  const base = join(folder, 'base.db');
  const sources = [{ path: write('few.mrg', `${TREEBANK}\n`.repeat(5)) }];
  write('many.mrg', `${TREEBANK}\n`.repeat(300));
  write('g.cfg', "S -> W | S S\nW -> 'Ann' | 'saw' | 'Éva' | 'with' | 'glass' | 'Bob' | 'slept'\n");
  await using(base, (operations) => operations.importFiles({ name: 'few', sources }));
  return { folder, base };
}

/** Gives the workspace of an unbroken command, and those of commands killed at seeded writes. */
function attempts({ folder, base }, command) {
  const WRITES = join(folder, 'writes');
  function attempt(name, KILL_AT) {
    const file = join(folder, name);
    copyFileSync(base, file);
    const env = { ...process.env, COPPICE_WORKSPACE: file, WRITES, KILL_AT };
    const args = ['--import', TRIPWIRE, MAIN, ...command.split(' ')];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, env, encoding: 'utf8' });
    expect([status === 0, /error/.test(stderr)], stderr).toEqual([KILL_AT === undefined, false]);
    return file;
  }
  const whole = attempt('whole.db');
  const writes = readFileSync(WRITES, 'utf8').split(' ');
  const all = [...writes.keys()];
  // Most writes are inserts, so every other kill is drawn from just before or after a commit.
  const edges = all.filter((at) => writes[at] === 'COMMIT' || writes[at - 1] === 'COMMIT');
  let state = 20_240_229;
  const killed = Array.from({ length: KILLS_EACH }, (_, index) => {
    state = (state * 48_271) % 2_147_483_647;
    const places = index % 2 === 0 ? all : edges;
    const at = index === 0 ? all.at(-1) : places[state % places.length];
    return attempt(`killed-${index}-at-${at}.db`, String(at));
  });
  return { whole, killed };
}

/** Opens the workspace as the app does, and gives what it holds apart from interrupted runs. */
function recovered(file) {
  const store = new Store(file);
  for (const { id } of interruptedRuns(store)) discardInterrupted(store, id);
  store.close();
  return contentsOf(file);
}

test.each(['import new many.mrg', 'train new --corpus few --model markov --jobs 1'])(
  'kill -9 during "%s" leaves the item whole or absent',
  async (command) => {
    const setting = await prepared();
    const { whole, killed } = attempts(setting, command);
    const states = [contentsOf(setting.base), contentsOf(whole)];
    const outcomes = killed.map(recovered);
    for (const outcome of outcomes) expect(states).toContainEqual(outcome);
    for (const state of states) expect(outcomes).toContainEqual(state);
  },
);

test('kill -9 during a run leaves it whole or absent, and it resumes to the same results', async () => {
  const setting = await prepared();
  const { whole, killed } = attempts(setting, 'parse g.cfg --corpus few --jobs 1 --save new');
  const states = [contentsOf(setting.base), contentsOf(whole)];
  const exported = (operations) => [...operations.exportItem('new', { format: 'jsonl' }).chunks].join('');
  const expected = await using(whole, exported);
  const request = {
    grammar: { name: join(setting.folder, 'g.cfg') },
    input: { corpus: { name: 'few' }, goldTags: false },
    options: { best: 1 },
    save: 'new',
    resume: true,
  };
  let resumed = 0;
  for (const file of killed) {
    await using(file, async (operations) => {
      const stopped = interruptedRuns(operations.workspace.store).length > 0;
      operations.workspace.store.run('VACUUM INTO ?', `${file}.copy`);
      expect(states).toContainEqual(recovered(`${file}.copy`));
      if (!stopped) return;
      await Array.fromAsync(operations.parse(request));
      expect(exported(operations)).toBe(expected);
      resumed++;
    });
    expect(contentsOf(file).kept_results).toEqual([]);
  }
  expect(resumed).toBeGreaterThan(KILLS_EACH / 3);
});

test('kill -9 during a migration leaves the old version or the new, and only whole backups', () => {
  const { folder } = scratch();
  const base = restoreWorkspace(1, join(folder, 'base.db'));
  const { whole, killed } = attempts({ folder, base }, 'list');
  const [before, after] = [contentsOf(base), contentsOf(whole)];
  for (const file of killed) {
    expect([before, after]).toContainEqual(contentsOf(file));
    expect(recovered(file)).toEqual(after);
    expect(existsSync(`${file}.v1.backup`)).toBe(true);
  }
  for (const name of readdirSync(folder).filter((name) => /backup(-\d+)?$/.test(name)))
    expect(contentsOf(join(folder, name))).toEqual(before);
});
