import type { Node, Vocabulary } from '../features/node.ts';
import { toTable } from '../features/convert.ts';
import { follow, type StructureNode } from '../features/structure.ts';
import type { Conventions } from './unification-grammar.ts';

/**
 * Constituents as users see them, in one table: their content only, without default values, and unless
 * `withDemands` without what only a constraining equation mentions.
 */
export function present(
  constituents: readonly Node[],
  vocabulary: Vocabulary,
  { content = [], defaults = {} }: Conventions,
  withDemands = false,
): { nodes: StructureNode[]; roots: number[] } {
  const table = toTable(constituents, vocabulary);
  const isShown = ([feature, child]: readonly [string, number]): boolean => {
    const value = table.nodes[child];
    if (value.demand) return withDemands;
    return !(value.kind === 'atom' && Object.hasOwn(defaults, feature) && defaults[feature] === value.value);
  };
  const nodes = table.nodes.map((node) =>
    node.kind === 'complex' ? { ...node, arcs: node.arcs.filter(isShown) } : node,
  );
  const roots = table.roots.map(
    (root) => follow({ nodes, root }, content) ?? nodes.push({ kind: 'complex', arcs: [] }) - 1,
  );
  return { nodes, roots };
}
