import { beforeAll, expect, test } from 'vitest';
import { AMBIGUOUS, HIGH, linesOf, LOW, sandbox, trainToy, withPhrases } from './sandbox.ts';

const box = sandbox();
const { run, output, records, write } = box;
beforeAll(() => trainToy(box));

const PARSE = 'parse toy --input tagged --jobs 1';
const SHARED = Math.log((6 / 7) ** 3 * (2 / 3));
const ENTROPY = -(0.3 * Math.log2(0.3) + 0.7 * Math.log2(0.7));

test("a record has the contract's fields in its order, and the figures of the closed form", () => {
  const [record] = records(`${PARSE} --best 5`, AMBIGUOUS);
  expect(Object.keys(record)).toEqual([
    'id',
    'tokens',
    'status',
    'count',
    'cyclic',
    'logProb',
    'entropy',
    'parses',
  ]);
  expect(record).toEqual({
    id: 1,
    tokens: ['cats', 'see', 'dogs', 'with', 'hats'],
    status: 'parsed',
    count: '2',
    cyclic: false,
    logProb: expect.closeTo(SHARED + Math.log(1 / 3 + 1 / 7), 4),
    entropy: expect.closeTo(ENTROPY, 4),
    parses: [
      { tree: HIGH, logProb: expect.closeTo(SHARED + Math.log(1 / 3), 4) },
      { tree: LOW, logProb: expect.closeTo(SHARED + Math.log(1 / 7), 4) },
    ],
  });
});

test("the table and CSV give the effective number of parses and the best one's share", () => {
  expect(output(PARSE, AMBIGUOUS)).toMatch(/ 2 +1\.8 .*cats see dogs with hats\n +70\.0% /);
  const [names, cells] = linesOf(output(`${PARSE} --format csv`, AMBIGUOUS)).map((line) => line.split(','));
  const row = Object.fromEntries(names.map((name, index) => [name, cells[index]]));
  expect(Number(row.effectiveParses)).toBeCloseTo(2 ** ENTROPY, 4);
  expect(Number(row.bestShare)).toBeCloseTo(0.7, 4);
  expect(row).toMatchObject({ count: '2', rank: '1', tree: HIGH });
});

test('--best-only leaves out the sums', () => {
  expect(Object.keys(records(`${PARSE} --best-only`, AMBIGUOUS)[0])).toEqual([
    'id',
    'tokens',
    'status',
    'parses',
  ]);
});

test('--exact-count gives every digit of Catalan(39)', () => {
  expect(records(`${PARSE} --exact-count`, withPhrases(38))[0].count).toBe('680425371729975800390');
});

test('--all lists the Catalan(6) parses of five PPs, each once', () => {
  const trees = records(`${PARSE} --all`, withPhrases(5))[0].parses.map(({ tree }) => tree);
  expect([trees.length, new Set(trees).size]).toEqual([132, 132]);
});

test('--all declines an astronomical count and goes on', () => {
  const [first, second] = records(`${PARSE} --all --best-only`, withPhrases(38) + AMBIGUOUS);
  expect(first).toMatchObject({ status: 'limit', reason: expect.stringContaining('6.8×10^20') });
  expect(second.parses).toHaveLength(2);
});

test('--posteriors numbers tokens from 1', () => {
  expect(records(`${PARSE} --posteriors`, AMBIGUOUS)[0].constituents).toContainEqual({
    label: 'NP',
    first: 3,
    last: 5,
    posterior: expect.closeTo(0.3, 4),
  });
});

test('a sentence without a parse is a result, with a reason and a fallback', () => {
  const [record] = records(PARSE, 'with/IN with/IN\n');
  expect(record).toMatchObject({ status: 'no-parse', count: '0', reason: expect.any(String), parses: [] });
  expect(output(`${PARSE} --format brackets`, 'with/IN with/IN\n')).toBe(`${record.fallback}\n`);
});

test('a blank line keeps the numbering, and its place in brackets', () => {
  const input = `\n${AMBIGUOUS} \n${AMBIGUOUS}\n`;
  expect(records(PARSE, input).map(({ id }) => id)).toEqual([2, 4]);
  expect(output(`${PARSE} --format brackets`, input)).toBe(`\n${HIGH}\n\n${HIGH}\n\n`);
});

test('--max-length leaves the other sentences their ids', () => {
  const input = withPhrases(2) + AMBIGUOUS;
  expect(records(`${PARSE} --max-length 5`, input).map(({ id }) => id)).toEqual([2]);
});

test('a file in UTF-16 with Windows line ends reads like standard input', () => {
  write('wide.txt', Buffer.from(`\uFEFF${AMBIGUOUS.trim()}\r\n`, 'utf16le'));
  expect(records(`${PARSE} wide.txt`)).toEqual(records(PARSE, AMBIGUOUS));
});

test('a word without its tag is an error at its line, after the results before it', () => {
  expect(run(`${PARSE} --format brackets`, `${AMBIGUOUS}\ncats see/VB\n`)).toMatchObject({
    status: 1,
    stdout: `${HIGH}\n`,
    stderr: expect.stringMatching(/^error: standard input:3\b.*cats/),
  });
});
