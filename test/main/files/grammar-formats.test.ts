import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { expect, test } from 'vitest';
import { writtenKindOf } from '../../../main/files/grammar-formats.ts';

const FOLDER = join(import.meta.dirname, '../../../corpora/grammars');
const SAMPLES = readdirSync(FOLDER).filter((name) => /\.(fcfg|patr|lfg)$/.test(name));

test.each(SAMPLES)('%s is known by its content, under any extension and with a broken line', (name) => {
  const text = readFileSync(join(FOLDER, name), 'utf8');
  const kind = extname(name).slice(1);
  for (const extension of ['', 'cfg', 'fcfg', 'patr', 'lfg'])
    expect(writtenKindOf(text, extension), extension).toBe(kind);
  expect(writtenKindOf(`${text}\n] -> = (\n`)).toBe(kind);
});

test('the extension decides for rules without features', () => {
  const text = "S -> A A\nA -> 'a'\n";
  expect(['', 'cfg', 'fcfg'].map((extension) => writtenKindOf(text, extension))).toEqual([
    'cfg',
    'cfg',
    'fcfg',
  ]);
});
