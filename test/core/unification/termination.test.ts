import { describe, expect, test } from 'vitest';
import { PARSE_STRATEGIES } from '../../../core/grammar/parser.ts';
import { readFcfg } from '../../../core/notation/fcfg/read.ts';
import { UnificationParser } from '../../../core/unification/unification-parser.ts';

describe.each(PARSE_STRATEGIES)('%s', (strategy) => {
  const parse = (rules, sentence) =>
    new UnificationParser(readFcfg(rules.join('\n')).grammar).parse(
      { tokens: sentence.split(' ') },
      { best: 1, strategy },
    );

  test('left recursion ends, though each prediction would expect a longer list', () => {
    const rules = ['S -> V[n=0]', "V[n=?n] -> V[n=[more=?n]] 'b'", "V[n=[more=[more=0]]] -> 'a'"];
    expect(['a b', 'a b b', 'a b b b'].map((sentence) => parse(rules, sentence).count)).toEqual([
      '0',
      '1',
      '0',
    ]);
  });

  test('left recursion behind an empty constituent ends', () => {
    const rules = ["S[n=[more=?n]] -> E S[n=?n] 'b'", "S[n=0] -> 'a'", 'E ->'];
    expect(parse(rules, 'a b b').parses.map(({ features }) => features)).toEqual(['S[n=[more=[more=0]]]']);
  });

  test('two counters that must agree are compared to their ends', () => {
    const counter = (name, word) => [
      `${name}[n=[more=?n]] -> ${name}[n=?n] '${word}'`,
      `${name}[n=0] -> '${word}'`,
    ];
    const rules = ['S -> A[n=?n] B[n=?n]', ...counter('A', 'a'), ...counter('B', 'b')];
    const count = (bs) => parse(rules, `${'a '.repeat(30)}${'b '.repeat(bs)}`.trim()).count;
    expect([29, 30, 31].map(count)).toEqual(['0', '1', '0']);
  });

  test.each([
    ['A → A', 'A[n=[more=?n]] -> A[n=?n]'],
    ['A → A E', 'A[n=[more=?n]] -> A[n=?n] E'],
    ['A → A', 'A[n=[left=?n, right=?n]] -> A[n=?n]'],
    ['E → E E', 'E[n=[left=?l, right=?r]] -> E[n=?l] E[n=?r]'],
  ])('a runaway stops as `limit` and names %s, given %s', (name, rule) => {
    const { status, reason } = parse(['S -> A E', rule, "A[n=0] -> 'a'", 'E[n=0] ->'], 'a');
    expect([status, reason]).toEqual(['limit', expect.stringContaining(`${name} (line 2)`)]);
  });

  test('a loop that builds nothing is a cycle, not a runaway', () => {
    expect(parse(['S[n=?n] -> S[n=?n]', "S[n=0] -> 'a'"], 'a')).toMatchObject({ count: '1', cyclic: true });
  });
});
