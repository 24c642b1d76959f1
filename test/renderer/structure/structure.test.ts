import { expect, test } from 'vitest';
import { readStructure } from '../../../core/features/structure-reader.ts';
import { compareStructures } from '../../../renderer/structure/differences.ts';
import { drawGraph } from '../../../renderer/structure/draw-graph.ts';
import { drawMatrix } from '../../../renderer/structure/draw-matrix.ts';
import { toLatex } from '../../../renderer/structure/latex.ts';
import {
  AT_FIRST,
  AT_MOST,
  describeEntry,
  matrixOf,
  stepFrom,
  unfolded,
} from '../../../renderer/structure/matrix.ts';
import { marksAlong } from '../../../renderer/structure/rows.ts';
import { logicSigns, valueText, wrapped } from '../../../renderer/structure/value-text.ts';
import { parsesCsv } from '../../../renderer/views/parse/parses-csv.ts';
import { distinctions } from '../../../renderer/views/parse/readings.ts';

const measure = (text, { size }) => text.length * size * 0.55;
const whole = (structure) => matrixOf(structure, new Set(structure.nodes.keys()));
const described = (text) => whole(readStructure(text)).map(describeEntry);
const complex = (arcs) => ({ kind: 'complex', arcs: Object.entries(arcs) });
const atom = (value, more = {}) => ({ kind: 'atom', value, ...more });
const table = (...nodes) => ({ nodes, root: 0 });
const list = (length, last) => ({
  nodes: [...Array.from({ length }, (_, at) => complex({ REST: at + 1 })), atom(last)],
  root: 0,
});
const paths = (a, b) => compareStructures(a, b).differences.map(({ path }) => path.join(' '));

test('a shared value stands at its first use, and equal atoms get no tag', () => {
  const structure = table(complex({ A: 1, B: 1, C: 2 }), complex({ NUM: 2 }), atom('sg'));
  expect(whole(structure).map(describeEntry)).toEqual([
    'Structure: 3 features',
    'A: tag 1, 1 feature',
    'NUM: sg',
    'B: tag 1',
    'C: sg',
  ]);
});

test('a cycle is a tag inside its own value', () => {
  expect(described('(1)[SELF->(1)]')).toEqual(['Structure: tag 1, 1 feature', 'SELF: tag 1']);
});

test('a value whose first use is folded away moves to the next', () => {
  const structure = table(complex({ A: 1, B: 2 }), complex({ C: 2 }), complex({ NUM: 3 }), atom('sg'));
  expect(
    matrixOf(structure, new Set([0, 2]))
      .map(describeEntry)
      .slice(2),
  ).toEqual(['B: tag 1, 1 feature', 'NUM: sg']);
});

test('the category comes first, and the slash last', () => {
  expect(described('VP[NUM=sg]/NP').slice(1)).toEqual([
    'Category: VP',
    'NUM: sg',
    'SLASH: 1 feature',
    'Category: NP',
  ]);
});

test('choices, negations, semantic forms and formulas are set in their usual signs', () => {
  const choice = (negated) => table({ kind: 'choice', values: ['1', '2'], negated });
  expect(valueText(choice(false))).toBe('1 ∨ 2');
  expect(valueText(choice(true))).toBe('¬1 ∧ ¬2');
  expect(valueText(table(atom('see<SUBJ,OBJ>', { unique: true })))).toBe('‘see⟨SUBJ, OBJ⟩’');
  expect(logicSigns('\\P.all x.(ball(x) -> exists y.(-P(x,y) & tall(y)))')).toBe(
    'λP.∀x.(ball(x) → ∃y.(¬P(x,y) ∧ tall(y)))',
  );
});

test('wrapping loses nothing but the spaces at the breaks', () => {
  expect(wrapped('aa bb cccccccc d', 5, 9)).toEqual(['aa bb', 'ccccc', 'ccc d']);
  expect(wrapped('aa bb cc dd', 2, 2)).toEqual(['aa', 'bb …']);
});

test('rows lie inside their matrix, and no two sisters overlap', () => {
  const matrix = whole(
    readStructure('S[A=(1)[NUM=sg, LONGER=[X=?x]], B->(1), C=?x, D=[], SEM=<\\x.walk(x)>]/NP'),
  );
  const { nodes } = drawMatrix(matrix, measure);
  for (const { entry, box } of nodes) {
    let top = box.y;
    for (const { box: row } of entry.children.map((child) => nodes[child])) {
      expect(row.y).toBeGreaterThanOrEqual(top);
      expect(row.x).toBeGreaterThan(box.x);
      expect(row.x + row.width).toBeLessThan(box.x + box.width);
      top = row.y + row.height;
    }
    expect(top).toBeLessThanOrEqual(box.y + box.height);
  }
});

test('a list 12,000 deep starts folded, and is drawn, compared and written without recursion', () => {
  const deep = list(12_000, 'a');
  const first = matrixOf(deep, unfolded(deep, AT_FIRST));
  expect(first).toHaveLength(AT_FIRST.depth + 1);
  expect(first.at(-1)?.folded).toBe(true);
  expect(drawMatrix(whole(deep), measure).nodes).toHaveLength(12_001);
  expect(toLatex(whole(deep)).match(/\\right\]/g)).toHaveLength(12_000);
  expect(compareStructures(deep, list(12_000, 'b')).differences[0].path).toHaveLength(12_000);
  expect(drawGraph(deep, measure).truncated).toBe(true);
  expect(unfolded(deep, AT_MOST).size).toBe(AT_MOST.depth);
});

test('a marked path is unfolded and in focus, however deep', () => {
  const deep = list(30, 'a');
  const marks = marksAlong(deep, Array(30).fill('REST'));
  const { nodes, focus } = drawMatrix(matrixOf(deep, unfolded(deep, AT_FIRST, marks)), measure, marks);
  expect(nodes.find(({ box }) => box === focus)?.entry.text).toBe('a');
});

test('Left folds before it climbs, and Enter goes from a tag to its value', () => {
  const matrix = whole(readStructure('[A=(1)[NUM=sg], B->(1)]'));
  expect(stepFrom(matrix, matrix[1], 'ArrowLeft')).toBe('toggle');
  expect(stepFrom(matrix, matrix[2], 'ArrowLeft')).toBe(matrix[1]);
  expect(stepFrom(matrix, matrix[3], 'Enter')).toBe(matrix[1]);
});

test('a graph has a shared node once, with an arc for each use', () => {
  const { nodes } = drawGraph(readStructure('(1)[A=(2)[NUM=sg], B=[C->(2), D->(1)], E->(1)]'), measure);
  const texts = nodes.flatMap(({ texts }) => texts.map(({ text }) => text));
  expect(texts.sort()).toEqual(['1', '2', 'A', 'B', 'C', 'D', 'E', 'NUM', 'sg']);
  expect(nodes.every(({ box }) => Number.isFinite(box.x + box.y))).toBe(true);
});

test('LaTeX escapes what it would read as commands, and needs no package', () => {
  expect(toLatex(whole(table(complex({ a_b: 1, C: 2, D: 2 }), atom('50% & \\$#{~}'), complex({}))))).toBe(
    String.raw`{\setlength{\fboxsep}{1.5pt}%
$\left[\begin{array}{@{}ll@{}}
  \textsc{a\_b} & {\textit{50\% \& \textbackslash{}\$\#\{\textasciitilde{}\}}} \\[2pt]
  \textsc{C} & \fbox{\scriptsize 1}\,{} \\[2pt]
  \textsc{D} & \fbox{\scriptsize 1}\,{}
\end{array}\right]${'$'}}
`,
  );
});

test('structures differ in values, in features that one lacks, and in sharing', () => {
  const differing = (a, b) => paths(readStructure(a), readStructure(b));
  expect(differing('[A=[N=sg, P=3], B=x]', '[A=[N=pl, P=3], C=x]')).toEqual(['B', 'C', 'A N']);
  expect(differing('[A=(1)[N=sg], B->(1)]', '[A=[N=sg], B=[N=sg]]')).toEqual(['B']);
  expect(differing('(1)[A->(1)]', '(1)[A->(1)]')).toEqual([]);
});

test('the order of a set’s members is no difference', () => {
  const set = (...members) =>
    table({ kind: 'set', members }, complex({ P: 3 }), complex({ P: 4 }), atom('on'), atom('in'));
  expect(paths(set(1, 2), set(2, 1))).toEqual([]);
  expect(paths(set(1, 2), set(2))).toEqual(['∈']);
});

test('parses of one tree are told apart by the first node whose features differ', () => {
  const reading = (num, tree = '(S (N sheep))') => ({
    tree,
    structures: { nodes: [complex({}), complex({ NUM: 2 }), atom(num)], roots: [0, 1] },
  });
  expect(distinctions([reading('sg'), reading('pl'), reading('sg', '(S (V sheep))')])).toEqual([
    'N: NUM = sg',
    'N: NUM = pl',
    null,
  ]);
});

test('the CSV of parses has their features and SEM', () => {
  const parses = [{ tree: '(S a)', features: 'S[A=1, B=2]', sem: 'p(a)' }];
  expect(parsesCsv({ tokens: ['a'], status: 'parsed', parses })).toBe(
    '\uFEFFrank,text,logProb,share,tree,features,sem\r\n1,a,,,(S a),"S[A=1, B=2]",p(a)\r\n',
  );
});
