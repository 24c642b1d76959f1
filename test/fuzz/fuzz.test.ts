import { expect, test } from 'vitest';
import { detectFormat } from '../../main/files/treebank-formats.ts';
import { failureOf, inputFor } from './fuzz.ts';
import { READERS } from './readers.ts';

/** Of a reader of cost 1. `run.ts` goes on from here. */
const CASES = 40;

test.each(Object.keys(READERS))('%s: damaged input gives a result or a located error', (name) => {
  const { seeds, read, cost = 1 } = READERS[name];
  for (const clean of seeds) expect(read(clean) ?? []).toEqual([]);
  for (let seed = 1; seed <= CASES / cost; seed++)
    expect(failureOf(name, inputFor(name, seed)), `seed ${seed}`).toBeUndefined();
});

test('a REPP rule that is too large is left out, and a line separator in one is a character', () => {
  expect(READERS.repp.read(`!${'(\\w)!'.repeat(6000)}\tx`)).toMatchObject([
    { line: 1, message: expect.stringContaining('over 10,000 characters') },
  ]);
  expect(READERS.repp.read('!a\tb\u2028c')).toEqual([]);
});

test('a setting may name thousands of missing files', () => {
  const config = `grammar-top := "english.tdl".\nparse-node-labels := ${'"absent" '.repeat(8000)}.`;
  expect(failureOf('config.tdl', config)).toBeUndefined();
});

test('a comment that holds markup comes back from TIGER-XML', () => {
  for (const comment of ['<s id=1>', '<!-- open', '</s >'])
    expect(failureOf('penn', `# ${comment}\n(S (N a))\n(S (N b))`)).toBeUndefined();
});

test('a file that names its dialect is trees, however they look', () => {
  expect(detectFormat('# dialect = psd\n(\\u{} well (ID SAGA,.1))\n')).toBe('penn');
});
