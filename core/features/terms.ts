import { structureText } from './structure-text.ts';
import type { Structure } from './structure.ts';
import { concatenated, ENDLESS, lambdaText, VariableNames } from './terms-evaluation.ts';

/**
 * The root's value as NLTK prints a SEM: a lambda term β-reduced, a concatenation joined by spaces, an atom as it
 * is. With `canonical`, two terms that differ only in the names of bound variables have the same text.
 */
export function termText({ nodes, root }: Structure, { canonical = false } = {}): string {
  const variables = new VariableNames();
  const itemText = (index: number): string => {
    const node = nodes[index];
    if (node.kind === 'atom') return node.value;
    if (node.kind === 'term') return lambdaText(nodes, index, variables, canonical);
    if (node.kind === 'complex' && node.arcs.length === 0) return variables.of(index);
    return structureText({ nodes, root: index });
  };
  const texts = concatenated(nodes, root)?.map(itemText) ?? [ENDLESS];
  return texts.filter((text) => text !== '').join(' ');
}
