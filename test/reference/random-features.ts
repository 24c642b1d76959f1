import fc from 'fast-check';
import { canonical, equate } from './naive-unifier.ts';

const VARIABLE = { kind: 'complex', arcs: [] };
const atomOf = (value) => ({ kind: 'atom', value });
const atom = fc.constantFrom('a', 'a', 'b').map(atomOf);
const choice = fc.oneof(
  fc
    .subarray(['a', 'b', 'c'], { minLength: 2 })
    .map((values) => ({ kind: 'choice', values, negated: false })),
  fc
    .subarray(['a', 'b', 'c'], { minLength: 1, maxLength: 2 })
    .map((values) => ({ kind: 'choice', values, negated: true })),
);
const weighted = (...options) => fc.oneof(...options.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** Graphs of a few nodes whose arcs lead anywhere, so that most are reentrant and many are cyclic. */
export const randomStructures = fc.integer({ min: 2, max: 8 }).chain((size) => {
  const complex = fc
    .uniqueArray(fc.tuple(fc.constantFrom('f', 'g', 'h'), fc.nat(size - 1)), {
      minLength: 1,
      selector: ([name]) => name,
      maxLength: 3,
    })
    .map((arcs) => ({ kind: 'complex', arcs }));
  const node = weighted([3, complex], [3, fc.constant(VARIABLE)], [1, atom], [3, choice]);
  return fc
    .tuple(complex, fc.array(node, { minLength: size - 1, maxLength: size - 1 }))
    .map(([root, others]) => ({ nodes: [root, ...others], root: 0 }));
});

/** `[place, …features]`. The place is taken modulo the rule's number of constituents. */
const path = (minLength) =>
  fc
    .tuple(fc.nat(11), fc.array(fc.constantFrom('f', 'g'), { minLength, maxLength: 2 }))
    .map(([place, features]) => [place, 'v', ...features]);
const valued = (value) => fc.record({ left: path(1), value });
const demand = fc.constantFrom(
  { ...atomOf('a'), demand: 'required' },
  { ...VARIABLE, demand: 'required' },
  { ...VARIABLE, demand: 'forbidden' },
  { kind: 'choice', values: ['a'], negated: true, demand: 'allowed' },
);

const EQUATIONS = {
  sharing: fc.record({ left: path(0), right: path(0) }),
  atoms: valued(atom),
  choices: valued(choice),
  demands: valued(demand),
  forms: valued(fc.constant({ ...atomOf('p'), unique: true })),
  sets: fc.record({ left: fc.nat(11).map((place) => [place, 'v', 's']), member: path(0) }),
};

/** The structure with one more equation, or as it was if that would clash. */
function constrained(structure, places, { left, right, member, value }) {
  const table = [...structure.nodes];
  const add = (node) => table.push(node) - 1;
  const above = value?.demand === 'forbidden' ? 'allowed' : value?.demand;
  const leadingTo = (end, [place, ...features]) => [
    structure.root,
    [String(places[place % places.length]), ...features].reduceRight(
      (child, name, at) =>
        add({ kind: 'complex', arcs: [[name, child]], demand: at > 2 ? above : undefined }),
      end,
    ),
  ];
  const shared = add(value ?? VARIABLE);
  const pairs = [leadingTo(member ? add({ kind: 'set', members: [shared] }) : shared, left)];
  if (!value) pairs.push(leadingTo(shared, right ?? member));
  return equate(table, structure.root, pairs) ?? structure;
}

/** A category `?` is open, and all those of one rule are the same. */
function ruleOf({ symbols, equations, weight }, hasProbabilities) {
  const nodes = [VARIABLE];
  const arcs = [];
  for (const [place, symbol] of symbols.entries()) {
    if (symbol.word) continue;
    const category = symbol === '?' ? 0 : nodes.push(atomOf(symbol)) - 1;
    arcs.push([String(place), nodes.push({ kind: 'complex', arcs: [['cat', category]] }) - 1]);
  }
  const places = arcs.map(([place]) => place);
  const bare = { nodes, root: nodes.push({ kind: 'complex', arcs }) - 1 };
  return {
    structure: equations.reduce((structure, equation) => constrained(structure, places, equation), bare),
    rhs: symbols.slice(1).map((symbol) => (symbol.word ? symbol : null)),
    probability: hasProbabilities ? weight / 10 : null,
  };
}

/** Small unification grammars over x and y, with these kinds of equation. Each word has an entry, and S has a rule. */
export function randomFeatureGrammars({ kinds, empty = false, open = false, probabilities = false }) {
  const category = fc.constantFrom('S', 'A', 'A', 'S', 'A', ...(open ? ['?'] : []));
  const word = fc.constantFrom({ word: 'x' }, { word: 'y' });
  const equations = fc.array(fc.oneof(...kinds.map((kind) => EQUATIONS[kind])), { maxLength: 4 });
  const rule = (symbols) => fc.record({ symbols, equations, weight: fc.integer({ min: 1, max: 9 }) });
  const symbol = weighted([5, category], [1, word]);
  const shape = weighted(
    [8, fc.tuple(category, symbol, symbol)],
    [1, fc.tuple(category, symbol, symbol, symbol)],
    [2, fc.constant(['S', 'A'])],
    [3, fc.tuple(category, word)],
    [empty ? 3 : 0, fc.constantFrom(['E'])],
    [
      empty ? 5 : 0,
      fc
        .tuple(category, fc.shuffledSubarray(['E', 'E', 'A', 'S'], { minLength: 2, maxLength: 3 }))
        .map((parts) => parts.flat()),
    ],
  );
  const given = [['A', { word: 'x' }], ['A', { word: 'y' }], ['S', 'A', 'A'], ...(empty ? [['E']] : [])];
  return fc
    .tuple(
      ...given.map((symbols) => rule(fc.constant(symbols))),
      fc.array(rule(shape), { minLength: 2, maxLength: 5 }),
    )
    .map((drafts) => {
      const rules = drafts.flat().map((draft) => ruleOf(draft, probabilities));
      const distinct = new Map(rules.map((one) => [canonical(one.structure) + JSON.stringify(one.rhs), one]));
      const start = { nodes: [{ kind: 'complex', arcs: [['cat', 1]] }, atomOf('S')], root: 0 };
      return {
        kind: 'patr',
        text: '',
        conventions: { category: 'cat' },
        start,
        rules: [...distinct.values()],
      };
    });
}

export const shortSentences = fc.array(fc.constantFrom('x', 'y'), { minLength: 2, maxLength: 4 });

/** Four states in a row, with arcs that may skip some, and perhaps a second final state. */
export const smallLattices = fc
  .tuple(
    fc.array(fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 2 }), fc.constantFrom('x', 'y')), {
      maxLength: 3,
    }),
    fc.boolean(),
  )
  .map(([extra, endsEarly]) => {
    const arcs = [[0, 1, 'x'], [1, 1, 'y'], [2, 1, 'x'], ...extra].map(([from, length, word]) => {
      const to = Math.min(from + length, 3);
      return [`${from} ${to} ${word}`, { from, to, word, logProb: -(from + to) / 4 }];
    });
    const finals = [{ state: 3, logProb: 0 }, ...(endsEarly ? [{ state: 2, logProb: -0.3 }] : [])];
    return { states: 4, arcs: [...new Map(arcs).values()], finals };
  });
