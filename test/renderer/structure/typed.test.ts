import { expect, test } from 'vitest';
import { structureText } from '../../../core/features/structure-text.ts';
import { compareStructures } from '../../../renderer/structure/differences.ts';
import { drawGraph } from '../../../renderer/structure/draw-graph.ts';
import { findPaths } from '../../../renderer/structure/find.ts';
import { toLatex } from '../../../renderer/structure/latex.ts';
import { withLists } from '../../../renderer/structure/lists.ts';
import { AT_FIRST, describeEntry, matrixOf, unfolded } from '../../../renderer/structure/matrix.ts';
import { marksAlong } from '../../../renderer/structure/rows.ts';

const node = (type, arcs = {}) => ({
  kind: 'complex',
  type,
  arcs: Object.entries(arcs),
  ...(type === 'null' && { endsList: true }),
});
const table = (...nodes) => ({ nodes, root: 0 });
function opened(given, path) {
  const structure = withLists(given, path);
  const marks = path && marksAlong(structure, path);
  return matrixOf(structure, unfolded(structure, AT_FIRST, marks), undefined, marks);
}
const described = (structure, path) => opened(structure, path).map(describeEntry);

const SIGN = table(
  node('sign', { RELS: 4, COMPS: 1, SUBJ: 3 }),
  node('cons', { FIRST: 2, REST: 3 }),
  node('noun', { CASE: 7 }),
  node('null'),
  node('diff-list', { LIST: 5, LAST: 6 }),
  node('cons', { FIRST: 2, REST: 6 }),
  node('list'),
  node('acc'),
);

test('lists and difference lists show their members, and a shared one has a tag', () => {
  expect(described(SIGN)).toEqual([
    'Structure: sign, 3 features',
    'SUBJ: ⟨ ⟩',
    'COMPS: a list of 1',
    'Member: tag 1, noun, 1 feature',
    'CASE: acc',
    'RELS: a list of 1',
    'Member: tag 1, noun',
  ]);
  const latex = toLatex(opened(SIGN));
  expect(latex).toContain('\\multicolumn{2}{@{}l@{}}{\\textit{noun}}');
  expect(latex.match(/\\left\\langle!?/g)).toEqual(['\\left\\langle', '\\left\\langle!']);
  const texts = drawGraph(withLists(SIGN), ({ length }) => 7 * length).nodes.map(
    ({ texts }) => texts[0].text,
  );
  expect(texts.slice(0, 6)).toEqual(['sign', '⟨ ⟩', '⟨ ⟩', 'noun', 'acc', '⟨! !⟩']);
});

test('an open list keeps its tail, and one that loops or misses its end stays as it is', () => {
  const cells = [node('cons', { FIRST: 2, REST: 3 }), node('a'), node('list')];
  expect(described(table(node('t', { L: 1 }), ...cells)).slice(2)).toEqual(['Member: a', 'REST: list']);
  expect(described(table(node('diff-list', { LIST: 1, LAST: 4 }), ...cells, node('list')))[0]).toMatch(
    'diff-list',
  );
  expect(described(table(node('cons', { FIRST: 1, REST: 0 }), node('a')))[0]).toMatch('cons');
});

test('a marked path is spelled out through lists, and has the shared value', () => {
  expect(described(SIGN, ['RELS', 'LIST', 'FIRST', 'CASE']).slice(3, 8)).toEqual([
    'Member: tag 1, noun',
    'RELS: diff-list, 2 features',
    'LIST: cons, 2 features',
    'FIRST: tag 1, noun, 1 feature',
    'CASE: acc',
  ]);
});

test('a sign of two thousand nodes opens at its leading features, or along a path that is found', () => {
  const name = (at) => (at === 0 ? 'SYNSEM' : `F${at}`);
  const nodes = Array.from({ length: 2380 }, (_, at) =>
    node(
      `t${at}`,
      at < 183 ? Object.fromEntries([...Array(13).keys()].map((k) => [name(k), 13 * at + k + 1])) : {},
    ),
  );
  expect(opened(table(...nodes))).toHaveLength(1 + 3 * 13);
  expect(findPaths(table(...nodes), 'f2.f3 F4')).toEqual([['F2', 'F3', 'F4']]);
  const [path] = findPaths(table(...nodes), 't2379');
  expect(described(table(...nodes), path).at(-1)).toBe('F12: t2379');
});

test('types that differ above the leaves are differences too', () => {
  const other = { ...SIGN, nodes: SIGN.nodes.with(2, node('verb', { CASE: 7 })) };
  expect(compareStructures(withLists(SIGN), withLists(other)).differences).toEqual([
    { path: ['COMPS', 'FIRST'], value: 'noun' },
  ]);
});

test('a typed structure is written as TDL', () => {
  expect(structureText(table(node('t', { A: 1, B: 1 }), node('u', { C: 2 }), node('"x"')))).toBe(
    't & [ A #1 & u & [ C "x" ], B #1 ]',
  );
});
