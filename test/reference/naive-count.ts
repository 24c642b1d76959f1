import { append, equate, naiveUnify, nodeAt } from './naive-unifier.ts';

function atomsAt(nodes, node) {
  return new Map(
    (nodes[node].arcs ?? []).flatMap(([name, child]) =>
      nodes[child].kind === 'atom' ? [[name, nodes[child].value]] : [],
    ),
  );
}

const agree = (a, b) => a.entries().every(([name, value]) => (b.get(name) ?? value) === value);

/**
 * Counts parses with one edge for every subtree: nothing is packed, cut or predicted, and the unifier is the naive one.
 * Unlike `naiveParses` it keeps only mothers, which lets it take a large grammar. It knows nothing of demands.
 */
export function naiveCount({ rules, start, conventions }, tokens) {
  const waiting = Array.from({ length: tokens.length + 1 }, () => new Map());
  const found = Array.from({ length: tokens.length + 1 }, () => new Map());
  const listOf = (index, atoms) => {
    const category = atoms.get(conventions.category);
    return index.get(category) ?? index.set(category, []).get(category);
  };
  const agenda = waiting.flatMap((_, at) =>
    rules.map(({ rhs, structure }) => ({ rhs, structure, dot: 0, from: at, to: at })),
  );
  const extend = (item, daughter) => {
    if (!agree(item.atoms, daughter.atoms)) return;
    const table = [];
    const root = append(table, item.structure);
    const structure = equate(table, root, [
      [nodeAt(table, root, [String(item.dot + 1)]), append(table, daughter.mother)],
    ]);
    if (structure)
      agenda.push({ rhs: item.rhs, structure, dot: item.dot + 1, from: item.from, to: daughter.to });
  };
  let count = 0;
  for (let edge = agenda.pop(); edge; edge = agenda.pop()) {
    const { rhs, dot, from, to, structure } = edge;
    if (rhs[dot]) {
      if (rhs[dot].word === tokens[to]) agenda.push({ ...edge, dot: dot + 1, to: to + 1 });
      continue;
    }
    const node = nodeAt(structure.nodes, structure.root, [dot < rhs.length ? String(dot + 1) : '0']);
    const atoms = atomsAt(structure.nodes, node);
    if (dot < rhs.length) {
      const item = { ...edge, atoms };
      listOf(waiting[to], atoms).push(item);
      for (const daughter of listOf(found[to], atoms)) extend(item, daughter);
      continue;
    }
    const mother = equate([...structure.nodes], node, []);
    const daughter = { mother, atoms, to };
    if (from === 0 && to === tokens.length && naiveUnify(mother, start)) count++;
    listOf(found[from], atoms).push(daughter);
    for (const item of listOf(waiting[from], atoms)) extend(item, daughter);
  }
  return count;
}
