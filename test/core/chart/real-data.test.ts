import { beforeEach, expect, test } from 'vitest';
import { loadCfg } from '../../../core/grammar/cfg-file.ts';
import { createParser } from '../../../core/grammar/grammar.ts';
import { answerRows, grammarText } from '../../reference/written-grammars.ts';
import { needData } from '../../shared-data.ts';

beforeEach(needData);

test.each(['atis', 'commandtalk'])('every published parse count of %s is reproduced', (name) => {
  const parser = createParser(loadCfg(grammarText('large-grammars', `${name}.cfg`)));
  for (const { tokens, sentence, count } of answerRows('large-grammars', `${name}.answers.jsonl`)) {
    expect(parser.parse({ tokens }, { best: 1 }).count, sentence).toBe(String(count));
  }
});

test("counts and probabilities equal NLTK's on its own small grammars", () => {
  const rows = answerRows('nltk-grammars', 'answers.jsonl').filter(({ grammar }) => /\.p?cfg$/.test(grammar));
  expect(rows.length).toBeGreaterThan(50);
  for (const { grammar, tokens, sentence, count, logProb, bestLogProb } of rows) {
    const analysis = createParser(loadCfg(grammarText('nltk-grammars', grammar))).parse(
      { tokens },
      { best: 1 },
    );
    expect(analysis.count, `${grammar}: ${sentence}`).toBe(String(count));
    if (typeof logProb !== 'number') continue;
    expect(analysis.logProb).toBeCloseTo(logProb, 9);
    expect(analysis.parses[0].logProb).toBeCloseTo(bestLogProb, 9);
  }
});
