import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { checkQuery, isPhrase } from '../../../main/search/command-line.ts';
import { HIGH, LOW, sandbox } from '../cli/sandbox.ts';

const { output, records, start, write, path } = sandbox();
const ENDLESS = '/^(a+)+$|^cats$/';

beforeAll(() => {
  write('toy.mrg', `${LOW}\n${HIGH}\n`);
  write('slow.mrg', `${`${LOW}\n`.repeat(500)}(S (NN ${'a'.repeat(60)}!))`);
});

test('a record has its match in brackets and its named nodes, and a count stands alone', () => {
  expect(records('search toy.mrg NP<PP=with')).toMatchObject([
    {
      id: 1,
      match: '(NP (NP (NN dogs)) (PP (IN with) (NP (NN hats))))',
      start: 3,
      end: 5,
      named: { with: { label: 'PP', words: 'with hats' } },
    },
  ]);
  expect(output('search toy.mrg NP --count --format csv')).toBe('7\n');
});

test('matches are sorted by the words before them', () => {
  const lines = records('search toy.mrg PP|VP --sort before');
  expect(lines.map(({ before }) => before.split(' ').at(-1))).toEqual([
    'cats',
    'cats',
    'cats',
    'dogs',
    'dogs',
  ]);
});

test('several plain words search the text without a flag', () => {
  expect(output(['search', 'toy.mrg', 'With hats', '--count'])).toBe('2\n');
  expect(['NP PP', 'S VP', 'with . hats', 'with'].filter(isPhrase)).toEqual([]);
});

test('a saved query is grouped by several keys', () => {
  output('queries --save attached PP>__=site');
  expect(records('search toy.mrg --query attached --group site.label,site.head --group document')).toEqual(
    [
      { 'site.label': 'NP', 'site.head': 'dogs' },
      { 'site.label': 'VP', 'site.head': 'see' },
    ].map((keys) => ({ ...keys, document: 'toy.mrg', count: 1, share: 0.5, perMillion: 100_000 })),
  );
});

test("a pattern's fault is pointed at", () => {
  const check = () => checkQuery({ text: 'NP < (PP', mode: 'pattern' });
  expect(check).toThrow(/column 6: .*\n {2}NP < \(PP\n {7}\^$/);
});

test('a reader that leaves ends a search that is stuck in a regular expression', async () => {
  const { child, ended } = start(['search', 'slow.mrg', ENDLESS, '--format', 'brackets']);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

test.skipIf(process.platform !== 'linux')("so does the end of a shell's pipe", () => {
  const main = join(import.meta.dirname, '../../../main/cli/main.ts');
  const search = [
    process.execPath,
    main,
    '--workspace',
    path('none.db'),
    'search',
    path('slow.mrg'),
    ENDLESS,
  ];
  const script = '(timeout 30 "$@" --format brackets; echo "exit $?" >&2) | head -1';
  const { stdout, stderr } = spawnSync('sh', ['-c', script, 'sh', ...search], { encoding: 'utf8' });
  expect([stdout, stderr]).toEqual(['cats\n', 'exit 0\n']);
});
