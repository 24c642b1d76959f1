import { expect, test } from 'vitest';
import { linesOf, sandbox } from './sandbox.ts';

const { run, records, write } = sandbox();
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
