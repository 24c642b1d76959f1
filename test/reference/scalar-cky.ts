function flatten(lists) {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, index) => (starts[index + 1] = starts[index] + list.length));
  return { starts, arcs: new Int32Array(lists.flat()) };
}

/**
 * A straightforward Viterbi CKY over a trie of right sides, in doubles, with tags as terminals.
 * It shares no code with the parser: tests compare scores with it, and the benchmark compares speed.
 */
export function scalarCky({ start, rules }) {
  const ids = new Map();
  const idOf = (name) => ids.get(name) ?? ids.set(name, ids.size).size - 1;
  const phrasal = rules.filter((rule) => !rule.lexical);
  for (const { lhs, rhs } of phrasal) [lhs, ...rhs].forEach(idOf);
  const symbols = ids.size;

  // The trie's first nodes are the symbols themselves.
  const nodes = Array.from({ length: symbols }, () => ({ next: new Map(), parents: [] }));
  const unaries = [];
  for (const { lhs, rhs, probability } of phrasal) {
    let node = idOf(rhs[0]);
    for (const name of rhs.slice(1)) {
      const { next } = nodes[node];
      if (!next.has(idOf(name))) next.set(idOf(name), nodes.push({ next: new Map(), parents: [] }) - 1);
      node = next.get(idOf(name));
    }
    const rule = { parent: idOf(lhs), child: node, logProb: Math.log(probability) };
    (rhs.length === 1 ? unaries : nodes[node].parents).push(rule);
  }
  // Tags stand over one word only, so a longer right child needs the arcs of phrases alone.
  const phrases = new Set(phrasal.map(({ lhs }) => idOf(lhs)));
  const allArcs = flatten(nodes.map(({ next }) => [...next].flat()));
  const phraseArcs = flatten(
    nodes.map(({ next }) => [...next].filter(([symbol]) => phrases.has(symbol)).flat()),
  );
  const scratch = new Float64Array(nodes.length).fill(-Infinity);

  function finish(complete, touched) {
    const states = [];
    const scores = [];
    for (const node of touched) {
      const score = scratch[node];
      scratch[node] = -Infinity;
      for (const { parent, logProb } of nodes[node].parents) {
        complete[parent] = Math.max(complete[parent], score + logProb);
      }
      if (nodes[node].next.size === 0) continue;
      states.push(node);
      scores.push(score);
    }
    for (let changed = true; changed;) {
      changed = false;
      for (const { parent, child, logProb } of unaries) {
        if (complete[child] + logProb <= complete[parent]) continue;
        complete[parent] = complete[child] + logProb;
        changed = true;
      }
    }
    for (let symbol = 0; symbol < symbols; symbol++) {
      if (complete[symbol] === -Infinity) continue;
      states.push(symbol);
      scores.push(complete[symbol]);
    }
    return { complete, states: new Int32Array(states), scores: new Float64Array(scores) };
  }

  function combine({ states, scores }, right, { starts, arcs }, touched) {
    for (let index = 0; index < states.length; index++) {
      for (let arc = starts[states[index]], end = starts[states[index] + 1]; arc < end; arc += 2) {
        const score = scores[index] + right[arcs[arc]];
        const target = arcs[arc + 1];
        if (score <= scratch[target]) continue;
        if (scratch[target] === -Infinity) touched.push(target);
        scratch[target] = score;
      }
    }
  }

  return function bestLogProb(tags) {
    const chart = tags.map(() => []);
    for (let end = 1; end <= tags.length; end++) {
      for (let from = end - 1; from >= 0; from--) {
        const complete = new Float64Array(symbols).fill(-Infinity);
        if (end - from === 1 && ids.has(tags[from])) complete[ids.get(tags[from])] = 0;
        const touched = [];
        for (let split = from + 1; split < end; split++) {
          combine(
            chart[from][split],
            chart[split][end].complete,
            end - split > 1 ? phraseArcs : allArcs,
            touched,
          );
        }
        chart[from][end] = finish(complete, touched);
      }
    }
    return chart[0][tags.length].complete[ids.get(start)];
  };
}
