import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runCoppice } from '../../serve-process.ts';

const HIGH = '(S (NP (PRP I)) (VP (VBD saw) (NP (DT a) (NN man)) (PP (IN with) (NP (PRP it)))))\n';
const LOW = '(S (NP (PRP I)) (VP (VBD saw) (NP (NP (DT a) (NN man)) (PP (IN with) (NP (PRP it))))))\n';

const folder = mkdtempSync(join(tmpdir(), 'coppice-scoring-'));
afterAll(() => rmSync(folder, { recursive: true }));
const [gold, a, b] = [HIGH + HIGH, `(())\n${HIGH}`, HIGH + LOW].map((trees, index) => {
  writeFileSync(join(folder, `${index}.mrg`), trees);
  return join(folder, `${index}.mrg`);
});
const record = async (...args) =>
  JSON.parse(await runCoppice(join(folder, 'w.sqlite'), [...args, '--format', 'jsonl']));

test('a summary adds every measure and its test to the totals', async () => {
  expect(await record('compare', a, b, '--gold', gold, '--samples', '200', '--seed', '3')).toMatchObject({
    sentences: 2,
    f1B: 96,
    recallA: 50,
    recallLowA: 0,
    recallHighA: 100,
    recallGain: 50,
    headsB: (100 * 11) / 12,
    samples: 200,
    seed: 3,
  });
});

test('a class of errors lists its sentences and tokens', async () => {
  expect(await record('errors', gold, b, '--only', 'pp-attachment')).toMatchObject({
    id: 2,
    first: 5,
    last: 6,
    words: 'with it',
  });
});
