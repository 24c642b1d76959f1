/** Slips that would otherwise cost data or mislead. */
import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { HIGH, LOW, sandbox, trainToy } from './sandbox.ts';

const ROOT = join(import.meta.dirname, '../../..');
const box = sandbox();
const { run, output, records, write, read, path } = box;

beforeAll(async () => {
  trainToy(box);
  mkdirSync(path('bank'));
  write('bank/a.mrg', `${LOW}\n`);
  await cp(join(ROOT, 'corpora/grammars/english-tdl'), path('typed'), { recursive: true });
  write('other.mrg', '(S (VB see) (VB see) (NN hats) (IN with) (IN with))\n');
  output('import other other.mrg');
  output('parse toy --corpus other --gold-tags --save failed');
});

test.each([
  ['heads bank', 'bank/a.mrg'],
  ['rules typed/config.tdl', 'typed/lexicon.tdl'],
  ['rules typed', 'typed/irregs.tab'],
])('%s does not replace %s', (command, file) => {
  const before = read(file);
  expect(run(`${command} -o ${file}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/would replace/),
  });
  expect(read(file)).toBe(before);
});

test("-o replaces neither standard input nor the workspace's log, but does replace an earlier result", () => {
  write('s.txt', 'cats see dogs\n');
  const input = openSync(path('s.txt'), 'r');
  const args = [join(ROOT, 'main/cli/main.ts'), 'parse', 'toy', '-o', path('s.txt')];
  const { status } = spawnSync(process.execPath, [...args, '--workspace', path('workspace.db')], {
    stdio: [input, 'ignore', 'ignore'],
  });
  closeSync(input);
  expect([status, read('s.txt')]).toEqual([2, 'cats see dogs\n']);
  expect(run('list -o workspace.db-wal').status).toBe(2);
  write('bank/stats.csv', '');
  expect(run('stats bank -o bank/stats.csv').status).toBe(0);
});

test('a file taken as the name is not dropped in silence, nor hidden in silence', () => {
  write('first.mrg', `${HIGH}\n`);
  expect(run('import first.mrg toy.mrg').stderr).toMatch(/first.mrg: this is taken as the name/);
  expect(run('stats first.mrg').stderr).toMatch(/write \.\/first.mrg/);
  expect(run('stats ./first.mrg').stderr).toBe('');
});

test('an interrupted run is not offered for removal while an item has its name', () => {
  run('parse toy --input tagged --save taken', 'cats/NN see/VB dogs/NN\nuntagged\n');
  expect(run('eval other taken').stderr).toMatch(/that run is unfinished/);
  output('import taken toy.mrg');
  expect(run('list').stderr).toBe('');
  output('rename taken moved');
  expect(run('list').stderr).toMatch(/taken was interrupted after 1 sentence/);
});

test('a failed parse is compared only with its own sentence', () => {
  write('high.mrg', `${HIGH}\n`);
  expect(run('compare failed high.mrg')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no sentence in common/),
  });
  expect(records('compare failed other')).toMatchObject([{ id: 1, same: false }]);
  expect(run('compare other other --gold high.mrg').stderr).toMatch(/error: .*no gold tree for any/);
});

test.each([
  ['eval other failed', /no full parse for 1 sentence, scored as failed/],
  ['parse toy toy.mrg', /looks like trees/],
  ['parse toy other', /use --corpus/],
  [['parse', 'toy', 'cats see dogs'], /echo "cats see dogs"/],
  ['parse toy -o p.conllu', /picks no format/],
  ['export toy -o p.pcfg', /name the file \.grammar/],
  ['train again --corpus other -o g.grammar', /only the report/],
])('%s says what is amiss', (command, message) => {
  expect(run(command).stderr).toMatch(message);
});
