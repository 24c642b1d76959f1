import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { openOperations } from '../../../main/engine/operations.ts';
import { interruptedRuns } from '../../../main/store/checkpoints.ts';
import { sandbox } from '../cli/sandbox.ts';
import { open, RUN } from '../engine/opened.ts';
import { scratch } from '../engine/scratch.ts';

const GRAMMAR = "S -> S S [0.4] | 'a' [0.6]\n";
const box = sandbox();

test.skipIf(process.platform === 'win32')(
  'after Ctrl-C the same command prints what an unbroken one does',
  async () => {
    box.write('g.pcfg', GRAMMAR);
    const command = 'parse g.pcfg --jobs 1 --best 2 --posteriors --format jsonl --save run';
    const { child, ended } = box.start(command);
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    child.stdin.write('a a a\n\nb\n');
    const printed = `${(await lines.next()).value}\n${(await lines.next()).value}\n`;
    child.kill('SIGINT');
    expect((await ended).signal).toBe('SIGINT');
    expect(box.run('list').stderr).toContain('run was interrupted after 2 sentences');

    const { stdout, stderr } = box.run(command, 'a a a\n\nb\na a\n');
    expect(stderr).toMatch(/Resumed run, which had finished 2 sentences.*Stored 3 sentences/s);
    expect(stdout.slice(0, printed.length)).toBe(printed);
    expect(JSON.parse(stdout.slice(printed.length))).toMatchObject({ id: 4, count: '1' });
  },
);

test('a run that bad input stopped can be discarded by name', () => {
  box.write('g.pcfg', GRAMMAR);
  expect(box.run('parse g.pcfg --jobs 1 --input tagged --save bad', 'a/S\nuntagged\n').status).toBe(1);
  expect(box.run('remove bad')).toMatchObject({ status: 0, stderr: 'Discarded the interrupted run bad.\n' });
});

test('only missing and changed sentences are parsed again, and only with the same grammar and options', async () => {
  const { workspace, write } = scratch();
  const operations = openOperations({ workspace, jobs: 1 });
  onTestFinished(() => operations.close());
  const { store } = operations.workspace;
  const parse = (lines, change) =>
    operations.parse({
      grammar: { name: write('g.pcfg', change?.text ?? GRAMMAR) },
      input: { lines, format: 'tokens' },
      options: { best: change?.best ?? 1 },
      save: 'run',
      resume: change !== undefined,
    });
  await expect(Array.fromAsync(parse(['a'], {}))).rejects.toThrow(/no interrupted run/);
  for await (const { id } of parse(['a', 'a a', 'a'])) {
    expect(interruptedRuns(store)).toEqual([]);
    if (id === 2) break;
  }
  for (const change of [{ best: 2 }, { text: "S -> 'a' [1]" }])
    await expect(Array.fromAsync(parse(['a'], change))).rejects.toThrow(/cannot be resumed/);
  expect(interruptedRuns(store)).toMatchObject([{ name: 'run', done: 2, request: null }]);

  // A count that no parser would give shows which results were taken over.
  store.run("UPDATE kept_results SET analysis = json_set(analysis, '$.count', '77')");
  const results = await Array.fromAsync(parse(['a', 'a a a', 'a a a a'], {}));
  expect(results.map(({ analysis }) => analysis.count)).toEqual(['77', '2', '5']);
  expect([interruptedRuns(store), operations.items()]).toMatchObject([[], [{ sentences: 3 }]]);
});

test('the app offers a run that the command line left, while both have the workspace open', async () => {
  const { api, ended, stored } = open();
  const grammar = await stored('g.pcfg', GRAMMAR);
  await stored('c.mrg', '(S (S a) (S a))\n'.repeat(3));
  const operations = openOperations({ workspace: (await api.about()).workspace, jobs: 1 });
  onTestFinished(() => operations.close());
  const input = { corpus: { name: 'c.mrg' }, goldTags: false };
  const results = operations.parse({ grammar: { name: 'g.pcfg' }, input, options: { best: 1 }, save: 'run' });
  await results.next();
  await results.return();

  const [{ name, request, ...progress }] = await api.interruptedRuns();
  expect([progress, request]).toMatchObject([
    { done: 1, total: 3 },
    { grammar, options: RUN },
  ]);
  expect(await ended(api.startRun({ name, ...request }))).toMatchObject({
    note: expect.stringContaining('had finished 1 sentence'),
    item: { sentences: 3, parsed: 3 },
  });
  expect(await api.interruptedRuns()).toEqual([]);
});
