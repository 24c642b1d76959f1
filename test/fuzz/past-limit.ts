/** `node past-limit.ts FOLDER CASE…` passes limits, and prints each refusal and the peak of memory as JSON. */
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { InputError } from '../../core/errors.ts';
import { createParser } from '../../core/grammar/grammar.ts';
import { readTreebankGrammar } from '../../core/pcfg/grammar-file.ts';
import { unpack } from '../../main/files/archives.ts';
import { readSource } from '../../main/files/grammar-formats.ts';
import { readBytes, readLines } from '../../main/files/text.ts';
import { READERS } from './readers.ts';
import { TRAINED } from './seeds.ts';

const [folder, ...names] = process.argv.slice(2);
const MEGABYTE = Buffer.alloc(1e6, 'a');

const unpacked = (bytes) => [...unpack([{ file: 'a.gz', document: 'a.gz', bytes: () => bytes }])];
const nested = (reader, open, close, before = '') =>
  READERS[reader].read(`${before}${open.repeat(100_000)}a${close.repeat(100_000)}.`)[0].message;
const written = (kind, text) => readSource({ kind, text }).grammar;

function parsed(grammar, length) {
  const { status, reason } = createParser(grammar).parse({ tokens: Array(length).fill('a') }, { best: 1 });
  return `${status}: ${reason}`;
}

async function* endless() {
  for (;;) yield MEGABYTE;
}

const CASES = {
  file() {
    const file = join(folder, 'sparse.mrg');
    writeFileSync(file, '');
    truncateSync(file, 500e6 + 1);
    readBytes(file);
  },
  line: () => readLines(endless()).next(),
  device: () => readBytes('/dev/zero'),
  archive: () => unpacked(Buffer.concat(Array(5000).fill(gzipSync(MEGABYTE)))),
  layers: () => unpacked(Array.from({ length: 9 }).reduce((bytes) => gzipSync(bytes), Buffer.from('a'))),
  tree: () => nested('penn', '(X ', ')'),
  pattern: () => nested('patterns', '(', ')'),
  definition: () => nested('types.tdl', '[ A ', ' ]', 'a := *top* & '),
  grammar: () => written('cfg', "S -> 'a'\n".repeat(12e6)),
  cfgSentence: () => parsed(written('cfg', "S -> 'a' S | 'a'"), 100_001),
  fcfgSentence: () => parsed(written('fcfg', "S[A=b] -> 'a' S | 'a'"), 100_001),
  trainedSentence: () => parsed(readTreebankGrammar(TRAINED, 'trained'), 501),
  growth: () => parsed(written('fcfg', "S -> A\nA[N=[M=?x]] -> A[N=?x]\nA[N=z] -> 'a'"), 1),
  forest: () => parsed(written('cfg', "S -> S S | 'a'"), 1000),
};

const refusals = {};
for (const name of names) {
  try {
    refusals[name] = await CASES[name]();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refusals[name] = error.message;
  }
}
console.log(JSON.stringify({ refusals, megabytes: process.resourceUsage().maxRSS / 1024 }));
