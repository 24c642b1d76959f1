import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { dataPath, needData } from '../../shared-data.ts';
import { HIGH, linesOf, LOW, sandbox, trainToy } from './sandbox.ts';

const box = sandbox();
const { run, output, records, write } = box;
beforeAll(() => trainToy(box));
write('high.mrg', `${HIGH}\n${HIGH}\n`);

test('import skips a malformed tree, and says where it is', () => {
  write('broken.mrg', `${LOW}\n(S (NP (NN cats)\n${HIGH}\n`);
  const { status, stdout, stderr } = run('import broken broken.mrg --format jsonl');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: .*broken\.mrg:2/)]);
  expect(JSON.parse(stdout)).toMatchObject({ name: 'broken', sentences: 2, tokens: 10, skipped: 1 });
});

test('one unknown name keeps remove from removing the others', () => {
  expect(run('remove toy absent').status).toBe(1);
  expect(records('list')).toContainEqual(expect.objectContaining({ name: 'toy', kind: 'grammar' }));
});

test('rules gives relative frequencies', () => {
  const rule = {
    lhs: 'NP',
    rhs: ['NP', 'PP'],
    lexical: false,
    count: 1,
    probability: expect.closeTo(1 / 7, 12),
    line: null,
  };
  expect(records('rules toy')).toContainEqual(rule);
});

test('the --keep flags keep what they name', () => {
  write('traces.mrg', '(S (NP-SBJ-1 (NN it)) (VP (VB broke) (NP (-NONE- *-1))))');
  output('train kept --corpus traces.mrg --model plain --keep-function-tags --keep-empty-elements');
  output('train indexed --corpus traces.mrg --model plain --keep-indices');
  const labels = (name) => new Set(records(`rules ${name}`).map(({ lhs }) => lhs));
  expect(labels('kept')).toEqual(new Set(['S', 'NP-SBJ', 'NN', 'VP', 'VB', 'NP', '-NONE-']));
  expect(labels('indexed')).toEqual(new Set(['S', 'NP-1', 'NN', 'VP', 'VB']));
});

test('CSV guards corpus text, unless --raw', () => {
  write('signs.mrg', '(S (-LRB- -LRB-) (SYM =) (NN @user))');
  const command = 'heads signs.mrg --dependencies --format csv';
  expect(output(command)).toMatch(/1,'-LRB-,'-LRB-,[^]*2,'=,SYM,[^]*3,'@user,NN,/);
  expect(output(`${command} --raw`)).not.toContain("'");
});

test('stats --by gives a whole distribution', () => {
  expect(records('stats toy.mrg --by tag')[0]).toEqual({ tag: 'NN', count: 6, share: 0.6 });
});

test('one wrong bracket of 14 on each side gives F1 13/14', () => {
  const [scores] = records('eval toy.mrg high.mrg');
  expect(scores).toMatchObject({
    sentences: 2,
    f1: expect.closeTo(1300 / 14, 2),
    exactMatch: 50,
    tagging: 100,
  });
});

test("eval --params prints EVALB's own report", (context) => {
  needData(context);
  const answer = (name) => dataPath('gum', 'answers', name);
  const report = output([
    'eval',
    dataPath('gum', 'dev'),
    answer('dev.berkeley.mrg'),
    '--params',
    answer('evalb.prm'),
  ]);
  const summary = (text) => text.slice(text.indexOf('-- All --'));
  expect(summary(report)).toBe(summary(readFileSync(answer('dev.berkeley.evalb.txt'), 'utf8')));
});

test('compare finds the sentence that differs', () => {
  expect(records('compare toy.mrg high.mrg').map(({ id, same }) => [id, same])).toEqual([
    [1, false],
    [2, true],
  ]);
  expect(records('compare toy.mrg high.mrg --differing')).toHaveLength(1);
  expect(records('compare toy.mrg high.mrg --gold toy.mrg --summary')).toMatchObject([
    { same: 1, f1A: 100, aBetter: 1 },
  ]);
});

test('the preposition depends on the noun or the verb, as it attaches', () => {
  expect(records('heads toy.mrg').map(({ governors }) => governors)).toEqual([
    [2, 0, 2, 3, 4],
    [2, 0, 2, 2, 4],
  ]);
  expect(linesOf(output('heads toy.mrg --format brackets'))[0]).toContain(
    '(S[see] (NP[cats] (NN[cats] cats)) (VP[see] ',
  );
});

test('a printed preset reads back as the same rules', () => {
  output('heads --print-rules --rules slides -o mine.txt');
  expect(records('heads toy.mrg --rules mine.txt')).toEqual(records('heads toy.mrg --rules slides'));
});

test('heads reports a label that falls back', () => {
  write('ip.psd', '(IP-MAT (NP-SBJ (PRO she)) (VBD sang))');
  expect(run('heads ip.psd')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('IP (1 sentence)'),
  });
});

test('comparing treebanks of different sentences is bad input', () => {
  write('other.mrg', '(S (UH hello))');
  expect(run('compare toy.mrg other.mrg')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('sentence 1'),
  });
});
