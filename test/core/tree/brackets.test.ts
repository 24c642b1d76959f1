import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBrackets, toBrackets } from '../../../core/tree/brackets.ts';
import { toForest } from '../../../core/tree/latex.ts';
import { readPenn } from '../../../core/treebank/penn.ts';

const atom = fc.string({
  unit: fc.constantFrom('a', '(', ')', '\\', ' ', '\n', '\t', '\u00a0', '/', 'u{', '\\u{20}', '}', '😀'),
  maxLength: 4,
});

function trees(label, minLength) {
  return fc.letrec((tie) => ({
    tree: fc.record(
      {
        label,
        children: fc.array(fc.oneof({ maxDepth: 3 }, atom, tie('tree')), { minLength, maxLength: 3 }),
      },
      { noNullPrototype: true },
    ),
  })).tree;
}

test('any labels and words survive writing and reading, on one line', () => {
  const property = fc.property(trees(atom, 0), (tree) => {
    const text = toBrackets(tree);
    expect(text).not.toMatch(/[\n\r\t]/);
    expect(fromBrackets(text)).toEqual(tree);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('any exported treebank imports as it was', () => {
  const label = atom.filter((text) => text !== '');
  const property = fc.property(fc.array(trees(label, 1), { maxLength: 4 }), (written) => {
    const read = [...readPenn(written.map(toBrackets).join('\n'), 'a.mrg')];
    expect(read.map((entry) => entry.tree)).toEqual(written);
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});

test.each([
  '( (S (NP-SBJ=1 (PRP$ its) (-LRB- -LRB-)) (CD 1\\/2) (SYM \\*) (-NONE- *T*-1)))',
  '(S (UH hi) (SYM :\\)))',
  '(S (SYM \\ ) (S\\NP a\u00a0b))',
  '(S (O) (VP\\(saw\\) saw))',
])('%s is written as it was read', (text) => {
  expect(toBrackets(fromBrackets(text))).toBe(text);
});

test('a tree deeper than the call stack is read and written', () => {
  const text = `${'(S '.repeat(50_000)}a${')'.repeat(50_000)}`;
  expect(toBrackets(fromBrackets(text)) === text).toBe(true);
});

test.each([
  ['', 'empty'],
  ['(S (NP a', 'missing 2 closing brackets'],
  ['(S a))', 'outside'],
  ['(S a) (S b)', 'outside'],
  ['word', 'outside'],
])('"%s" is not one tree', (text, message) => {
  expect(() => fromBrackets(text)).toThrow(message);
});

test('words stay text in LaTeX', () => {
  expect(toForest(fromBrackets('(S (PRP$ a_b) (, ,) (X \\input{x}%) (Y ]=--~))'))).toBe(
    '\\begin{forest}\n' +
      '[{S} [{PRP\\$} [{a\\_b}]] [{,} [{,}]] [{X} [{\\textbackslash{}input\\{x\\}\\%}]] [{Y} [{]=-{}-\\textasciitilde{}}]]]\n' +
      '\\end{forest}\n',
  );
});
