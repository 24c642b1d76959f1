import { beforeAll, expect, test } from 'vitest';
import { linesOf, sandbox } from './sandbox.ts';

const { run, output, records, start, write } = sandbox();

beforeAll(() => {
  write('catalan', Buffer.from("\uFEFFS → S S | 'a'\r\n", 'utf16le'));
  write('geometric.pcfg', "S -> 'a' S [0.25] | 'a' [0.75]\n");
});

test('a diagnosis numbers tokens from 1, and a plain grammar gives no probabilities', () => {
  const [parsed, failed] = records('parse catalan', 'a a a\na a b\n');
  expect(parsed.count).toBe('2');
  expect(parsed).not.toHaveProperty('logProb');
  expect(failed.diagnosis).toMatchObject({ unknown: [{ position: 3 }], fragments: [{ first: 1, last: 2 }] });
});

test('automata in AT&T text are numbered in order', () => {
  const found = records('parse catalan --input lattice', '0 1 a\n1\n\n0 1 a\n1 2 a\n2 3 a\n3\n');
  expect(found.map(({ id, count }) => `${id}: ${count}`)).toEqual(['1: 1', '2: 2']);
});

test('--all gives whole jsonl lines of 10^20 parses, and ends when its reader leaves', async () => {
  const { child, ended } = start('parse catalan --all --format jsonl');
  child.stdin.end('a '.repeat(40));
  let text = '';
  for await (const chunk of child.stdout) if ((text += chunk).includes('\n')) break;
  expect(JSON.parse(text.split('\n')[0])).toMatchObject({ id: 1, status: 'parsed', continues: true });
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

test('check lists every error and exits with 1', () => {
  write('bad.cfg', "S -> 'a\nS -> 'b'\nS -> 'c\n");
  const { status, stdout } = run('check bad.cfg --format jsonl');
  const errors = linesOf(stdout)
    .map(JSON.parse)
    .filter(({ severity }) => severity === 'error');
  expect([status, errors.map(({ line }) => line)]).toEqual([1, [1, 3]]);
});

test('test exits with 1 when a starred sentence parses', () => {
  const { status, stdout } = run('test catalan -', 'a\n*a a\n');
  expect(status).toBe(1);
  expect(stdout).toContain('1 of 2 sentences passed');
});

test('conversion keeps surprisal: going on with probability 1/4 costs two bits', () => {
  output('convert geometric.pcfg --to cnf --save cnf');
  const [, second] = records('surprisal cnf', 'a a\n');
  expect(second.surprisal).toBeCloseTo(2, 9);
  expect(second.endSurprisal).toBeCloseTo(-Math.log2(0.75), 9);
});

test('a lexicalized grammar is stored and exported, and its rules and parses name their heads', () => {
  const text = 'S(go) →₂ N(we) V(go) [1]\nN(we) → we\nV(go) → go\n';
  write('headed.txt', text);
  output('import headed headed.txt');
  expect(output('export headed')).toBe(text);
  expect(output('rules headed --format table')).toContain('S(go) →₂ N(we) V(go)');
  expect(output('parse headed --format table', 'we go\n')).toContain('(S[go] (N[we] we) (V[go] go))');
  expect(records('parse headed', 'we go\n')[0].parses).toEqual([
    { tree: '(S (N we) (V go))', logProb: 0, heads: [2, 1, 1] },
  ]);
});

test('a word that a feature grammar leaves unquoted is explained where the parse fails', () => {
  write('bare.fcfg', "S -> NP[NUM=?n] VP[NUM=?n]\nNP[NUM=sg] -> Kim\nVP[NUM=sg] -> 'left'\n");
  const [kim, lee] = records('parse bare.fcfg', 'Kim left\nLee left\n');
  expect(kim.reason).toContain('the grammar has Kim as a category: a word in a rule needs quotes');
  expect(lee.reason).not.toContain('quotes');
});

test('an exported forest is used without warnings about its sums', () => {
  output('forest geometric.pcfg a a -o forest.pcfg');
  expect(run('parse forest.pcfg', 'a a\n')).toMatchObject({ status: 0, stderr: '' });
});

test('weighing by the trees of plain text names the method that works', () => {
  write('plain.txt', 'a a a\na a\n');
  expect(run('weigh geometric.pcfg --corpus plain.txt').stderr).toContain('--method inside-outside');
  expect(output('weigh geometric.pcfg --corpus plain.txt --method inside-outside')).toContain(
    "S -> 'a' S [0.6",
  );
});
