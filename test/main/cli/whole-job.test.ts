import { expect, test } from 'vitest';
import { linesOf, sandbox } from './sandbox.ts';

const { output, records, read } = sandbox();

test('the whole job runs by command on the bundled sample', () => {
  const [{ sentences, tokens, skipped }] = records('import sample --sample');
  expect(sentences).toBeGreaterThanOrEqual(300);
  expect(skipped).toBe(0);

  output('train plain --corpus sample --model plain');
  output('train markov --corpus sample');
  for (const grammar of ['plain', 'markov']) {
    const results = records(
      `parse ${grammar} --corpus sample${grammar === 'plain' ? ' --best-only' : ''} --save ${grammar}-run`,
    );
    // A treebank grammar derives every tree that it was estimated from.
    expect(results.map(({ status }) => status)).toEqual(Array(sentences).fill('parsed'));
  }

  const [plain] = records('eval sample plain-run');
  const [markov] = records('eval sample markov-run');
  expect(markov.f1).toBeGreaterThan(plain.f1);
  const [totals] = records('compare plain-run markov-run --summary');
  expect(totals).toMatchObject({ sentences, f1A: expect.closeTo(plain.f1), f1B: expect.closeTo(markov.f1) });
  expect(records('heads markov-run').flatMap(({ governors }) => governors)).toHaveLength(tokens);

  output('export markov-run -o run.csv');
  expect(read('run.csv')).toMatch(/^\uFEFFid,text,length,status,count,log10Count,/);
  const [count, log10Count] = read('run.csv').split(',parsed,')[1].split(',');
  expect(Number(log10Count)).toBeCloseTo(Math.log10(Number(count)), 6);
  expect(linesOf(read('run.csv'))).toHaveLength(sentences + 1);
  output('export markov-run -o run.mrg');
  expect(records('eval sample run.mrg')).toEqual([markov]);
  output('export sample -o sample.mrg');
  expect(records('stats sample.mrg')).toMatchObject([{ sentences, tokens }]);

  output('export markov -o markov.grammar');
  output('import copy markov.grammar');
  const typed = "She didn't see the man with a telescope.\n";
  const parsed = records('parse markov --best 3', typed);
  expect(parsed[0].tokens).toEqual(['She', 'did', "n't", 'see', 'the', 'man', 'with', 'a', 'telescope', '.']);
  expect(records('parse copy --best 3', typed)).toEqual(parsed);
  expect(records('parse markov.grammar --best 3', typed)).toEqual(parsed);

  output('remove copy plain');
  output('rename markov english');
  expect(Object.fromEntries(records('list').map(({ name, kind }) => [name, kind]))).toEqual({
    sample: 'corpus',
    english: 'grammar',
    'plain-run': 'run',
    'markov-run': 'run',
  });
}, 120_000);
