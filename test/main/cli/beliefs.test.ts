import { beforeAll, expect, test } from 'vitest';
import { HIGH, linesOf, LOW, sandbox } from './sandbox.ts';

const { run, output, records, write } = sandbox();
beforeAll(() => {
  write('toy.mrg', `${LOW}\n${HIGH}\n`.repeat(2));
  output('train heads --corpus toy.mrg --model lexicalized');
});

test('beliefs lists the nodes of the best parse, numbered from 1', () => {
  const rows = records('beliefs heads cats see dogs');
  expect(rows[0]).toMatchObject({
    node: 1,
    label: 'S',
    first: 1,
    last: 3,
    rule: 'S(see) →₂ NP(cats) VP(see)',
  });
  expect(rows.map(({ label }) => label)).toEqual(['S', 'NP', 'NN', 'VP', 'VB', 'NP', 'NN']);
});

test('beliefs in CSV has a row for each back-off level of a given tree', () => {
  const [header, ...rows] = linesOf(output(['beliefs', 'heads', '--tree', LOW, '--format', 'csv']));
  expect(header).toBe(
    'node,label,first,last,rule,probability,decision,step,outcome,decisionProbability,level,context,count,total,weight',
  );
  // In the other two trees the head child is a VP over a VP, which is a kind of its own.
  expect(rows[0]).toMatch(
    /^1,S,1,5,S\(see\) →₂ NP\(cats\) VP\(see\),.*,1,head child,VP,.*,1,"S′, VB, see",2,4,/,
  );
});

test('dependents lists what a word governs, with shares', () => {
  expect(records('dependents heads with')).toEqual([
    { word: 'hats', tag: 'NN', side: 'right', label: 'NP', parent: 'PP', count: 4, probability: 1 },
  ]);
});

test('beliefs names the kind of grammar that it needs, even if the sentence has no parse', () => {
  write('one.cfg', "S -> 'a'");
  expect(run('beliefs one.cfg the dog').stderr).toContain('beliefs need a lexicalized grammar');
});
