/**
 * Parsing by definition, for tiny grammars. A rule is `{lhs, rhs, probability}`, and a member of `rhs` is a
 * category's name or `{word}`. Right sides may be empty.
 */

class TooManyTrees extends Error {}

/**
 * Every tree in which no category dominates itself over one span, with its probability and its nodes.
 * Null if some span has more than `limit`.
 */
export function allTrees(rules, start, words, limit = 3000) {
  const known = new Map();

  function trees(symbol, from, to, above) {
    if (typeof symbol !== 'string') {
      return to === from + 1 && words[from] === symbol.word
        ? [{ tree: symbol.word, probability: 1, nodes: [] }]
        : [];
    }
    const node = `${symbol} ${from} ${to}`;
    const path = above.filter((ancestor) => ancestor.endsWith(` ${from} ${to}`));
    if (path.includes(node)) return [];
    const key = [node, ...path.sort()].join();
    if (known.has(key)) return known.get(key);
    const found = rules
      .filter((rule) => rule.lhs === symbol)
      .flatMap((rule) =>
        sequences(rule.rhs, from, to, [...path, node]).map((children) => ({
          tree: `(${[symbol, ...children.map(({ tree }) => tree)].join(' ')})`,
          probability: children.reduce((product, child) => product * child.probability, rule.probability),
          nodes: [node, ...children.flatMap(({ nodes }) => nodes)],
        })),
      );
    if (found.length > limit) throw new TooManyTrees();
    known.set(key, found);
    return found;
  }

  function sequences([first, ...rest], from, to, above) {
    if (first === undefined) return from === to ? [[]] : [];
    const found = [];
    for (let split = from; split <= to; split++) {
      const tails = sequences(rest, split, to, above);
      if (tails.length === 0) continue;
      for (const head of trees(first, from, split, above)) {
        for (const tail of tails) if (found.push([head, ...tail]) > limit) throw new TooManyTrees();
      }
    }
    return found;
  }

  try {
    return trees(start, 0, words.length, []);
  } catch (error) {
    if (error instanceof TooManyTrees) return null;
    throw error;
  }
}

/**
 * The sum over all trees, loops included, by iterating the inside equations until they stand still.
 * Probabilities are raised to `power`, and trees that hold the node `without` are left out.
 */
export function totalProbability(rules, start, words, { power = 1, without = '' } = {}) {
  const inside = new Map();
  const valueOf = (symbol, from, to) =>
    typeof symbol === 'string'
      ? (inside.get(`${symbol} ${from} ${to}`) ?? 0)
      : Number(to === from + 1 && words[from] === symbol.word);
  function sequence([first, ...rest], from, to) {
    if (first === undefined) return Number(from === to);
    let sum = 0;
    for (let split = from; split <= to; split++) {
      const head = valueOf(first, from, split);
      if (head > 0) sum += head * sequence(rest, split, to);
    }
    return sum;
  }
  const byParent = Map.groupBy(rules, (rule) => rule.lhs);
  for (let length = 0; length <= words.length; length++) {
    for (let from = 0, to = length; to <= words.length; from++, to++) {
      for (let changed = true, round = 0; changed && round < 20_000; round++) {
        changed = false;
        for (const [parent, own] of byParent) {
          const node = `${parent} ${from} ${to}`;
          const sum = own.reduce(
            (total, rule) => total + rule.probability ** power * sequence(rule.rhs, from, to),
            0,
          );
          if (node === without || sum <= valueOf(parent, from, to)) continue;
          inside.set(node, sum);
          changed = true;
        }
      }
    }
  }
  return valueOf(start, 0, words.length);
}

/** In bits, from the derivative of the log sum with respect to the power. */
export function entropyOf(rules, start, words) {
  const logSum = (power) => Math.log(totalProbability(rules, start, words, { power }));
  const step = 1e-5;
  return (logSum(1) - (logSum(1 + step) - logSum(1 - step)) / (2 * step)) / Math.LN2;
}

export function posteriorOf(rules, start, words, { label, start: from, end: to }) {
  const without = `${label} ${from} ${to}`;
  return 1 - totalProbability(rules, start, words, { without }) / totalProbability(rules, start, words);
}
