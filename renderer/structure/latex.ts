import { escapeLatex } from '../../core/tree/latex.ts';
import type { Entry, Matrix } from './matrix.ts';

const MATH = new Map([
  ['λ', '\\lambda'],
  ['∀', '\\forall'],
  ['∃', '\\exists'],
  ['∧', '\\wedge'],
  ['∨', '\\vee'],
  ['¬', '\\neg'],
  ['→', '\\rightarrow'],
  ['↔', '\\leftrightarrow'],
  ['↑', '\\uparrow'],
  ['↓', '\\downarrow'],
  ['⟨', '\\langle'],
  ['⟩', '\\rangle'],
  ['−', '-'],
]);
/** A sign, unless it is a letter of a Greek word. */
const SIGN = /[∀∃∧∨¬→↔↑↓⟨⟩−]|(?<!\p{sc=Greek})λ(?!\p{sc=Greek})/gu;

function words(command: string, text: string): string {
  return `\\${command}{${escapeLatex(text).replace(SIGN, (sign) => `$${MATH.get(sign) ?? ''}$`)}}`;
}

function bodyOf({ form, text, folded }: Entry): string {
  if (form === 'reference') return '';
  if (form === 'text' || form === 'category') return words(form === 'text' ? 'textit' : 'textbf', text);
  const inside = folded ? '\\,\\ldots\\,' : '\\;';
  return form === 'braces' ? `\\{${inside}\\}` : `[${inside}]`;
}

/** A formula of nested arrays, which needs no package. What is folded is written as dots. */
export function toLatex(matrix: Matrix): string {
  const lines: string[] = [];
  const open: Entry[] = [];
  const indent = (): string => '  '.repeat(Math.min(open.length, 20));
  const rowEnd = (): string => (open.length > 0 ? ' \\\\[2pt]' : '');
  const isLast = ({ id, parent }: Entry): boolean => parent === null || matrix[parent].children.at(-1) === id;
  function closeTo(depth: number): void {
    for (const entry of open.slice(depth).reverse()) {
      open.pop();
      const fence = entry.form === 'braces' ? '\\}' : ']';
      lines.push(`${indent()}\\end{array}\\right${fence}${isLast(entry) ? '' : rowEnd()}`);
    }
  }
  for (const entry of matrix) {
    closeTo(entry.depth);
    const { label, tag, form, note, children } = entry;
    const feature = entry.feature !== null && form !== 'category' ? `${words('textsc', label)} & ` : '';
    const head = `${indent()}${feature}${tag === null ? '' : `\\fbox{\\scriptsize ${tag}}\\,`}`;
    if (children.length > 0) {
      lines.push(
        `${head}\\left${form === 'braces' ? '\\{' : '['}\\begin{array}{@{}${form === 'braces' ? 'l' : 'll'}@{}}`,
      );
      open.push(entry);
      continue;
    }
    const value = `{${bodyOf(entry)}}${note ? `\\;\\mbox{\\scriptsize ${note}}` : ''}`;
    const cell = form === 'category' ? `\\multicolumn{2}{@{}l@{}}{${value}}` : value;
    lines.push(`${head}${cell}${isLast(entry) ? '' : rowEnd()}`);
  }
  closeTo(0);
  return `{\\setlength{\\fboxsep}{1.5pt}%\n$${lines.join('\n')}$}\n`;
}
