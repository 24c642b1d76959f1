import { describe, expect, test } from 'vitest';
import { createParser } from '../../../core/grammar/grammar.ts';
import { PARSE_STRATEGIES } from '../../../core/grammar/parser.ts';
import { readFcfg } from '../../../core/notation/fcfg/read.ts';
import { attachmentGrammars, withPhrases } from '../../reference/attachment.ts';
import { naiveCount } from '../../reference/naive-count.ts';
import { answerRows, grammarText } from '../../reference/written-grammars.ts';
import { needData } from '../../shared-data.ts';

describe.each(PARSE_STRATEGIES)('%s', (strategy) => {
  test.each(Object.entries(attachmentGrammars()))(
    'with %s, 20 phrases have Catalan(21) readings',
    (_name, grammar) => {
      const parser = createParser(grammar);
      expect(parser.parse({ tokens: withPhrases(20) }, { best: 1, strategy }).count).toBe('24466267020');
      const structures = [...parser.parses({ tokens: withPhrases(4) }, strategy)].map(
        ({ features }) => features,
      );
      expect(new Set(structures).size).toBe(42);
    },
  );

  test('the published parse counts of Alvey are reproduced, but for the last', (context) => {
    needData(context);
    const parser = createParser(readFcfg(grammarText('large-grammars', 'alvey.fcfg')).grammar);
    const rows = answerRows('large-grammars', 'alvey.answers.jsonl');
    for (const { tokens, sentence, count } of strategy === 'interleaved'
      ? rows.slice(0, -1)
      : rows.slice(0, 100)) {
      expect(parser.parse({ tokens }, { best: 1, strategy }).count, sentence).toBe(String(count));
    }
  });
});

test("Alvey's last sentence has the 62 parses that the naive parser finds, not the 52 published", (context) => {
  needData(context);
  const { grammar } = readFcfg(grammarText('large-grammars', 'alvey.fcfg'));
  const { tokens } = answerRows('large-grammars', 'alvey.answers.jsonl').at(-1);
  expect([naiveCount(grammar, tokens), createParser(grammar).parse({ tokens }, { best: 1 }).count]).toEqual([
    62,
    '62',
  ]);
});

describe('a failure', () => {
  const parser = createParser(
    readFcfg(`S -> NP[agr=?a, case=nom] VP[agr=?a]
      NP[agr=?a] -> D[agr=?a] N[agr=?a]
      NP[case=acc] -> 'him'
      D -> 'the'
      D[agr=[num=sg]] -> 'a'
      N[agr=[num=pl]] -> 'dogs'
      VP[agr=[num=sg]] -> 'barks'`).grammar,
  );
  const reason = (text) => parser.parse({ tokens: text.split(' ') }, { best: 1 }).reason;

  test.each([
    ['the dogs barks', "S → NP VP over 'the dogs barks': `agr num` is `pl` in NP but `sg` in VP"],
    ['a dogs barks', "NP → D N over 'a dogs': `agr num` is `sg` in D but `pl` in N"],
    ['him barks', "S → NP VP over 'him barks': `case` is `nom` in the rule but `acc` in NP"],
  ])('of "%s" names the clash', (sentence, expected) => expect(reason(sentence)).toBe(expected));

  test('of the categories is explained by the backbone', () => {
    expect(reason('the barks')).toContain('no analysis goes on at word 2, "barks": expected N');
  });
});
