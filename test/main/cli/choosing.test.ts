import { expect, test } from 'vitest';
import { linesOf, sandbox } from './sandbox.ts';

const { run, output, records, write } = sandbox();
// The PP attaches to the verb at 0.5 and to the noun at 0.2.
const GRAMMAR = `S -> NP VP [1]
VP -> V NP [0.5] | VP PP [0.5]
NP -> NP PP [0.2] | 'we' [0.4] | 'hats' [0.4]
PP -> P NP [1]
V -> 'saw' [1]
P -> 'in' [1]`;
const LOW = '(S (NP we) (VP (V saw) (NP (NP hats) (PP (P in) (NP hats)))))';

test('choose names the decision that leaves nothing', () => {
  write('toy.pcfg', GRAMMAR);
  const flags = ['--bracket', '3-5', '--accept', 'VP 2-3', '--reject', 'S 1-5'];
  const { status, stdout, stderr } = run(['choose', 'toy.pcfg', 'we saw hats in hats', ...flags]);
  expect([status, linesOf(stdout)]).toEqual([0, ['1:we 2:saw 3:hats 4:in 5:hats', '0 of 2 parses']]);
  expect(stderr).toContain("--accept 'VP 2-3' leaves no parse");
});

test("ambiguity gives a corpus sentence's questions, its gold tree's rank, and the rules that decide", () => {
  write('toy.pcfg', GRAMMAR);
  write('gold.mrg', LOW);
  const [{ ambiguities, gold }] = records('ambiguity toy.pcfg --corpus gold.mrg --id 1');
  expect(ambiguities.map(({ text }) => text)).toEqual([
    '*in hats* attaches to *saw*, 71%, or to *hats*, 29%',
  ]);
  expect(gold).toMatchObject({
    rank: 2,
    share: expect.closeTo(2 / 7, 9),
    rules: [
      { onlyIn: 'best', rule: 'VP → VP PP' },
      { onlyIn: 'gold', rule: 'NP → NP PP' },
    ],
  });
});

test('a rule is refused under a context-free grammar, and no verdict is stored', () => {
  write('toy.pcfg', GRAMMAR);
  output('parse toy.pcfg --save toys', 'we saw hats in hats\n');
  for (const command of [
    'choose toy.pcfg we saw hats in hats',
    'annotate toys --sentence 1 --verdict accept',
  ]) {
    const { status, stderr } = run([...command.split(' '), '--reject', 'VP -> VP PP 2-5']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('"VP → VP PP 2-5" is a rule, and only')]);
  }
  expect(records('annotate toys --sentence 1')).toMatchObject([{ verdict: null }]);
});

test('a rejection of what no parse has gets a warning, and one that removes a parse gets none', () => {
  write('toy.pcfg', GRAMMAR);
  const { stderr } = run([
    'choose',
    'toy.pcfg',
    'we saw hats in hats',
    '--reject',
    'np 3-5',
    '--reject',
    'VP 2-3',
  ]);
  expect(stderr).toBe('warning: no parse has "np 3-5", so rejecting it changes nothing (did you mean NP?)\n');
});

test.each(['choose', 'ambiguity', 'forest'])('%s says why a sentence has no parse', (command) => {
  write('toy.pcfg', GRAMMAR);
  expect(run(`${command} toy.pcfg we saw umbrellas`).stderr).toContain(': unknown word "umbrellas"');
});
