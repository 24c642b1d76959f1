/** `node test/fuzz/run.ts SECONDS [FIRST_SEED] [READER…]`: fuzzes for so long, and keeps each input that fails. */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { failureOf, inputFor } from './fuzz.ts';
import { READERS } from './readers.ts';

const [seconds = '60', first = '1', ...named] = process.argv.slice(2);
const names = named.length > 0 ? named : Object.keys(READERS);
if (!(Number(seconds) > 0) || !/^\d+$/.test(first) || names.some((name) => !Object.hasOwn(READERS, name))) {
  console.error(`Usage: run.ts SECONDS [FIRST_SEED] [READER…]\nReaders: ${Object.keys(READERS).join(' ')}`);
  process.exit(2);
}

const readers = names.map((name) => ({ name, seed: Number(first), spent: 0 }));
const told = new Set();
let [cases, folder] = [0, undefined];
for (const end = performance.now() + Number(seconds) * 1000; performance.now() < end; cases++) {
  // Each reader gets the same time, so the quick ones get more cases.
  const reader = readers.reduce((least, other) => (other.spent < least.spent ? other : least));
  const [{ name }, seed, started] = [reader, reader.seed++, performance.now()];
  const input = inputFor(name, seed);
  const failure = failureOf(name, input);
  reader.spent += performance.now() - started;
  const kind = `${name} ${failure?.slice(0, 45)}`;
  if (failure === undefined || told.has(kind)) continue;
  told.add(kind);
  folder ??= mkdtempSync(join(tmpdir(), 'coppice-fuzz-'));
  const file = join(folder, `${name}-${seed}`);
  writeFileSync(file, input);
  console.log(`${name}, seed ${seed} (${file}): ${failure}\n`);
}
console.log(`${cases} cases of ${names.length} readers, ${told.size} kinds of failure`);
process.exitCode = told.size > 0 ? 1 : 0;
