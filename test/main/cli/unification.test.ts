import { beforeAll, expect, test } from 'vitest';
import { linesOf, sandbox } from './sandbox.ts';

const { run, output, records, write } = sandbox();

const GRAMMAR = `S[SEM=<?v(?s)>] -> NP[NUM=?n, SEM=?s] Gap VP[NUM=?n, SEM=?v]
Gap ->
NP[SEM=<flock>] -> 'sheep'
NP[NUM=sg, SEM=<kim>] -> 'Kim'
VP[NUM=sg, SEM=<\\x.sleep(x)>] -> 'sleeps'
VP[NUM=pl, SEM=<\\x.sleep(x)>] -> 'sleep'
`;

beforeAll(() => write('misnamed.cfg', GRAMMAR));

test('jsonl has the resolved structure of every node, and the clash, as export has', () => {
  const printed = records('parse misnamed.cfg --save run', 'sheep sleep\nKim sleep\n');
  const [{ sem, nodes }] = printed[0].parses;
  expect(sem).toBe('sleep(flock)');
  expect(nodes.map(({ label, first, last }) => `${label} ${first} ${last}`)).toEqual([
    'S 1 2',
    'NP 1 1',
    'Gap 2 1',
    'VP 2 2',
  ]);
  expect(nodes[1].features).toMatch(/NUM='?pl/);
  expect(printed[1].diagnosis.clashes[0]).toMatchObject({
    line: 1,
    first: 1,
    last: 2,
    path: ['NUM'],
    found: { name: 'VP', structure: expect.stringMatching(/NUM='?pl/) },
  });
  expect(records('export run')).toEqual(printed);
});

test('the forest of a lattice is a grammar with the same meanings', () => {
  const lattice = '0 1 sheep\n0 1 Kim\n1 2 sleep\n1 2 sleeps\n2\n';
  write('forest.txt', output('forest misnamed.cfg --input lattice', lattice));
  for (const grammar of ['misnamed.cfg --strategy backbone-first', 'forest.txt']) {
    const [header, ...rows] = linesOf(output(`parse ${grammar} --input lattice --all --format csv`, lattice));
    expect(header).toMatch(/,tree,features,sem$/);
    expect(rows.map((row) => row.split(',').at(-1)).sort()).toEqual([
      'sleep(flock)',
      'sleep(flock)',
      'sleep(kim)',
    ]);
  }
});

test('unify takes text or a file, and a clash is a result', () => {
  write('a.txt', '[agr=[num=sg]]\n');
  expect(records('unify a.txt [agr=[num=pl]]')).toEqual([
    {
      unifies: false,
      result: null,
      clash: { path: ['agr', 'num'], left: 'sg', right: 'pl' },
      aSubsumesB: false,
      bSubsumesA: false,
    },
  ]);
  expect(records('unify [agr=[]] a.txt')).toMatchObject([
    { unifies: true, clash: null, aSubsumesB: true, bSubsumesA: false },
  ]);
  expect(run('unify [] missing.txt')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no such file'),
  });
});

test('unify takes path equations, and places their errors', () => {
  write('paths.txt', "<agr num> = sg; <form> = 'a;b'\n<subj agr> = <agr>\n");
  expect(records('unify paths.txt [subj=[agr=[per=3]]]')[0].result).toBe(
    "[agr=(1)[num='sg', per=3], form='a;b', subj=[agr->(1)]]",
  );
  write('clash.txt', '<num> = sg\n<num> = pl\n');
  expect(run('unify [] clash.txt')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/clash.txt:2:9: <num> cannot be both/),
  });
});

test('export takes the path of a treebank or grammar, and stores nothing', () => {
  const before = records('list');
  write('spread.txt', '(S\n(N cats)\n(V sleep)) (S (V go))');
  expect(output('export spread.txt')).toBe('(S (N cats) (V sleep))\n(S (V go))\n');
  expect(output('export misnamed.cfg')).toBe(GRAMMAR);
  expect(run('export spread.txt -o spread.txt').status).toBe(2);
  expect(records('list')).toEqual(before);
});
