import { escapeLatex } from '../../core/tree/latex.ts';

const names = (characters: string, commands: string): [string, string][] =>
  commands.split(' ').map((command, at) => [characters[at], `\\${command}`]);

/** What pdfLaTeX has in mathematics only. */
const MATH = new Map([
  ...names(
    '∀∃∧∨¬→←↔⇒↑↓',
    'forall exists wedge vee neg rightarrow leftarrow leftrightarrow Rightarrow uparrow downarrow',
  ),
  ...names('⟨⟩∈∅∞∼≈≠≤≥⊔⊤⊥', 'langle rangle in emptyset infty sim approx neq leq geq sqcup top bot'),
  ...names('αβγδεζηθικλμ', 'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu'),
  ...names('νξπρστυφχψω', 'nu xi pi rho sigma tau upsilon phi chi psi omega'),
  ...names('ΓΔΘΛΞΠΣΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega'),
  ['−', '-'],
  ['′', "'"],
  ['″', "''"],
]);

/** A Greek letter is a sign only where it is no part of a Greek word. */
const SIGN = /\p{sc=Greek}+|\P{ASCII}/gu;
/** LaTeX's default encoding has no straight double quote, but its typewriter font has. */
const QUOTE = '{\\upshape\\ttfamily\\char34}';
const NEEDS_T1 = /[ÐðÞþĄąĘęĮįŲųĐđŊŋ«»‹›‚„]/u;
const BEYOND_PDFLATEX = /[^\p{ASCII}¡-ž‘’‚“”„–—…‹›•†‡€™]|[ĦħĸĿŀŉŦŧ]/gu;
const MOST_NAMED = 8;

/** Text that LaTeX prints as it is, with no package wherever that can be done. */
export function latexText(text: string): string {
  return escapeLatex(text.normalize().replace(/\p{Zs}/gu, ' '))
    .replaceAll('\\textquotedbl{}', QUOTE)
    .replace(SIGN, (sign) => (MATH.has(sign) ? `$${MATH.get(sign)}$` : sign));
}

/** Puts comments before the code that say what a document needs for it. */
export function withNeeds(latex: string, packages: readonly string[] = []): string {
  const needs = packages.map((name) => `% Needs \\usepackage{${name}}\n`);
  const foreign = [...new Set(latex.match(BEYOND_PDFLATEX))].slice(0, MOST_NAMED);
  if (foreign.length > 0)
    needs.push(`% Needs LuaLaTeX or XeLaTeX, and a font that has ${foreign.join(' ')}\n`);
  else if (NEEDS_T1.test(latex)) needs.push('% With pdfLaTeX, needs \\usepackage[T1]{fontenc}\n');
  return needs.join('') + latex;
}
