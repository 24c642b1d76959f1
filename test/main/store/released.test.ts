/** The answers were recorded by the release that wrote the version 8 workspace and the version 2 grammar files. */
import { beforeAll, expect, test } from 'vitest';
import { fixture, fixturePath, restoreWorkspace } from '../../fixtures/fixtures.ts';
import { linesOf, sandbox } from '../cli/sandbox.ts';

const box = sandbox();
beforeAll(() => restoreWorkspace(8, box.path('workspace.db')));

/** Fields may be added, and sums may be taken in another order. */
const tolerant = (_key, value) =>
  typeof value === 'number' && !Number.isInteger(value) ? expect.closeTo(value, 4) : value;
const ANSWERS = linesOf(fixture('workspace-8-answers.jsonl')).map((line) => JSON.parse(line, tolerant));

test.each(ANSWERS)('in a version 8 workspace, $command answers as it did', ({ command, input, records }) => {
  expect(box.records(command, input)).toMatchObject(records);
});

test.each([
  ['version-2-markov.grammar', 'markov'],
  ['version-2-lexicalized.grammar', 'heads'],
  ['version-2-latent.grammar', 'latent'],
  ['bundle.tdl', 'typed'],
])('the exported %s parses as its original did', (file, original) => {
  const { command, input, records } = ANSWERS.find((each) => each.command.startsWith(`parse ${original}`));
  box.output(['import', 'copy', fixturePath(file)]);
  const parsed = box.records(command.replace(original, 'copy'), input);
  box.output('remove copy');
  expect(parsed).toMatchObject(records);
});

test('its interrupted run can be finished', () => {
  const records = box.records('parse anbn --save halfway', 'a b\na a b b\na a b\n');
  expect(records.map(({ count }) => count)).toEqual(['1', '1', '0']);
  expect(box.run('remove halfway').status).toBe(0);
  expect(box.run('list').stderr).toBe('');
});
