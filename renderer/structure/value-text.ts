import type { Structure } from '../../core/features/structure.ts';
import { termText } from '../../core/features/terms.ts';

const SIGNS: readonly [RegExp, string][] = [
  [/\\/g, 'λ'],
  [/(?<![\p{L}\p{N}_])all (?=[^.()]+\.)/gu, '∀'],
  [/(?<![\p{L}\p{N}_])exists (?=[^.()]+\.)/gu, '∃'],
  [/ <-> /g, ' ↔ '],
  [/ -> /g, ' → '],
  [/ & /g, ' ∧ '],
  [/ \| /g, ' ∨ '],
  [/(?<![\p{L}\p{N}_])-/gu, '¬'],
];

/** A formula in NLTK's spelling, in the signs of logic. */
export function logicSigns(formula: string): string {
  return SIGNS.reduce((text, [pattern, sign]) => text.replace(pattern, sign), formula);
}

function semanticForm(value: string): string {
  return `‘${value
    .replace(/^'(.*)'$/s, '$1')
    .replace(/<(.*)>/s, '⟨$1⟩')
    .replace(/,(?! )/g, ', ')}’`;
}

/** The root as a paper prints it. Null for what stands in brackets or braces. */
export function valueText(structure: Structure): string | null {
  const node = structure.nodes[structure.root];
  switch (node.kind) {
    case 'atom':
      if (node.unique) return semanticForm(node.value);
      return node.value === '-' ? '−' : node.value.trim() === '' ? `“${node.value}”` : node.value;
    case 'choice':
      return node.negated ? node.values.map((value) => `¬${value}`).join(' ∧ ') : node.values.join(' ∨ ');
    case 'term':
      return node.term.kind === 'lambda' ? logicSigns(termText(structure)) : termText(structure) || '()';
    case 'complex':
      return node.arcs.length > 0 ? null : node.type === '-' ? '−' : (node.type ?? null);
    default:
      return null;
  }
}

/** Lines of about `width` characters, broken after spaces where there are any. What passes `most` lines is cut. */
export function wrapped(text: string, width: number, most: number): string[] {
  const line = new RegExp(`.{1,${width}}(?:\\s+|$)|.{${width}}\\p{M}*`, 'gsu');
  const lines = (text.slice(0, 2 * width * (most + 1)).match(line) ?? ['']).map((each) => each.trimEnd());
  return lines.length > most ? [...lines.slice(0, most - 1), `${lines[most - 1]} …`] : lines;
}
