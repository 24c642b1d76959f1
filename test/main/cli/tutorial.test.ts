import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from './sandbox.ts';

const { output, read } = sandbox();

test("the tutorial's commands run, and show what it says", () => {
  const text = readFileSync(new URL('../../../docs/tutorial.md', import.meta.url), 'utf8');
  const shown = {};
  for (const [, line] of text.matchAll(/^coppice (.*)$/gm)) {
    const args = line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
    shown[args[0]] = output(args);
  }
  expect(shown.search).toMatch(/\bof\b/);
  expect(shown.ambiguity).toMatch(/with the telescope.* attaches to/);
  expect(shown.choose).toMatch(/\(NP \(NP \(DT the\) \(NN man\)\) \(PP/);
  expect(shown.compare).toMatch(/chance|real/);
  expect(read('markov.csv')).toMatch(/entropy/);
  expect(shown.mrs).toMatch(/_bark_v/);
});
