import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readTreebankGrammar, writeTreebankGrammar } from '../../../core/pcfg/grammar-file.ts';
import { openOperations } from '../../../main/engine/operations.ts';
import { unwrap, wrap } from '../../../main/engine/parcel.ts';
import { scratch } from './scratch.ts';

const FIRST = readFileSync(join(import.meta.dirname, '../../fixtures/version-1.grammar'), 'utf8');
const base = readTreebankGrammar(FIRST, 'old.grammar');
const refined = (bytes) => ({
  ...base,
  training: { ...base.training, model: 'latent', rounds: 1, grammars: 1, seed: 3 },
  weights: Uint8Array.from({ length: bytes }, (_, i) => (i * i) % 251),
  history: [{ round: 1, subcategories: 9, f1: null, sentences: 0 }],
});
const versionOf = (grammar) => JSON.parse(writeTreebankGrammar(grammar).split('\n')[0]).version;

test('a file has version 2 only if an earlier release would misread it', () => {
  const annotated = (annotations) => ({ ...base, training: { ...base.training, annotations } });
  expect(writeTreebankGrammar(base)).toBe(FIRST);
  expect([annotated(false), annotated(true), refined(1)].map(versionOf)).toEqual([1, 2, 2]);
  for (const grammar of [annotated(true), refined(7000)]) {
    expect(readTreebankGrammar(writeTreebankGrammar(grammar), 'g')).toEqual(grammar);
  }
});

test.each([
  [
    'cut at a line',
    (text) => text.replace(/.*\n$/, ''),
    /g:1: .*7000 bytes of weights but the file has 6144/,
  ],
  ['cut in a line', (text) => text.slice(0, -20), /g:\d\d: .*cut short/],
  ['a changed weight', (text) => text.replace('{"weights":"AA', '{"weights":"BA'), /checksum/],
  ['a changed rule', (text) => text.replace('"count":1,', '"count":2,'), /checksum/],
  ['a stray sign', (text) => text.replace('{"weights":"AA', '{"weights":"*A'), /g:\d\d: .*not base64/],
  ['another model', (text) => text.replace('"latent"', '"markov"'), /markov grammar has no weights/],
  ['no weights', () => FIRST.replace('"markov"', '"latent"'), /latent grammar needs weights/],
])('a file with weights is refused: %s', (_, spoil, cause) => {
  expect(() => readTreebankGrammar(spoil(writeTreebankGrammar(refined(7000))), 'g')).toThrow(cause);
});

test('weights of several parts come back from the workspace, and go to threads without a copy', async () => {
  const { workspace, write } = scratch();
  const operations = openOperations({ workspace });
  onTestFinished(() => operations.close());
  const grammar = refined(1_100_000);
  const text = writeTreebankGrammar(grammar);
  const item = await operations.importFiles({ name: 'g', sources: [{ path: write('g.grammar', text) }] });
  expect(item.history).toEqual(grammar.history);
  expect([...operations.exportItem('g').chunks].join('') === text).toBe(true);

  const stored = operations.grammar({ name: 'g' });
  expect(stored.weights.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(unwrap(wrap(stored)).weights === stored.weights).toBe(true);
  expect(wrap(grammar).weights.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(wrap(grammar).json).not.toContain('weights');
});
