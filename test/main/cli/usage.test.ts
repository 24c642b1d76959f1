import { expect, test } from 'vitest';
import { COMMANDS } from '../../../main/cli/commands.ts';
import { HIGH, sandbox } from './sandbox.ts';

const { run, output, records, write, files } = sandbox();
write('one.mrg', HIGH);

test('--help lists every command', () => {
  const help = output('--help');
  for (const [name] of COMMANDS) expect(help).toMatch(new RegExp(`^  ${name} `, 'm'));
});

test("a command's help gives its own flags and the global ones", () => {
  expect(output('parse --help')).toMatch(/--gold-tags[^]*--workspace/);
  expect(output('help parse')).toBe(output('parse --help'));
});

test('global flags work before and after the command', () => {
  expect(JSON.parse(output('--format jsonl stats one.mrg'))).toEqual(records('stats one.mrg')[0]);
});

test('reading a path stores nothing', () => {
  expect(records('stats one.mrg')).toMatchObject([{ sentences: 1, tokens: 5 }]);
  expect(files()).toEqual(['one.mrg']);
});

test('--workspace wins over COPPICE_WORKSPACE', () => {
  output('--workspace other.db import one one.mrg');
  expect(records('list --workspace other.db')).toMatchObject([{ name: 'one', kind: 'corpus' }]);
  expect(records('list')).toEqual([]);
});

test.each([
  ['prase', 'Did you mean parse?'],
  ['--frmat csv', "unknown option '--frmat'"],
  ['stats', "missing required argument 'corpus'"],
  ['stats one.mrg --format brackets', 'stats writes table, csv, jsonl'],
  ['stats one.mrg --from pen', 'penn, text, not pen'],
  ['stats one.mrg --encoding klingon', 'not klingon'],
  ['import one', 'either paths or --sample'],
  ['train g', '--corpus'],
  ['train g --corpus one.mrg --model plain --vertical 3', 'do not apply'],
  ['parse g --best 0', 'at least 1'],
  ['parse g --jobs 1.5', 'whole number'],
  ['parse g --all --best 2', 'cannot be used with'],
  ['parse g --gold-tags', 'needs --corpus'],
  ['parse g in.txt --corpus one.mrg', 'not both'],
  ['serve --port 70000', 'from 0 to 65535'],
])('%s is bad usage', (args, message) => {
  expect(run(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test.each(['stats absent', 'parse absent', 'export absent', 'heads one.mrg --rules absent', 'remove absent'])(
  '%s is bad input, told in one line',
  (args) => {
    expect(run(args)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^error: .*absent.*\n$/),
    });
  },
);
