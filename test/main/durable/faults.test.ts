import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openOperations } from '../../../main/engine/operations.ts';
import { Store } from '../../../main/store/store.ts';
import { sandbox } from '../cli/sandbox.ts';
import { open } from '../engine/opened.ts';
import { scratch, TREEBANK } from '../engine/scratch.ts';
import { contentsOf } from './contents.ts';

const box = sandbox();
const MAIN = join(import.meta.dirname, '../../../main/cli/main.ts');
const MANY = `${TREEBANK}\n`.repeat(500);
const moduleAt = (path) => JSON.stringify(new URL(path, import.meta.url).href);

test('the app and the command line write at once, and the app hears of it', async () => {
  const { engine, api, stored } = open();
  box.write('many.mrg', MANY);
  const heard = Promise.withResolvers();
  engine.subscribe({
    jobChanged() {},
    itemsChanged: async () => (await api.items()).some(({ name }) => name === 'cli') && heard.resolve(),
  });
  const { child, ended } = box.start([
    'import',
    'cli',
    'many.mrg',
    '--workspace',
    (await api.about()).workspace,
  ]);
  let made = 0;
  while (child.exitCode === null && made < 5) await stored(`app-${made++}.mrg`, MANY);
  expect((await ended).status).toBe(0);
  await heard.promise;
  expect((await api.items()).map(({ sentences }) => sentences)).toEqual(Array(made + 1).fill(2000));
});

test('a workspace that cannot grow says that the disk is full, and keeps what it had', async () => {
  const { workspace, write } = scratch();
  const operations = openOperations({ workspace });
  onTestFinished(() => operations.close());
  await operations.importFiles({ name: 'few', sources: [{ path: write('few.mrg', TREEBANK) }] });
  const before = contentsOf(workspace);
  const { store } = operations.workspace;
  store.get(`PRAGMA max_page_count = ${store.one('PRAGMA page_count').page_count + 50}`);
  const request = { name: 'many', sources: [{ path: write('many.mrg', MANY) }] };
  await expect(operations.importFiles(request)).rejects.toThrow(/the disk is full/);
  expect(contentsOf(workspace)).toEqual(before);
});

test.skipIf(process.platform === 'win32')('so does one whose writes the system refuses', () => {
  const { workspace, write } = scratch();
  new Store(workspace).close();
  const before = contentsOf(workspace);
  const command = [
    process.execPath,
    MAIN,
    'import',
    'many',
    write('many.mrg', MANY),
    '--workspace',
    workspace,
  ];
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 200 && exec "$@"', 'sh', ...command]);
  expect([status, String(stderr)]).toEqual([1, expect.stringMatching(/^error: .*full\n$/)]);
  expect(contentsOf(workspace)).toEqual(before);
});

test.skipIf(process.platform === 'win32')('a read-only folder is named, and left as it was', () => {
  const { folder, workspace } = scratch();
  new Store(workspace).close();
  const before = readFileSync(workspace);
  // Permissions do not bind root, so the process gives that up once its code is loaded.
  const script = `
    import { Store } from ${moduleAt('../../../main/store/store.ts')};
    new Store(':memory:').close();
    if (process.getuid() === 0) process.setuid(65534);
    for (const file of process.argv.slice(1))
      try { new Store(file).run("INSERT INTO settings VALUES ('a', '1')"); } catch (error) { console.log(error.message); }`;
  chmodSync(folder, 0o755);
  chmodSync(dirname(workspace), 0o555);
  const files = [workspace, `${workspace}.new`];
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script, ...files]);
  chmodSync(dirname(workspace), 0o755);
  expect(String(stdout)).toMatch(/^(.* is read-only: use a copy in a writable folder\n){2}$/);
  expect(readFileSync(workspace).equals(before)).toBe(true);
});

test('a thread that runs out of memory fails its sentence alone', () => {
  const script = `
    import { Pool } from ${moduleAt('../../../main/engine/pool.ts')};
    import { Thread } from ${moduleAt('../../../main/engine/thread.ts')};
    const pool = new Pool(1, () => new Thread(process.argv[1]));
    const tasks = ['a', 'greedy', 'b'].map((sentence) => ({ sentence }));
    for await (const [, { status, reason }] of pool.parse(tasks, { grammar: {}, options: {} })) console.log(reason ?? status);
    await pool.close();`;
  const worker = join(import.meta.dirname, '../engine/fragile-worker.js');
  const args = ['--max-old-space-size=64', '--input-type=module', '-e', script, worker];
  expect(String(spawnSync(process.execPath, args).stdout)).toBe(
    'parsed\nthe parser failed on this sentence: it ran out of memory\nparsed\n',
  );
});
