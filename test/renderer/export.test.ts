import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { CSV_BOM, csvLine } from '../../main/output/csv.ts';
import { csvOf } from '../../renderer/export/csv.ts';
import { latexText, withNeeds } from '../../renderer/export/latex-text.ts';
import { forestLatex } from '../../renderer/tree/latex.ts';
import { outlineOf } from '../../renderer/tree/outline.ts';

test('the window writes CSV as the command line does', () => {
  const text = fc.string({ unit: fc.constantFrom(...'-1e.=+@\' ",;\n→'), maxLength: 5 });
  const cell = fc.oneof(text, fc.integer(), fc.constant(null));
  fc.assert(
    fc.property(cell, cell, (a, b) => {
      const expected = CSV_BOM + csvLine(['a', 'b']) + csvLine([a, b]);
      expect(csvOf(['a', 'b'], [{ b, a }])).toBe(expected);
    }),
    { numRuns: 2000 },
  );
});

test('signs that pdfLaTeX lacks in text are set as mathematics, but a Greek word is left whole', () => {
  expect(latexText('β-cat 5′ −2 λόγος')).toBe("$\\beta$-cat 5$'$ $-$2 λόγος");
  expect(latexText('"50%"')).not.toContain('textquotedbl');
  expect(latexText('e\u0301\u2009x')).toBe('é x');
});

test('LaTeX says which encoding or engine its letters need', () => {
  expect(withNeeds('café Łódź')).toBe('café Łódź');
  expect(withNeeds('Þór')).toMatch(/^%.*\[T1\]\{fontenc\}\nÞór$/);
  expect(withNeeds('Þór 樋口')).toMatch(/^%.*LuaLaTeX.*樋 口\nÞór 樋口$/);
});

test('a tree in LaTeX keeps its folds, probabilities and arcs', () => {
  const outline = outlineOf(fromBrackets('(S (NP (D a) (N ,)) (V x=]))'));
  const lines = forestLatex(outline, {
    collapsed: new Set([1]),
    constituents: [{ label: 'NP', start: 0, end: 2, posterior: 0.5 }],
    governors: [2, 3, 0],
  }).split('\n');
  expect(lines.slice(2)).toEqual([
    '[{S}',
    expect.stringMatching(
      /^ {2}\[\{NP\\textsubscript\{50\\%\}\} \[\{a ,\}, name=w1, edge path=.*cycle;\}\]\]$/,
    ),
    '  [{V} [{x=]}, name=w3]]]',
    expect.stringMatching(/^\\draw.*w3\.base.*w1\.base\);$/),
    '\\end{forest}',
    '',
  ]);
});
