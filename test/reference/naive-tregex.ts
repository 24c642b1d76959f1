/** Tregex's relations as their definitions, tried on every pair of nodes, with every way of matching listed. */
import { lexicalize } from '../../core/tree/heads.ts';

/** Nodes in preorder. A word's `place` is its position in the sentence. */
function nodesOf(tree, heads) {
  const nodes = [];
  let words = 0;
  function add(source, headed, parent, position) {
    const node = { index: nodes.length, label: source.label ?? source, parent, children: [] };
    nodes.push(node);
    if (typeof source === 'string') node.place = position ?? words++;
    else
      node.children = source.children.map((child, at) =>
        add(child, headed.children[at], node, source.position),
      );
    node.head = node.children[headed.headChild];
    node.leaves = node.children.length === 0 ? [node] : node.children.flatMap(({ leaves }) => leaves);
    node.leaves.sort((a, b) => a.place - b.place);
    return node;
  }
  add(tree, lexicalize(tree, heads));
  return nodes;
}

const flip = (holds) => (a, b) => holds(b, a);
const nth = (list, index) => list.at(index > 0 ? index - 1 : index);
const gap = (a, b) => b.leaves[0].place - a.leaves.at(-1).place;
const child = (a, b) => b.parent === a;
const sister = (a, b) => a !== b && a.parent === b.parent;
const apart = (a, b) => a.parent.children.indexOf(b) - a.parent.children.indexOf(a);
const only = (a, b) => child(a, b) && a.children.length === 1;
const head = (a, b) => a.head === b;
const next = (a, b) => gap(a, b) === 1;

function relationsOn(nodes) {
  const chain = (step, passes = () => true) =>
    function holds(a, b) {
      return step(a, b) || nodes.some((between) => step(a, between) && passes(between) && holds(between, b));
    };
  const pairs = [
    ['<', '>', child],
    ['<<', '>>', chain(child)],
    ['<<,', '>>,', chain((a, b) => a.children[0] === b)],
    ['<<-', '>>-', chain((a, b) => a.children.at(-1) === b)],
    ['<:', '>:', only],
    ['<<:', '>>:', chain(only)],
    ['<#', '>#', head],
    ['<<#', '>>#', chain(head)],
    ['<<<', '>>>', (a, b) => a !== b && a.leaves.includes(b)],
    ['$+', '$-', (a, b) => sister(a, b) && apart(a, b) === 1],
    ['$++', '$--', (a, b) => sister(a, b) && apart(a, b) > 0],
    ['$.', '$,', (a, b) => sister(a, b) && next(a, b)],
    ['$..', '$,,', (a, b) => sister(a, b) && gap(a, b) > 0],
    ['.', ',', next],
    ['..', ',,', (a, b) => gap(a, b) > 0],
  ];
  const plain = {
    ...Object.fromEntries(
      pairs.flatMap(([one, other, holds]) => [
        [one, holds],
        [other, flip(holds)],
      ]),
    ),
    $: sister,
    '==': (a, b) => a === b,
    '<=': (a, b) => a === b || child(a, b),
    ':': () => true,
  };
  return ({ kind, symbol, index, through }) => {
    if (kind === 'plain') return plain[symbol];
    const holds =
      kind === 'numbered'
        ? (a, b) => nth(symbol.length === 1 ? a.children : a.leaves, index) === b
        : chain(/[<>]/.test(symbol) ? child : next, (node) => describes(through, node, {}));
    return /[>,]/.test(symbol) ? flip(holds) : holds;
  };
}

function describes({ subject, negated, basic }, node, bound) {
  const labelOf = ({ label }) => (basic ? label.split('-')[0] : label);
  const tests = {
    any: () => true,
    root: () => !node.parent,
    labels: () => subject.texts.includes(labelOf(node)),
    prefixes: () => subject.texts.some((text) => labelOf(node).startsWith(text)),
    regex: () => subject.regex.test(labelOf(node)),
    same: () => bound[subject.name] === node,
    link: () => subject.name in bound && labelOf(bound[subject.name]) === labelOf(node),
  };
  return tests[subject.kind]() !== negated;
}

/** For each matching node, its number and all the namings with which it matches. Variables take whole labels. */
export function naiveMatches(pattern, tree, heads) {
  const nodes = nodesOf(tree, heads);
  const relationOf = relationsOn(nodes);
  const distinct = (ways) => [...new Map(ways.map((way) => [JSON.stringify(numbered(way)), way])).values()];
  const numbered = (way) =>
    Object.fromEntries(Object.entries(way).map(([name, value]) => [name, value.index ?? value]));
  const all = (parts, node, bound) =>
    parts.reduce((ways, part) => distinct(ways.flatMap((way) => waysOf(part, node, way))), [bound]);

  function waysAt(wanted, node, bound) {
    if (!describes(wanted, node, bound)) return [];
    const way = wanted.name ? { ...bound, [wanted.name]: node } : { ...bound };
    const agrees = wanted.captures.every(
      ({ variable }) => (way[`%${variable}`] ??= node.label) === node.label,
    );
    return agrees ? all(wanted.conditions, node, way) : [];
  }

  function waysOf(condition, node, bound) {
    if (condition.kind === 'all') return all(condition.parts, node, bound);
    if (condition.kind === 'either') return condition.parts.flatMap((part) => waysOf(part, node, bound));
    if (condition.kind === 'relation') {
      const holds = relationOf(condition.relation);
      return nodes
        .filter((other) => holds(node, other))
        .flatMap((other) => waysAt(condition.node, other, bound));
    }
    const ways = waysOf(condition.part, node, bound);
    return ways.length === 0 ? [bound] : condition.kind === 'not' ? [] : ways;
  }

  const namesOnly = (way) =>
    Object.fromEntries(Object.entries(numbered(way)).filter(([name]) => name[0] !== '%'));
  return nodes
    .map((node) => ({
      node: node.index,
      namings: pattern.alternatives.flatMap((wanted) => waysAt(wanted, node, {})).map(namesOnly),
    }))
    .filter(({ namings }) => namings.length > 0);
}
