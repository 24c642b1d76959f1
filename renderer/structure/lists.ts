import { childrenOf, follow, type Structure, type StructureNode } from '../../core/features/structure.ts';

/** In place of a type, on a node whose arcs lead straight to a list's members. Each arc is named by its whole path. */
export const LIST = '⟨ ⟩';
export const DIFFERENCE_LIST = '⟨! !⟩';

const WRAPPER_FEATURES = ['LIST', 'LAST', 'APPEND'];

export function typeOf(node: StructureNode): string | undefined {
  return node.kind === 'complex' ? node.type : undefined;
}

export const isTyped = ({ nodes, root }: Structure): boolean => typeOf(nodes[root]) !== undefined;
export const isList = (node: StructureNode): boolean =>
  typeOf(node) === LIST || typeOf(node) === DIFFERENCE_LIST;

/** The node as a list, if it is a list, a difference list or an append-list whose members are known. */
function asList(nodes: readonly StructureNode[], root: number): StructureNode | undefined {
  const at = (node: number, feature: string): number | undefined => follow({ nodes, root: node }, [feature]);
  const [own, wrapped, last] = [nodes[root], at(root, 'LIST'), at(root, 'LAST')];
  if (own.kind !== 'complex' || own.type === undefined) return undefined;
  if (wrapped !== undefined && own.arcs.some(([name]) => !WRAPPER_FEATURES.includes(name))) return undefined;
  const arcs: [string, number][] = [];
  const passed = new Set<number>();
  let [cell, way] = wrapped === undefined ? [root, ''] : [wrapped, 'LIST.'];
  while (cell !== last) {
    const [first, rest] = [at(cell, 'FIRST'), at(cell, 'REST')];
    if (first === undefined || rest === undefined) break;
    if (passed.has(cell)) return undefined;
    passed.add(cell);
    arcs.push([`${way}FIRST`, first]);
    [cell, way] = [rest, `${way}REST.`];
  }
  if (last !== undefined && cell !== last) return undefined;
  const end = nodes[cell];
  if (cell !== last && !(end.kind === 'complex' && end.endsList)) {
    if (arcs.length === 0) return undefined;
    arcs.push([way.slice(0, -1), cell]);
  }
  const members = arcs.map(([, member]) => typeOf(nodes[member]) ?? '');
  if (members.length > 0 && members.every((type) => type.startsWith('"')))
    return {
      kind: 'complex',
      type: (cell === last ? DIFFERENCE_LIST : LIST).replace(' ', ` ${members.join(', ')} `),
      arcs: [],
    };
  return { kind: 'complex', type: cell === last ? DIFFERENCE_LIST : LIST, arcs };
}

/**
 * A typed structure with its lists abbreviated, as papers print them. Nodes keep their indices.
 * Lists that `path` passes through stay as they are, so that it can be read off feature by feature.
 */
export function withLists(structure: Structure, path: readonly string[] = []): Structure {
  if (!isTyped(structure)) return structure;
  const kept = new Set(path.map((_, length) => follow(structure, path.slice(0, length))));
  const nodes = [...structure.nodes];
  const reached = new Set([structure.root]);
  for (const node of reached) {
    if (!kept.has(node)) nodes[node] = asList(structure.nodes, node) ?? nodes[node];
    for (const child of childrenOf(nodes[node])) reached.add(child);
  }
  return { nodes, root: structure.root };
}
