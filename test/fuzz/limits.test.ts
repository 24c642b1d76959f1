import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createParser } from '../../core/grammar/grammar.ts';
import { Preprocessor } from '../../core/tdl/repp.ts';
import { HEAD_PRESETS } from '../../core/tree/head-presets.ts';
import { readSource } from '../../main/files/grammar-formats.ts';
import { withinSeconds } from '../../main/files/time-limit.ts';
import { Scanner } from '../../main/search/scanner.ts';
import { scratch } from '../main/engine/scratch.ts';

/** In a process that dies past the heap's cap or after a minute and a half. Buffers lie outside the heap. */
function expectRefusals(heapMegabytes, allMegabytes, expected) {
  const script = join(import.meta.dirname, 'past-limit.ts');
  const args = [`--max-old-space-size=${heapMegabytes}`, script, scratch().folder, ...Object.keys(expected)];
  const { refusals, megabytes } = JSON.parse(execFileSync(process.execPath, args, { timeout: 90_000 }));
  for (const [name, message] of Object.entries(expected)) expect(refusals[name], name).toContain(message);
  expect(megabytes).toBeLessThan(allMegabytes);
}

test('past a limit, the refusal names it, in little memory', () => {
  expectRefusals(256, 1200, {
    file: 'sparse.mrg: this file is over 500 MB',
    line: 'standard input: this file is over 500 MB',
    archive: 'a.gz: this unpacks to over 500 MB',
    layers: 'nested more than 8 deep',
    tree: 'nested more than 10000 brackets deep',
    pattern: 'nested more than 200 deep',
    definition: 'more than 500 features or list items deep',
    grammar: 'over 100,000,000 characters',
    cfgSentence: 'limit: the sentence has 100,001 tokens, and the limit is 100,000',
    fcfgSentence: 'limit: the sentence has 100,001 tokens, and the limit is 100,000',
    trainedSentence: 'limit: the sentence has 501 tokens, and the limit is 500',
    growth: 'limit: stopped at the rule A',
  });
});

test('a forest is refused before it is built', () => {
  expectRefusals(128, 400, { forest: 'limit: the packed forest passed the limit of 20,000,000 edges' });
});

test('a forest that starts as if it would pass the limit, and does not, is whole', () => {
  const { grammar } = readSource({ kind: 'cfg', text: "S -> A B\nA -> A A | 'a'\nB -> B 'b' | 'b'" });
  const tokens = [...'a'.repeat(120), ...'b'.repeat(1000)];
  let catalan = 1n;
  for (let n = 1n; n < 120n; n++) catalan = (catalan * (4n * n - 2n)) / (n + 1n);
  expect(createParser(grammar).parse({ tokens }, { best: 1, exactCount: true }).count).toBe(String(catalan));
});

test.runIf(existsSync('/dev/zero'))('an endless device stops at the size of a file', () => {
  expectRefusals(256, 1200, { device: '/dev/zero: this file is over 500 MB' });
});

test('a pattern that backtracks without end is stopped after 30 seconds, and the next one runs', async () => {
  const scanner = new Scanner();
  onTestFinished(() => (vi.useRealTimers(), scanner.close()));
  const source = { language: () => ({ heads: HEAD_PRESETS.collins, tokenizer: 'penn' }) };
  const batch = { key: 'one', sentences: () => [{ id: 1, tree: `(S (NN ${'a'.repeat(60)}!))` }] };
  const search = (text, wait) =>
    scanner.run(undefined, async (scan) => {
      await scan.begin(source, { text, mode: 'pattern' });
      await scan.ask(batch, 'holdsBlock', {});
      const hits = scan.ask(batch, 'findHits', {});
      vi.advanceTimersByTime(wait);
      return hits;
    });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  await expect(search('/^(a+)+$/', 30_000)).rejects.toThrow('the pattern took over 30 seconds');
  await expect(search('NN', 29_000)).resolves.toBeDefined();
});

test('a REPP rule that backtracks without end is stopped, and named', () => {
  const impatient = (seconds, work) => withinSeconds(seconds / 50, work);
  const repp = new Preprocessor(undefined, 'a.rpp', '!x\ty\n!^(a+)+$\tb', impatient);
  expect(() => repp.tokenize(`${'a'.repeat(60)}!`)).toThrow(/^a\.rpp:2: .* this rule took over 10 seconds/);
  expect(repp.tokenize('x z')).toEqual(['y', 'z']);
});

test('a REPP rule whose result no string can hold is named', () => {
  const repp = new Preprocessor(undefined, 'a.rpp', `!^(.*)$\t${'\\1'.repeat(1000)}`);
  expect(() => repp.tokenize('a'.repeat(900_000))).toThrow(/^a\.rpp:1: .* ran out of memory/);
});
