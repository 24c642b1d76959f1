import { describe, expect, test } from 'vitest';
import { atomAt, follow } from '../../../../core/features/structure.ts';
import { lfgParser } from './lfg-parser.ts';

function fStructure(text: string, sentence: string) {
  const { nodes, roots } = lfgParser(text).parse(sentence).parses[0].structures!;
  return { nodes, root: roots[0] };
}

describe('an equation on a word whose sister has F=a, F=b or no F', () => {
  test.each([
    ['(^ F)=a', [1, 0, 1]],
    ['(^ F)=c a', [1, 0, 0]],
    ['(^ F) =c {a b}', [1, 1, 0]],
    ['(^ F)', [1, 1, 0]],
    ['~(^ F)', [0, 0, 1]],
    ['¬(↑ F)', [0, 0, 1]],
    ['(^ F)~=a', [0, 1, 1]],
    ['(↑ F) ≠ a', [0, 1, 1]],
    ['(^ F) != a', [0, 1, 1]],
    ['~[(^ F)=a]', [0, 1, 1]],
    ['~{(^ F)=a | (^ F)=b}', [0, 0, 1]],
    ['(^ F)~=a (^ F)', [0, 1, 0]],
    ['(^ F) $ {b z}', [0, 1, 1]],
    ['{ (^ F)=a | (^ F)=b }', [1, 1, 2]],
    ['(^ G)=z { (^ F)=a }', [2, 1, 2]],
    ['(^ F)=%v %v=a', [1, 0, 1]],
    ['(^ G H)=c a', [0, 0, 0]],
    ['~(^ F H)', [1, 1, 1]],
    ['((x0 F) = *a)', [1, 0, 1]],
    ['((x0 F) =c *a)', [1, 0, 0]],
    ['((x0 F) = *DEFINED*)', [1, 1, 0]],
    ['((x0 F) = *UNDEFINED*)', [0, 0, 1]],
    ['((x0 F) = (*OR* a z))', [1, 0, 1]],
    ['((x0 F) = (*NOT* a))', [0, 1, 1]],
    ['((x0 F) = (*NOT* (*OR* a b)))', [0, 0, 1]],
    ['(*OR* (((x0 F) = a)) (((x0 F) = b)))', [1, 1, 2]],
    ['((F *b,*z))', [0, 1, 1]],
  ])('%s gives %j parses, in either order', (equation, counts) => {
    const parser = lfgParser(`S --> X: ^=!; Y | Y X.\nw X ${equation}\na Y (^ F)=a.\nb Y (^ F)=b.\nnone Y.`);
    expect(parser.counts('w a', 'w b', 'w none')).toEqual(counts);
    expect(parser.counts('a w', 'b w', 'none w')).toEqual(counts);
  });
});

test('constraints leave nothing in the f-structure', () => {
  const f = fStructure("S --> 'w': (^ A)=x ~(^ B) (^ C D)~=y.", 'w');
  expect(['A', 'B', 'C'].map((name) => follow(f, [name]) !== undefined)).toEqual([true, false, false]);
});

test('two semantic forms never unify, even if they are spelled alike', () => {
  expect(lfgParser("S --> N+.\ndog N (^ PRED)='dog'.").counts('dog', 'dog dog')).toEqual([1, 0]);
  expect(lfgParser('S --> P+.\nup P (^ PRT)=up_.').counts('up', 'up up')).toEqual([1, 0]);
});

test('=c tests a semantic form by its name', () => {
  const text = "S --> V: (^ PRED)=c 'go'.\ngo V (^ PRED)='go<NULL>'.\nbe V (^ PRED)='be'.";
  expect(lfgParser(text).counts('go', 'be')).toEqual([1, 0]);
});

test.each([
  'A*: ! $ (^ ADJ);',
  'A*: ↓ ∈ (↑ ADJ);',
  'A*: (^ ADJ $)=!;',
  'A A A ((x0 ADJ) > x1) ((x0 ADJ) > x2) ((x0 ADJ) > x3)',
])('%s collects a set with a member for each word', (daughters) => {
  const f = fStructure(`S --> ${daughters}\nold A (^ PRED)='old'.`, 'old old old');
  expect(f.nodes[follow(f, ['ADJ'])!]).toMatchObject({ kind: 'set', members: { length: 3 } });
});

describe('completeness and coherence', () => {
  const { counts } = lfgParser(`
S --> NP: (^ SUBJ)=!; (V) (NP: (^ OBJ)=!) PP*: ! $ (^ ADJ).
PP --> P (NP: (^ OBJ)=!).
Kim NP (^ PRED)='Kim'.
it NP (^ FORM)=it.
sleeps V (^ PRED)='sleep<SUBJ>'.
sees V (^ PRED)='see<(^ SUBJ)(^ OBJ)>'.
rains V (^ PRED)='rain<>SUBJ'.
near P (^ PRED)='near<OBJ>'.
outside P (^ PRED)='outside'.
of P.`);

  test('each listed function is there, and no other', () => {
    expect(counts('Kim sleeps', 'Kim sees Kim', 'Kim sees', 'Kim sleeps Kim')).toEqual([1, 1, 0, 0]);
  });

  test('only a thematic argument needs a PRED', () => {
    expect(counts('it rains', 'it sleeps', 'Kim sees it')).toEqual([1, 0, 0]);
  });

  test('a governable function needs something to govern it', () => {
    expect(counts('Kim', 'Kim Kim', 'Kim sleeps of Kim')).toEqual([0, 0, 0]);
  });

  test('both hold inside adjuncts', () => {
    expect(
      counts('Kim sleeps near Kim outside', 'Kim sleeps near outside', 'Kim sleeps outside Kim'),
    ).toEqual([1, 0, 0]);
  });

  test('neither holds in a grammar whose forms list no arguments', () => {
    expect(lfgParser("S --> N: (^ SUBJ)=!; V.\nKim N.\nruns V (^ PRED)='run'.").count('Kim runs')).toBe(1);
  });

  test('%governable replaces the list of governable functions', () => {
    const text =
      "S --> N: (^ SUBJ)=!; V N: (^ EXTRA)=!.\nKim N (^ PRED)='Kim'.\nruns V (^ PRED)='run<SUBJ>'.";
    const countUnder = (line: string) => lfgParser(`${line}\n${text}`).count('Kim runs Kim');
    expect(['', '%governable SUBJ EXTRA', '%governable SUBJ EX?+'].map(countUnder)).toEqual([1, 0, 0]);
  });
});

test("a preposition's case names its function, as in Kaplan and Bresnan's (↑ (↓ PCASE))=↓", () => {
  const { counts } = lfgParser(`
VP → V PP*: (↑ (↓ PCASE))=↓.
PP → P NP: (↑ OBJ)=↓.
talk V (↑ PRED)='talk<(↑ TO OBJ)>'
to P (↑ PCASE)=TO
on P (↑ PCASE)=ON
Kim NP (↑ PRED)='Kim'`);
  expect(counts('talk to Kim', 'talk on Kim', 'talk', 'talk to Kim to Kim')).toEqual([1, 0, 0, 0]);
});

test('functional uncertainty reaches as deep as %depth says', () => {
  const text = (depth: number) => `%depth ${depth}
Q --> 'what': (^ COMP* OBJ)=! (! PRED)='what'; S.
S --> V (S: (^ COMP)=!).
say V (^ PRED)='say<COMP>'.
see V (^ PRED)='see<OBJ>'.`;
  const sentences = [0, 1, 2, 3, 4].map((n) => `what ${'say '.repeat(n)}see`);
  expect(lfgParser(text(2)).counts(...sentences)).toEqual([1, 1, 1, 0, 0]);
  expect(lfgParser(text(4)).counts(...sentences)).toEqual([1, 1, 1, 1, 1]);
});

describe("Lavie's slides", () => {
  test("the NP has the article's spec and the noun's root and number", () => {
    const f = fStructure(
      `NP --> ART N
((x1 agr) = (x2 agr))
((x0 spec) = (x1 spec))
(x0 = x2)

ART: ((agr *3s,*3p)
      (root *the)
      (spec *def))
N: ((agr *3s) (root *boy))`,
      'the boy',
    );
    expect(['agr', 'spec', 'root'].map((name) => atomAt(f, [name]))).toEqual(['3s', 'def', 'boy']);
  });

  test('a rule over X0, X1 and X2 takes its categories from cat', () => {
    const { counts, parse } = lfgParser(`X0 --> X1 X2
(x0 cat = S) (x1 cat = NP) (x2 cat = VP)
(x1 agr = x2 agr)
(x0 subj = X1)
boys ((cat *np) (agr *3p))
cry ((cat *vp) (agr *3p))
cries VP ((agr *3s))`);
    expect(counts('boys cry', 'boys cries', 'cry boys')).toEqual([1, 0, 0]);
    expect(parse('boys cry').parses[0].tree).toBe('(S (NP boys) (VP cry))');
  });

  test('a rule without equations shares nothing', () => {
    expect(lfgParser('S --> A A\nA --> N\n (x0 = x1)\na N ((root *a))\nb N ((root *b))').count('a b')).toBe(
      1,
    );
  });

  test('equations on an optional daughter apply only when it is there', () => {
    const text =
      'NP --> (D) N\n ((x1 num) = (x2 num))\n ((x1 num) =c sg)\nthe D\ndog N ((num sg))\ndogs N ((num pl))';
    expect(lfgParser(text).counts('the dog', 'the dogs', 'dogs')).toEqual([1, 0, 1]);
  });
});
