import { expect, test } from 'vitest';
import { TypeBrowser } from '../../../core/typed/browse/type-browser.ts';
import { unifyDescriptions } from '../../../core/typed/browse/unify.ts';
import { grammarOf, TYPES } from './grammars.ts';

function unify(a: string, b: string, text = TYPES) {
  const grammar = grammarOf({ 'types.tdl': text });
  expect(grammar.findings).toEqual([]);
  return unifyDescriptions(grammar.types, [
    { name: 'A', text: a },
    { name: 'B', text: b },
  ]);
}

test('the result has the constraint of the type in which the two meet', () => {
  expect(unify('nominal', 'plural').text).toBe(
    'nominal&plural & [ HEAD noun, AGR agr & [ NUM pl ], ARGS list ]',
  );
  const text = 'a := *top*. b := *top*. v := *top*. c := a & b & [ F v ].';
  expect(unify('a', 'b', text)).toMatchObject({ text: 'c & [ F v ]', aSubsumesB: false, bSubsumesA: false });
});

test.each([
  ['sign', '[ AGR.NUM num ]', true, true],
  ['plural', 'plural & [ AGR.NUM pl ].', true, true],
  ['[ AGR.NUM pl ]', 'plural', true, false],
  ['[ AGR #1, ARGS.FIRST #1 ]', '[ ARGS.FIRST agr ]', false, true],
  ['[ ARGS < #1 & "a", #1 > ]', '[ ARGS < "a", "a" > ]', false, true],
  ['[ OTHER #x, AGR #x ]', 'pair', true, true],
  ['[ HEAD noun ]', '[ AGR.NUM sg ]', false, false],
])('%s against %s: subsumes %s, is subsumed %s', (a, b, aSubsumesB, bSubsumesA) => {
  expect(unify(a, b)).toMatchObject({ aSubsumesB, bSubsumesA, clash: null });
});

test('a clash has its path and the two types, also inside a constraint', () => {
  expect(unify('plural', '[ AGR.NUM sg ]')).toMatchObject({
    result: null,
    clash: { path: ['AGR', 'NUM'], left: 'pl', right: 'sg' },
    reason: '`AGR.NUM` is `pl` in A but `sg` in B',
  });
});

test('a cyclic result is a failure', () => {
  const { result, reason } = unify('[ FIRST #1, REST.FIRST #1 ]', '[ FIRST #2, REST #2 ]');
  expect(result).toBeNull();
  expect(reason).toMatch(/would hold itself at `(FIRST|REST)\.FIRST`/);
});

test.each([
  ['plural & [ AGR.NUM sg ]', 'B: pl and sg do not unify at AGR.NUM'],
  ['sign & [ NUM sg ]', 'B: sign and agr do not unify (the feature NUM belongs to agr)'],
  ['[ HEAD nuon ]', 'B: there is no type nuon at HEAD'],
  ['[ AGR.CASE sg ]', 'B: no type has the feature CASE at AGR'],
  ['#1 & [ REST #1 ]', 'B: the structure holds itself at REST'],
  ['sign [ HEAD noun ]', 'B:1:6: expected "&" or the end'],
])('the operand %s is refused', (b, message) => {
  expect(() => unify('sign', b)).toThrow(message);
});

test.each(['A b, C #x, A.D #x', 'A.D #x, C #x, A b', 'C #x, A.D #x, A b'])(
  '[ %s ] is [ A b & [ D #x ], C #x ]',
  (body) => {
    const text = `d := *top* & [ D *top* ]. b := d. s := *top* & [ A *top*, C *top* ]. t := s & [ ${body} ].`;
    expect(unify('t', '*top*', text).text).toBe('t & [ A b & [ D #1 & *top* ], C #1 ]');
    expect(unify(`[ ${body} ]`, '[ A b & [ D #x ], C #x ]', text)).toMatchObject({
      aSubsumesB: true,
      bSubsumesA: true,
    });
  },
);

test('docstrings with full stops leave one type with one parent', () => {
  const text = 'sign := *top*. + := *top*.\nnoun := """A word. Any.""" sign & [ N + ] """Last""".';
  const browser = new TypeBrowser(grammarOf({ 'types.tdl': text }));
  expect(browser.detail(browser.find('noun'))).toMatchObject({
    parents: ['sign'],
    documentation: 'A word. Any.\n\nLast',
    constraint: { text: 'noun & [ N + ]' },
  });
});
