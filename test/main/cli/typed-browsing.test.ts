import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FILES, TYPES } from '../../core/browse/grammars.ts';
import { sandbox } from './sandbox.ts';

const { path, records, run, write } = sandbox();
mkdirSync(path('sign'));
for (const [name, text] of Object.entries(FILES)) write(`sign/${name}`, text);
write('types.txt', TYPES);

test('unify --types has the fields of unify, and a bare word is a type even beside such a folder', () => {
  expect(records('unify sign plural --types sign/types.tdl')).toEqual([
    {
      unifies: true,
      result: 'plural & [ HEAD head, AGR agr & [ NUM pl ], ARGS list ]',
      clash: null,
      aSubsumesB: true,
      bSubsumesA: false,
    },
  ]);
});

test('an ill-formed operand is bad input, under a file of types of any name', () => {
  const { status, stderr } = run(['unify', 'sign', 'plural & [ AGR.NUM sg ]', '--types', 'types.txt']);
  expect([status, stderr]).toEqual([1, 'error: B: pl and sg do not unify at AGR.NUM\n']);
});

test('types with two names shows their greatest lower bound', () => {
  expect(records('types sign nominal plural')).toMatchObject([{ glb: true, children: ['mass', 'pair'] }]);
});

test('a rule that fails on edges is a result', () => {
  expect(records('edges sign dog bark --try subject 1 2')).toMatchObject([
    {
      unifies: false,
      clash: { path: ['AGR', 'NUM'], expected: 'sg', found: 'pl', file: 'rules.tdl', line: 2 },
    },
  ]);
});

test('a rule that is tried on edges out of order names the words of each', () => {
  const [{ clash }] = records('edges sign dog bark --try subject 2 1');
  expect(clash.message).toMatch(/^subject over 'bark' and 'dog': /);
});

test('a file of types is read without the irregular forms that lie beside it', () => {
  mkdirSync(path('alone'));
  write('alone/types.tdl', TYPES);
  write('alone/irregs.tab', 'slept past-rule sleep\n');
  expect(run('types alone/types.tdl sign')).toMatchObject({ status: 0, stderr: '' });
});
