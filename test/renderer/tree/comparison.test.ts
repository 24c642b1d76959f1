import { expect, test } from 'vitest';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { extraRules, verdict } from '../../../renderer/tree/balance.ts';
import { describeDifferences, differingNodes, firstDifference } from '../../../renderer/tree/differences.ts';
import { drawTree } from '../../../renderer/tree/draw.ts';
import { outlineOf } from '../../../renderer/tree/outline.ts';

const outline = (brackets) => outlineOf(fromBrackets(brackets));
const only = (a, b) => differingNodes(outline(a), outline(b)).map((n) => `${n.text} ${n.start}-${n.end}`);
const HIGH = '(VP (V saw) (NP (N men)) (PP (P with) (N hats)))';
const LOW = '(VP (V saw) (NP (NP (N men)) (PP (P with) (N hats))))';

test('low attachment has one bracket that high attachment lacks', () => {
  expect([only(LOW, HIGH), only(HIGH, LOW)]).toEqual([['NP 1-4'], []]);
  expect(describeDifferences(outline(HIGH), outline(LOW))).toBe('1 bracket differs');
});

test('a repeated bracket and a changed tag are differences, and a root wrapper is none', () => {
  expect(only('(ROOT (NP (NP (N a))))', '(NP (V a))')).toEqual(['NP 0-1', 'N 0-1']);
});

test('function tags differ only between two trees that have them', () => {
  expect(only('(S (NP-SBJ (N a)))', '(S (NP (N a)))')).toEqual([]);
  expect(only('(S (NP-SBJ (N a)))', '(S (NP-TMP (N a)))')).toEqual(['NP-SBJ 0-1']);
});

test('the two sides are framed in different shapes, and a triangle shows that it hides a difference', () => {
  const frame = (side, collapsed) =>
    drawTree(
      outline(LOW),
      { collapsed, comparison: { side, differing: new Set([3]) } },
      () => 20,
    ).shapes.find(({ fill }) => fill === `side-${side}-soft`);
  expect(frame('a').path).not.toBe(frame('b').path);
  expect([frame('a').dashes, frame('b').dashes?.length]).toEqual([undefined, 2]);
  expect(frame('a', new Set([0]))).toBeDefined();
});

function use(text, probability) {
  const [lhs, ...rhs] = text.split(' ');
  return { lhs, rhs, lexical: false, start: 0, end: 1, logProb: probability && Math.log(probability) };
}

// The two attachments of a PP differ in one rule each, so the odds are 0.4 to 0.3.
const shared = [use('S NP VP', 1), use('VP V NP', 0.7), use('PP P NP', 1)];
const [noun, verb] = [use('NP NP PP', 0.4), use('VP VP PP', 0.3)].map((rule) => [...shared, rule]);

test('the rules that only one parse uses give the odds between the two', () => {
  expect(extraRules(noun, verb).map(({ rule }) => rule.lhs)).toEqual(['NP']);
  expect(verdict(verb, noun, 'A', 'B')).toBe('B is 1.33 times as likely as A.');
});

test('a rule cancels as often as the other parse uses it', () => {
  expect(extraRules([...noun, ...noun, ...noun], noun).map(({ times }) => times)).toEqual([2, 2, 2, 2]);
});

test('a tie, a missing rule and odds beyond a double are each put in words', () => {
  expect(verdict(noun, noun.toReversed(), 'A', 'B')).toMatch(/tie: both use the same rules/);
  expect(verdict(noun, [use('X Y', null)], 'A', 'Gold')).toBe('Gold needs a rule that the grammar lacks.');
  expect(verdict([], Array(2).fill(use('X Y', 5e-201)), 'A', 'B')).toContain('4.0 × 10⁴⁰⁰');
});

test('two trees of different depth get one size and one baseline, and open at the same words', () => {
  const [high, low] = [HIGH, LOW].map(outline);
  const measure = (text) => 8 * text.length;
  const focus = firstDifference(high, low);
  const [a, b] = [
    [high, low],
    [low, high],
  ].map(([own, other]) => drawTree(own, { focus }, measure, drawTree(other, {}, measure)));
  expect([a.width, a.height, a.focus.y]).toEqual([b.width, b.height, b.focus.y]);
  expect(focus).toMatchObject({ start: 1, end: 4 });
});
