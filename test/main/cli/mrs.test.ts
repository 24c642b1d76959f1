import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readMrs } from '../../../core/mrs/read.ts';
import { sandbox } from './sandbox.ts';

const { output, run, write } = sandbox();
const ENGLISH = join(import.meta.dirname, '../../../corpora/grammars/english-tdl');
const asked = (...flags) => ['mrs', ENGLISH, 'Kim saw the man with the telescope.', ...flags];

test('each reading is printed as SimpleMRS that can be read again', () => {
  const [, ...readings] = output(asked()).split(/^Reading \d of 2: .*\n/m);
  const heads = readings
    .map(readMrs)
    .map(({ rels }) => new Map(rels.find(({ predicate }) => predicate.includes('with')).args).get('ARG1')[0]);
  expect(heads.sort()).toEqual(['e', 'x']);
});

test('two attachments differ in the preposition alone', () => {
  const records = output(asked('--compare', '1', '2', '--format', 'jsonl'))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(records.map(({ subject }) => subject)).toEqual([
    expect.stringMatching(/^ARG1 of _with/),
    expect.stringMatching(/^LBL of _with/),
  ]);
});

test('a reading that is not there, a lone number and an untyped grammar are refused', () => {
  expect(run(asked('--compare', '1', '3')).stderr).toMatch('the sentence has 2 readings');
  expect(run(asked('--compare', '1')).status).toBe(2);
  write('plain.cfg', "S -> 'a'\n");
  expect(run('mrs plain.cfg a').stderr).toMatch('plain.cfg is not a typed grammar');
});
