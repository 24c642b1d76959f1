import { expect, test } from 'vitest';
import { follow } from '../../../core/features/structure.ts';
import { ChartBrowser } from '../../../core/typed/browse/chart-browser.ts';
import { tryAll, tryRule } from '../../../core/typed/browse/trials.ts';
import { TypedParser } from '../../../core/typed/typed-parser.ts';
import { FILES, grammarOf } from './grammars.ts';

const parser = new TypedParser(grammarOf(FILES));
const chartOf = (text: string, by = parser) => new ChartBrowser(by, { tokens: text.split(' ') });

test('packed edges are listed, and each has its own derivation', () => {
  const chart = chartOf('sheep bark');
  const { edges, readings } = chart.listing;
  expect(readings).toBe(2);
  expect(edges).toMatchObject([
    { id: 1, rule: 'sheep1', packedInto: null, inReading: true },
    { id: 2, rule: 'sheep2', packedInto: 1, inReading: true },
    { id: 3, rule: 'bark', inReading: true },
    { id: 4, rule: 'subject', daughters: [1, 3], inReading: true },
  ]);
  expect(tryRule(chart, 'subject', [2, 3])).toMatchObject({
    edge: 4,
    mother: { derivation: '(subject (sheep2 sheep) (bark bark))' },
  });
});

test('numbers do not depend on what was parsed before', () => {
  const first = chartOf('sheep sheep bark', new TypedParser(grammarOf(FILES))).listing;
  chartOf('bark sheep');
  expect(chartOf('sheep sheep bark').listing).toEqual(first);
  expect(first.edges.some(({ inReading }) => inReading)).toBe(false);
});

test('a lexical rule on edges that are packed gives each reading once', () => {
  const lrules = 'verbing := word & [ HEAD verb, ARGS < word & [ HEAD noun ] > ].';
  const { readings, edges } = chartOf(
    'dog sheep',
    new TypedParser(grammarOf({ ...FILES, 'lrules.tdl': lrules })),
  ).listing;
  expect(readings).toBe(2);
  expect(edges.filter(({ inReading }) => !inReading)).toMatchObject([{ rule: 'verbing', start: 0 }]);
});

test('a failure has its path in both structures', () => {
  const { path, expected, found } = tryRule(chartOf('dog bark'), 'subject', [1, 2]).clash!;
  expect(path).toEqual(['AGR', 'NUM']);
  const there = [expected, found].map(({ structure }) => structure!.nodes[follow(structure!, path)!]);
  expect(there).toMatchObject([{ type: 'sg' }, { type: 'pl' }]);
});

test('what unifies and is not in the chart says why', () => {
  expect(tryRule(chartOf('bark sheep'), 'subject', [2, 1]).obstacle).toBe(
    'the edges do not follow one another',
  );
  expect(tryRule(chartOf('sheep bark xx'), 'subject', [1, 3]).obstacle).toMatch("no entry covers 'xx'");
  expect(tryRule(chartOf('sheep bark dog'), 'root', [5]).obstacle).toMatch('does not cover the whole input');
});

test('one edge is tried in every place of every rule, and as a root', () => {
  expect(tryAll(chartOf('dog bark'), [2])).toMatchObject([
    { rule: 'subject', daughters: [null, 2], unifies: true },
    { rule: 'root', unifies: false },
    { rule: 'subject', daughters: [2, null], clash: { path: ['HEAD'] } },
  ]);
});

test.each([
  ['subject', [1, 9], 'there is no edge 9: the chart has 2'],
  ['subject', [1, 2, 1], 'subject takes 2 edges, not 3'],
  ['object', [1], 'there is no rule or root object'],
])('%s on %j is refused', (rule, edges, message) => {
  expect(() => tryRule(chartOf('dog bark'), rule, edges)).toThrow(message);
});
