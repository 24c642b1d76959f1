import { append, equate, naiveUnify, nodeAt } from './naive-unifier.ts';

/** The atoms right below a node, and one level further. */
function atomsAt(nodes, node, prefix = '') {
  return (nodes[node].arcs ?? []).flatMap(([name, child]) => {
    if (nodes[child].kind === 'atom') return [[prefix + name, nodes[child].value]];
    return prefix ? [] : atomsAt(nodes, child, `${name} `);
  });
}

const agree = (pairs, atoms) => pairs.every(([name, value]) => (atoms.get(name) ?? value) === value);

/** The rule's mother once it has all these daughters, or null. */
function motherOf({ structure }, daughters) {
  const table = [];
  const root = append(table, structure);
  const pairs = daughters.flatMap((daughter, at) =>
    daughter ? [[nodeAt(table, root, [String(at + 1)]), append(table, daughter)]] : [],
  );
  return equate(table, nodeAt(table, root, ['0']), pairs);
}

/**
 * Counts parses with one edge for every subtree: nothing is packed, cut or predicted, and the unifier is the naive one.
 * Unlike `naiveParses` it keeps only mothers, and compares atoms before it unifies, which lets it take a large
 * grammar. It needs a category on every constituent, and knows nothing of demands.
 */
export function naiveCount({ rules, start, conventions }, tokens) {
  const positions = Array.from({ length: tokens.length + 1 }, () => ({ waiting: {}, found: {} }));
  const wanted = new Map(
    rules.map((rule) => {
      const { nodes, root } = rule.structure;
      return [
        rule,
        rule.rhs.map((word, at) => word ?? atomsAt(nodes, nodeAt(nodes, root, [String(at + 1)]))),
      ];
    }),
  );
  const agenda = positions.flatMap((_, at) =>
    rules.map((rule) => ({ rule, daughters: [], chain: [], from: at, to: at })),
  );
  const extend = (item, { mother, atoms, to, chain: below }) => {
    if (!agree(wanted.get(item.rule)[item.daughters.length], atoms)) return;
    // The rules above each other over this span. None may come twice, or a loop would never end.
    const chain = [...(to === item.to ? item.chain : []), ...(item.from === item.to ? below : [])];
    agenda.push({ ...item, daughters: [...item.daughters, mother], chain, to });
  };
  let count = 0;
  for (let item = agenda.pop(); item; item = agenda.pop()) {
    const { rule, daughters, from, to } = item;
    const next = wanted.get(rule)[daughters.length];
    if (Array.isArray(next)) {
      const [, category] = next.find(([name]) => name === conventions.category);
      (positions[to].waiting[category] ??= []).push(item);
      for (const daughter of positions[to].found[category] ?? []) extend(item, daughter);
    } else if (next) {
      if (next.word === tokens[to])
        agenda.push({ ...item, daughters: [...daughters, null], chain: [], to: to + 1 });
    } else {
      const mother = !item.chain.includes(rule) && motherOf(rule, daughters);
      if (!mother) continue;
      if (from === 0 && to === tokens.length && naiveUnify(mother, start)) count++;
      const daughter = {
        mother,
        atoms: new Map(atomsAt(mother.nodes, mother.root)),
        to,
        chain: [...item.chain, rule],
      };
      const category = daughter.atoms.get(conventions.category);
      (positions[from].found[category] ??= []).push(daughter);
      for (const waiter of positions[from].waiting[category] ?? []) extend(waiter, daughter);
    }
  }
  return count;
}
