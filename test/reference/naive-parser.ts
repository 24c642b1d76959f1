/** Builds every tree of a unification grammar bottom-up, each with its whole structure. Nothing is packed, cut or predicted. */
import { append, canonical, equate, nodeAt } from './naive-unifier.ts';

const MOST_EDGES = 400;
const MOST_HEIGHT = 12;

/** Its table's root lists all the tree's rule instances in preorder, under `0`, `1`, …. */
function instance(rule) {
  const nodes = [];
  const top = append(nodes, rule.structure);
  return { nodes, root: nodes.push({ kind: 'complex', arcs: [['0', top]] }) - 1 };
}

function withDaughter(whole, place, daughter) {
  const table = [];
  const [upper, lower] = [append(table, whole), append(table, daughter)];
  const arcs = [...table[upper].arcs, ...table[lower].arcs].map(([, node], at) => [String(at), node]);
  const pair = [nodeAt(table, upper, ['0', String(place)]), nodeAt(table, lower, ['0', '0'])];
  return equate(table, table.push({ kind: 'complex', arcs }) - 1, [pair]);
}

/** Without probabilities, two rules that come out the same over the same daughters give one parse. */
function areTwins(a, b) {
  const sameDaughters =
    a.children.length === b.children.length && a.children.every((child, at) => child === b.children[at]);
  const isPhrase = a.children.some((child) => typeof child !== 'string');
  return (
    a.rule.probability === null &&
    isPhrase &&
    a.start === b.start &&
    sameDaughters &&
    canonical(a.whole) === canonical(b.whole)
  );
}

/** Null when there are too many to build, as under a rule that loops. */
function allEdges({ rules }, tokens) {
  const edges = [];
  for (let at = 0; at <= tokens.length; at++) {
    for (const rule of rules) {
      const logProb = Math.log(rule.probability ?? 1);
      edges.push({ rule, start: at, end: at, children: [], whole: instance(rule), logProb, height: 0 });
    }
  }
  const repeats = new Set();
  const most = edges.length + MOST_EDGES;
  const isDone = ({ rule, children }) => children.length === rule.rhs.length;
  const extend = (edge, daughter) => {
    if (edge.rule.rhs[edge.children.length] !== null || !isDone(daughter) || edge.end !== daughter.start)
      return;
    const whole = withDaughter(edge.whole, edge.children.length + 1, daughter.whole);
    const logProb = edge.logProb + daughter.logProb;
    const height = Math.max(edge.height, daughter.height + 1);
    if (whole)
      edges.push({
        ...edge,
        end: daughter.end,
        children: [...edge.children, daughter],
        whole,
        logProb,
        height,
      });
  };
  for (const [index, edge] of edges.entries()) {
    if (edges.length > most || edge.height > MOST_HEIGHT) return null;
    const word = edge.rule.rhs[edge.children.length]?.word;
    if (word !== undefined && word === tokens[edge.end])
      edges.push({ ...edge, end: edge.end + 1, children: [...edge.children, word] });
    if (isDone(edge) && edges.slice(0, index).some((earlier) => isDone(earlier) && areTwins(earlier, edge))) {
      repeats.add(edge);
      continue;
    }
    for (const earlier of edges.slice(0, index).filter((other) => !repeats.has(other))) {
      extend(edge, earlier);
      extend(earlier, edge);
    }
  }
  return edges.filter((edge) => isDone(edge) && !repeats.has(edge));
}

/** A parse in a form that can be compared: its tree, and the structures of all its nodes with what they share. */
export function summary({ tree, structures: { nodes, roots }, logProb = 0 }) {
  const top = { kind: 'complex', arcs: roots.map((root, at) => [String(at), root]) };
  return `${tree} ${Math.abs(logProb).toFixed(6)} ${canonical({ nodes: [...nodes, top], root: nodes.length })}`;
}

function asParse({ start, conventions }, edge) {
  const table = [];
  const top = append(table, edge.whole);
  const whole = equate(table, top, [[nodeAt(table, top, ['0', '0']), append(table, start)]]);
  if (!whole || whole.nodes.some(({ demand }) => demand === 'required')) return [];
  const nodes = whole.nodes.map((node) =>
    node.arcs ? { ...node, arcs: node.arcs.filter(([, child]) => !whole.nodes[child].demand) } : node,
  );
  const roots = nodes[0].arcs.map(([, node]) => nodeAt(nodes, node, ['0']));
  let next = 0;
  const brackets = (child) => {
    if (typeof child === 'string') return child;
    const label = nodes[nodeAt(nodes, roots[next++], [conventions.category])].value ?? 'X';
    return `(${[label, ...child.children.map(brackets)].join(' ')})`;
  };
  return [{ tree: brackets(edge), structures: { nodes, roots }, logProb: edge.logProb }];
}

/** Null when there are too many trees to build. */
export function naiveParses(grammar, tokens) {
  const spanning = allEdges(grammar, tokens)?.filter(
    ({ start, end }) => start === 0 && end === tokens.length,
  );
  return spanning?.flatMap((edge) => asParse(grammar, edge)) ?? null;
}

/** The parses of every path through a lattice without cycles. */
export function naiveLatticeParses(grammar, { arcs, finals }) {
  const paths = [{ state: 0, tokens: [], weight: 0 }];
  const parses = [];
  for (const { state, tokens, weight } of paths) {
    for (const { to, word, logProb } of arcs.filter(({ from }) => from === state))
      paths.push({ state: to, tokens: [...tokens, word], weight: weight + logProb });
    const final = finals.find((one) => one.state === state);
    const found = final ? naiveParses(grammar, tokens) : [];
    if (!found) return null;
    parses.push(...found.map((parse) => ({ ...parse, logProb: parse.logProb + weight + final.logProb })));
  }
  return parses;
}
