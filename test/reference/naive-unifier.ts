/** Unification and subsumption straight from their definitions, over plain structures. It shares no code with core. */

const isVariable = (node) => node.kind === 'complex' && node.arcs.length === 0;
const isAtomic = (node) => node.kind === 'atom' || node.kind === 'choice';
const isPlainAtom = (node) => node.kind === 'atom' && !node.unique && !node.demand;
const identityOf = (nodes, node) => (isPlainAtom(nodes[node]) ? nodes[node].value : node);
const listed = (node) => (node.kind === 'atom' ? [node.value] : node.values);
const allows = (node, atom) => listed(node).includes(atom) !== Boolean(node.negated);

function renumbered(node, number) {
  if (node.kind === 'complex')
    return { ...node, arcs: node.arcs.map(([name, child]) => [name, number(child)]) };
  return node.kind === 'set' ? { ...node, members: node.members.map(number) } : node;
}

/** Appends a copy of a structure to a table, and gives its root. */
export function append(table, { nodes, root }) {
  const offset = table.length;
  for (const node of nodes) table.push(renumbered(node, (child) => child + offset));
  return root + offset;
}

export function nodeAt(nodes, from, path) {
  return path.reduce((node, feature) => nodes[node].arcs.find(([name]) => name === feature)[1], from);
}

function meetAtoms(a, b) {
  if (a.unique && b.unique) return null;
  const mentioned = [...new Set([...listed(a), ...listed(b)])];
  if (a.negated && b.negated) return { kind: 'choice', values: mentioned, negated: true };
  const values = mentioned.filter((atom) => allows(a, atom) && allows(b, atom));
  if (values.length === 1) return { kind: 'atom', value: values[0], unique: a.unique ?? b.unique };
  return values.length === 0 ? null : { kind: 'choice', values, negated: false };
}

function meetValues(a, b, pending) {
  if (isVariable(a)) return b;
  if (isVariable(b)) return a;
  if (isAtomic(a) && isAtomic(b)) return meetAtoms(a, b);
  if (a.negated || b.negated) return a.negated ? b : a;
  // What must not be below a node is not below a value without features.
  const isMoot = (node) => node.kind === 'complex' && node.demand && node.demand !== 'required';
  if (a.kind !== b.kind) return isMoot(a) ? b : isMoot(b) ? a : null;
  if (a.kind === 'set') return { kind: 'set', members: [...a.members, ...b.members] };
  const arcs = new Map(a.arcs);
  for (const [name, child] of b.arcs) {
    if (arcs.has(name)) pending.push([arcs.get(name), child]);
    else arcs.set(name, child);
  }
  return { kind: 'complex', arcs: [...arcs] };
}

/** Undefined once something defines the node, and null for a contradiction. */
function meetDemands(...demands) {
  const has = (demand) => demands.includes(demand);
  if (has('forbidden')) return has(undefined) || has('required') ? null : 'forbidden';
  if (has(undefined)) return undefined;
  return has('required') ? 'required' : 'allowed';
}

/** What lies below `root` once these pairs of nodes are one, by union-find. Null if they cannot be. */
export function equate(table, root, pairs) {
  const nodes = [...table];
  const leaders = nodes.map((_, index) => index);
  const find = (node) => (leaders[node] === node ? node : find(leaders[node]));
  const pending = [...pairs];
  while (pending.length > 0) {
    const [a, b] = pending.pop().map(find);
    if (a === b) continue;
    const value = meetValues(nodes[a], nodes[b], pending);
    const demand = meetDemands(nodes[a].demand, nodes[b].demand);
    if (value === null || demand === null) return null;
    const merged = nodes.push({ ...value, demand }) - 1;
    leaders.push(merged);
    for (const node of [a, b]) leaders[node] = merged;
  }
  const order = [find(root)];
  const number = (node) =>
    order.includes(find(node)) ? order.indexOf(find(node)) : order.push(find(node)) - 1;
  const kept = [];
  for (const node of order) kept.push(renumbered(nodes[node], number));
  return { nodes: kept, root: 0 };
}

export function naiveUnify(a, b) {
  const table = [];
  const roots = [append(table, a), append(table, b)];
  return equate(table, roots[0], [roots]);
}

/** A text that equal structures share, however their tables are laid out. A set's members are sorted by their texts. */
export function canonical({ nodes, root }, outer = []) {
  const order = [...outer];
  const refer = (node) => {
    if (isPlainAtom(nodes[node])) return nodes[node].value;
    return `#${order.includes(node) ? order.indexOf(node) : order.push(node) - 1}`;
  };
  const top = refer(root);
  const arcs = [];
  for (let at = outer.length; at < order.length; at++)
    arcs[at] = (nodes[order[at]].arcs ?? []).toSorted().map(([name, child]) => `${name}=${refer(child)}`);
  const lines = order.slice(outer.length).map((index, at) => {
    const { kind, members, demand, unique, negated } = nodes[index];
    const parts =
      kind === 'set'
        ? [...new Map(members.map((member) => [identityOf(nodes, member), member])).values()]
            .map((member) => canonical({ nodes, root: member }, order))
            .sort()
        : kind === 'complex'
          ? arcs[outer.length + at]
          : listed(nodes[index]).toSorted();
    return `#${outer.length + at}:${demand ?? ''}${unique ? '!' : ''}${negated ? '~' : ''}${kind}(${parts.join(' ')})`;
  });
  return [top, ...lines].join(' ');
}

function valueSubsumes(general, specific) {
  if (general.kind === 'complex') return isVariable(general) || specific.kind === 'complex';
  if (!isAtomic(specific)) return Boolean(general.negated) && !isVariable(specific);
  if (specific.negated)
    return Boolean(general.negated) && general.values.every((atom) => !allows(specific, atom));
  return listed(specific).every((atom) => allows(general, atom));
}

/** Whether a mapping of nodes keeps the root, the arcs and the values. For structures without sets or demands. */
export function naiveSubsumes(general, specific) {
  const image = new Map();
  const identity = (node) => identityOf(specific.nodes, node);
  const maps = (from, to) => {
    if (image.has(from)) return image.get(from) === identity(to);
    image.set(from, identity(to));
    if (!valueSubsumes(general.nodes[from], specific.nodes[to])) return false;
    const arcs = new Map(specific.nodes[to].arcs);
    return (general.nodes[from].arcs ?? []).every(
      ([name, child]) => arcs.has(name) && maps(child, arcs.get(name)),
    );
  };
  return maps(general.root, specific.root);
}
