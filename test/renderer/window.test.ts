import { expect, test } from 'vitest';
import type { Job } from '../../main/api/items.ts';
import { shortcutOf } from '../../renderer/shell/keys.ts';
import { matching } from '../../renderer/shell/matching.ts';
import { fromHash, toHash } from '../../renderer/state/address.ts';
import { describeProgress, noticeOf, withJob } from '../../renderer/state/job-board.ts';
import type { Route } from '../../renderer/views/views.ts';
import { decimal, describeSeconds, signed, splitExponent } from '../../renderer/wording.ts';

test.each<Route>([
  { view: 'welcome' },
  { view: 'parse', grammar: 2, text: '50% of "a+b" & #c = 猫?' },
  { view: 'parse', text: '12' },
  { view: 'grammar', id: 3, rule: { lhs: '@NP^S|DT', rhs: ['#', '``'], lexical: false } },
  { view: 'run', id: 4, status: 'no-parse', sentence: 9 },
])('the route %j survives an address', (route) => {
  expect(fromHash(new URL(toHash(route), 'http://localhost/').hash)).toEqual(route);
});

test.each(['', '#/nowhere', '#/constructor', '#/run', '#/run?id=x', '#/grammar?id=1&rule={'])(
  '"%s" is no route',
  (hash) => {
    expect(fromHash(hash)).toBeNull();
  },
);

const job = (change: Partial<Job>): Job => ({
  id: 1,
  title: 'Import',
  state: 'running',
  done: 0,
  total: null,
  secondsLeft: null,
  ...change,
});

test('a job keeps its place in the strip until it ends', () => {
  const active = withJob([job({ id: 1 }), job({ id: 2 })], job({ id: 1, done: 5 }));
  expect(active).toMatchObject([{ id: 1, done: 5 }, { id: 2 }]);
  expect(withJob(active, job({ state: 'cancelled' }))).toMatchObject([{ id: 2 }]);
});

test('failures and warnings are told with their place, and a cancelled job is not', () => {
  const warnings = [{ file: 'a.mrg', line: 4, message: 'no closing bracket' }];
  expect(noticeOf(job({ state: 'done', warnings }))).toMatchObject({
    tone: 'warning',
    details: ['a.mrg:4: no closing bracket'],
  });
  expect(noticeOf(job({ state: 'failed', error: 'no trees' }))).toMatchObject({
    tone: 'failure',
    message: 'no trees',
  });
  expect(noticeOf(job({ state: 'cancelled' }))).toBeNull();
});

test('progress says how far a job is and how long is left', () => {
  expect(describeProgress(job({ done: 1200, total: 1575, secondsLeft: 11.2 }))).toBe(
    '1,200 of 1,575 · 12 s left',
  );
  expect([0.44, 59.7, 3599, 5400].map(describeSeconds)).toEqual([
    '0.4 s',
    '1 min',
    '1 h 0 min',
    '1 h 30 min',
  ]);
});

test('a number that rounds to zero has no sign', () => {
  expect([decimal(-0.01, 1), decimal(-1234.56, 1), decimal(null)]).toEqual(['0.0', '−1,234.6', '–']);
  expect([signed(0.04, 1), signed(0.06, 1), signed(-2, 0)]).toEqual(['0.0', '+0.1', '−2']);
});

test('a field keeps the keys that type into it', () => {
  const keys = { ctrlKey: false, metaKey: false, altKey: false };
  expect(shortcutOf({ ...keys, key: '/' }, false)).toBe('search');
  expect(shortcutOf({ ...keys, key: '/' }, true)).toBeNull();
  expect(shortcutOf({ ...keys, key: '[', ctrlKey: true, altKey: true }, true)).toBeNull();
  expect(shortcutOf({ ...keys, key: 'k', metaKey: true }, true)).toBe('palette');
});

test('the palette needs every word, and puts an exact name first', () => {
  const entries = [
    { label: 'Rename', detail: 'dev' },
    { label: 'dev-plain', detail: 'run' },
    { label: 'dev' },
    { label: 'train' },
  ];
  expect(matching(entries, 'DEV').map(({ label }) => label)).toEqual(['dev', 'dev-plain', 'Rename']);
  expect(matching(entries, 'run dev')).toEqual([entries[1]]);
});

test('an exponent comes apart from its number, sign included', () => {
  expect(['4.2 × 10⁻³⁰ times', '310'].map(splitExponent)).toEqual([['4.2 × 10', '−30', ' times'], ['310']]);
});
