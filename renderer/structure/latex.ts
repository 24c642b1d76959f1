import { latexText, withNeeds } from '../export/latex-text.ts';
import { DIFFERENCE_LIST } from './lists.ts';
import type { Entry, Matrix } from './matrix.ts';

/** The usual way to ask for space after a row gives none after a tall one, and brackets would touch. */
const AFTER_MATRIX = ' \\\\ \\noalign{\\vskip 2pt}';

function words(command: string, text: string): string {
  return `\\${command}{${latexText(text)}}`;
}

/** What opens and closes its rows. */
function fencesOf({ form, type }: Entry): [string, string] {
  if (form !== 'angles') return form === 'braces' ? ['\\left\\{', '\\right\\}'] : ['\\left[', '\\right]'];
  const bang = type === DIFFERENCE_LIST ? '!' : '';
  return [`\\left\\langle${bang}`, `${bang}\\right\\rangle`];
}

function bodyOf(entry: Entry): string {
  const { form, text, type, folded } = entry;
  if (form === 'reference') return '';
  if (form === 'text' || form === 'category') return words(form === 'text' ? 'textit' : 'textbf', text);
  const inside = folded ? '\\,\\ldots\\,' : '\\;';
  if (type) return fencesOf(entry).join(form === 'angles' ? inside : `${words('textit', type)}${inside}`);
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
      lines.push(`${indent()}\\end{array}${fencesOf(entry)[1]}${isLast(entry) ? '' : AFTER_MATRIX}`);
    }
  }
  for (const entry of matrix) {
    closeTo(entry.depth);
    const { label, tag, form, type, note, children } = entry;
    const inList = entry.parent !== null && matrix[entry.parent].form === 'angles';
    const named = entry.feature !== null && form !== 'category' && !inList;
    const feature = named ? `${words('textsc', label)} & ` : inList && label ? '\\mid ' : '';
    const head = `${indent()}${feature}${tag === null ? '' : `\\fbox{\\scriptsize ${tag}}\\,`}`;
    if (children.length > 0) {
      lines.push(`${head}${fencesOf(entry)[0]}\\begin{array}{@{}${form === 'brackets' ? 'll' : 'l'}@{}}`);
      open.push(entry);
      if (type && form === 'brackets')
        lines.push(`${indent()}\\multicolumn{2}{@{}l@{}}{${words('textit', type)}}${rowEnd()}`);
      continue;
    }
    const value = `{${bodyOf(entry)}}${note && !type ? `\\;\\mbox{\\scriptsize ${latexText(note)}}` : ''}`;
    const cell = form === 'category' ? `\\multicolumn{2}{@{}l@{}}{${value}}` : value;
    lines.push(`${head}${cell}${isLast(entry) ? '' : rowEnd()}`);
  }
  closeTo(0);
  return withNeeds(`{\\setlength{\\fboxsep}{1.5pt}%\n$${lines.join('\n')}$}\n`);
}
