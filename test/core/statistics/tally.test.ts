import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../core/grammar/random.ts';
import { frequenciesOf, overviewOf } from '../../../core/statistics/frequencies.ts';
import { readPostings } from '../../../core/statistics/postings.ts';
import { Tallier } from '../../../core/statistics/tally.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { HEAD_PRESETS } from '../../../core/tree/head-presets.ts';
import { readHeadTable } from '../../../core/tree/head-table.ts';
import { readPenn } from '../../../core/treebank/penn.ts';
import { dataPath, needData } from '../../shared-data.ts';

const roots = ['', 'ROOT'];
const TREES = [
  '(ROOT (S (NP-SBJ (DT the) (NN cat)) (VP (VBD saw) (NP (DT the) (NN dog))) (. .)))',
  '( (S (NP-SBJ (-NONE- *)) (VP (VB go))))',
].map(fromBrackets);

function tally(counting, trees = TREES) {
  const tallier = new Tallier(counting);
  trees.forEach((tree, at) => tallier.add(at + 1, tree));
  return tallier.finish();
}
function counts(counting) {
  return Object.fromEntries(frequenciesOf(tally(counting)).map(({ value, count }) => [value, count]));
}
function postingsOf({ values, postings: { bytes, offsets } }, value) {
  const at = values.indexOf(value);
  return [...readPostings(bytes.subarray(offsets[at], offsets[at + 1]))];
}

test('roots, function tags and empty elements are not counted', () => {
  expect(counts({ measure: 'length' })).toEqual({ 1: 1, 6: 1 });
  expect(counts({ measure: 'depth', roots })).toEqual({ 2: 1, 3: 1 });
  expect(counts({ measure: 'labels', roots })).toEqual({ NP: 2, S: 2, VP: 2 });
  expect(counts({ measure: 'tags', roots })).toEqual({ DT: 2, NN: 2, VBD: 1, VB: 1, '.': 1 });
  expect(overviewOf(tally({ measure: 'length' })).spread).toEqual({ mean: 3.5, median: 3.5, most: 6 });
});

test('pairs follow the head table and leave punctuation out', () => {
  const settings = { heads: readHeadTable(HEAD_PRESETS.collins), punctuation: ['.'] };
  expect(counts({ measure: 'tag-pairs', ...settings })).toEqual({ 'NN → DT': 2, 'VBD → NN': 2 });
  expect(postingsOf(tally({ measure: 'pairs', ...settings }), 'saw → dog')).toEqual([[1, 1, 2, 5, 8, 19]]);
});

test('a tree deeper than the call stack is measured', () => {
  const deep = fromBrackets(`${'(X '.repeat(20_000)}(T w)${')'.repeat(20_000)}`);
  expect(tally({ measure: 'depth', roots }, [deep]).values).toEqual(['20000']);
});

const random = seededRandom(1);
const sentences = Array.from({ length: 333 }, () =>
  Array.from({ length: 1 + random() * 150 }, () => `w${Math.floor(400 * random() ** 3)}`),
);

test("each word's postings are those that a scan finds", () => {
  const trees = sentences.map((words) => ({ label: 'S', children: words }));
  const counted = tally({ measure: 'words' }, trees);
  for (const value of counted.values.filter((_, at) => at % 20 === 0)) {
    const scanned = sentences.flatMap((words, at) => {
      const start = words.indexOf(value);
      if (start < 0) return [];
      const to = words.slice(0, start + 1).join(' ').length;
      return [
        [at + 1, words.filter((word) => word === value).length, start, start + 1, to - value.length, to],
      ];
    });
    expect(postingsOf(counted, value)).toEqual(scanned);
  }
});

test('each step of growth has the rules of its prefix', () => {
  const tags = sentences.map(([first]) => first);
  const trees = tags.map((tag) => fromBrackets(`(S (${tag} x))`));
  const counted = tally({ measure: 'growth' }, trees);
  expect(counted.steps.slice(-3).map((step) => step.sentences)).toEqual([320, 330, 333]);
  for (const { sentences, rules, once, unseen, added } of counted.steps) {
    const groups = Object.values(Object.groupBy(tags.slice(0, sentences), String));
    const single = groups.filter((group) => group.length === 1).length;
    expect([rules, once, unseen]).toEqual([groups.length, single, single / sentences]);
    expect(postingsOf(counted, String(sentences))).toHaveLength(added);
  }
});

test('GUM train has the 7,728 rules that NLTK finds', (context) => {
  needData(context);
  const trees = readdirSync(dataPath('gum', 'train')).flatMap((file) =>
    Array.from(readPenn(readFileSync(dataPath('gum', 'train', file), 'utf8'), file), ({ tree }) => tree),
  );
  const found = frequenciesOf(tally({ measure: 'rules' }, trees)).map(
    (row) => `${row.value} ${row.count} ${row.share}`,
  );
  const expected = readFileSync(dataPath('gum', 'answers', 'train.rules.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'))
    .map(([lhs, rhs, count, probability]) => `${lhs} → ${rhs} ${count} ${Number(probability)}`);
  expect(expected).toHaveLength(7728);
  expect([...found].sort()).toEqual(expected.sort());
});
