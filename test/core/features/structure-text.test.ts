import { expect, test } from 'vitest';
import { readStructure } from '../../../core/features/structure-reader.ts';
import { structureText } from '../../../core/features/structure-text.ts';
import { termText } from '../../../core/features/terms.ts';
import { unifyStructures } from '../../../core/features/unify.ts';

const reprinted = (text) => structureText(readStructure(text));

test.each([
  ['[b=sg, a=3, c="it\'s", ]', `[a=3, b='sg', c="it's"]`],
  ['[A=True, -B, +C, D=False, E=-4]', '[+A, -B, +C, -D, E=-4]'],
  ['[B=(7)[C=d], A->(7)]', "[A=(1)[C='d'], B->(1)]"],
  ['(1)[self->(1)]', '(1)[self->(1)]'],
  ['[a=?n, b=?n]', '[a=?x, b=?x]'],
  ['S[+INV, X=NP[N=1]]/NP', 'S[+INV, X=NP[N=1]]/NP[]'],
  ['VP/?g', 'VP[]/?x[]'],
  ["[a='x\\ny', b=r'x\\n', c=u'é']", "[a='x\\ny', b='x\\\\n', c='é']"],
  ['[SEM=<(\\x.walk(x))(kim)>]', '[SEM=<walk(kim)>]'],
  ['[SEM=(a + (b + c))]', "[SEM=('a', 'b', 'c')]"],
])('%s in NLTK’s notation prints as %s', (text, printed) => {
  expect(reprinted(text)).toBe(printed);
});

test.each([
  ['[agr: [num: sg; per: 3]]', '[agr=[num=sg, per=3]]'],
  ['[CAT NP\n AGR [NUM sg\n PER 3] AUX +]', '[CAT=NP, AGR=[NUM=sg, PER=3], +AUX]'],
  ['[A #1 [N sg] B [A #1]]', '[A=(1)[N=sg], B=[A->(1)]]'],
  ['[a: #1, b: #1=[n: sg]]', '[a=(1)[n=sg], b->(1)]'],
  ['[A [1] B [1] [N sg]]', '[A=(1)[N=sg], B->(1)]'],
  ['[A #1 B #1]', '[A=?x, B=?x]'],
  ['[a: #1 sg, b: #1]', '[a=sg, b=sg]'],
  ['((agr *3s,*3p) (root *the))', "[agr='*3s'|'*3p', root='*the']"],
  ['((subj ((n (*OR* sg pl)))) (c (*NOT* nom)))', '[subj=[n=sg|pl], c=~nom]'],
  ['[n={sg, pl}, p=!3, c=¬{a, b}]', '[n=pl|sg, p=~3, c=~(a|b)]'],
  ['NP [VERB-FORM: ‘3sg’]', "NP[VERB-FORM='3sg']"],
])('%j from a textbook is %s', (text, same) => {
  expect(reprinted(text)).toBe(reprinted(same));
});

test.each([
  ['[a=b', 'line 1:1: this [ is not closed'],
  ['[a=b,\n a=c]', 'line 2:2: the feature a is given twice'],
  ['[a->(2)]', 'line 1:3: no value has the tag (2)'],
  ['[a=(1)[], b=(1)[]]', 'has a value already'],
  ["[a='b]", 'line 1:4: this quote is not closed'],
  ['[a=]', 'line 1:4: expected a value'],
  ['[a=<P(x>]', 'line 1:8: expected a comma or )'],
  ['[a=~b|c]', 'as in ~(sg|pl)'],
  ['[a=b]]', 'line 1:6: expected the end'],
  ['[a, b]', 'lists such as [a, b] are not supported'],
  ['', 'expected a feature structure'],
])('%j is an error: %s', (text, message) => {
  expect(() => readStructure(text)).toThrow(message);
});

test('a tagged disjunction is narrowed on every path', () => {
  const { result } = unifyStructures(readStructure('[a=(1)x|y|z, b->(1)]'), readStructure('[a=~x, b=x|y]'));
  expect(structureText(result)).toBe("[a='y', b='y']");
});

test('the lossless text of every kind of node reads back as the same table', () => {
  const features = ['*slash*', '*type*', 'a b', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i'];
  const nodes = [
    { kind: 'complex', arcs: features.map((feature, at) => [feature, at + 1]) },
    { kind: 'atom', value: '-' },
    { kind: 'atom', value: 'NP<0-2>' },
    { kind: 'atom', value: 'see<SUBJ>', unique: true },
    { kind: 'set', members: [1, 3, 0] },
    { kind: 'choice', values: ['007', 'True'], negated: true, demand: 'allowed' },
    { kind: 'complex', arcs: [], demand: 'required' },
    { kind: 'term', term: { kind: 'lambda', text: '?0(?1) -> ?2' }, args: [8, 9, 6] },
    { kind: 'complex', arcs: [] },
    { kind: 'term', term: { kind: 'concatenation', text: '?0' }, args: [10] },
    { kind: 'atom', value: '1' },
    { kind: 'atom', value: '+', demand: 'forbidden' },
  ];
  expect(readStructure(structureText({ nodes, root: 0 }, { lossless: true }))).toEqual({ nodes, root: 0 });
});

test('a list 100,000 deep is read and printed', () => {
  const text = `${'[FIRST=1, REST='.repeat(100_000)}[]${']'.repeat(100_000)}`;
  expect(reprinted(text) === text).toBe(true);
}, 30_000);

test.each([
  ['<?f(kim)>', '?x(kim)'],
  ["(SELECT + '' + ('a b' + ?rest))", 'SELECT a b ?x'],
  ['<\\y.?0(y)>{<\\x.exists y.R(x,y)>}', '\\y.exists z1.R(y,z1)'],
  ['<\\x.R(x,?0)>{x}', '\\z1.R(z1,x)'],
  ['(1)<not ?0>{->(1)}', '(no normal form within the step limit)'],
  ['(1)(a + ->(1))', '(no normal form within the step limit)'],
  ['[N=sg]', "[N='sg']"],
])('the term %s has the value %s', (text, value) => {
  expect(termText(readStructure(text))).toBe(value);
});
