import type { Cfg, GrammarSymbol, Production } from '../grammar/cfg.ts';
import type { Child } from '../tree/tree.ts';
import { type Candidate, type Fate, OPEN, PARSE, searchByPly, type SearchStep } from './search.ts';
import type { Steps } from './steps.ts';
import { ruleText, symbolText, textbookGrammar } from './textbook.ts';

const rootOf = (tree: Child): GrammarSymbol => (typeof tree === 'string' ? { word: tree } : tree.label);
const rootText = (tree: Child): string => symbolText(rootOf(tree));

/** Every way to pick one from each list, the last list changing fastest. */
function* combinations<T>(lists: readonly (readonly T[])[]): Generator<T[]> {
  const picks = lists.map(() => 0);
  for (;;) {
    yield picks.map((pick, at) => lists[at][pick]);
    const turning = picks.findLastIndex((pick, at) => pick + 1 < lists[at].length);
    if (turning < 0) return;
    picks.fill(0, turning + 1)[turning]++;
  }
}

/** The labels from a root down to where the same label comes again over the same words, if it does. */
function cycleAt(root: Child): string[] | null {
  const chain: string[] = [];
  for (let node = root; typeof node !== 'string'; node = node.children[0]) {
    if (chain.push(node.label) > 1 && node.label === chain[0]) return chain;
    if (node.children.length !== 1) break;
  }
  return null;
}

/**
 * Data-directed search (Jurafsky and Martin 2000, section 10.1). The second ply looks all words up in the
 * lexicon, and each later one applies one rule wherever its right side fits.
 */
export function traceBottomUp(cfg: Cfg, tokens: readonly string[]): Steps<SearchStep> {
  const grammar = textbookGrammar(cfg);
  const rules = [...grammar.rules.values()].flat();
  const byFirst = Map.groupBy(rules, ({ rhs }) => rhs.slice(0, 1).map(symbolText).join());

  function* fitting(trees: readonly Child[]): Generator<[Production, number]> {
    const roots = trees.map(rootText);
    for (const [at, root] of roots.entries()) {
      for (const rule of byFirst.get(root) ?? []) {
        if (rule.rhs.every((symbol, offset) => symbolText(symbol) === roots[at + offset])) yield [rule, at];
      }
    }
  }

  function fateOf(trees: readonly Child[]): Fate {
    const cycle = trees.map(cycleAt).find((chain) => chain !== null);
    if (cycle) {
      const reason = `the rules ${cycle.join(' → ')} form a cycle, which could be stacked on the same words for ever`;
      return { status: 'loop', reason };
    }
    if (trees.length === 1 && rootOf(trees[0]) === cfg.start) return PARSE;
    if (!fitting(trees).next().done) return OPEN;
    return {
      status: 'dead-end',
      reason: `no rule’s right side fits in ${trees.map(rootText).join(' ') || 'ε'}`,
    };
  }

  function candidate(trees: readonly Child[], how: Pick<Candidate, 'rule' | 'changed' | 'move'>): Candidate {
    return { trees, ...how, ...fateOf(trees), successors: () => reductions(trees) };
  }

  function* reductions(trees: readonly Child[]): Generator<Candidate> {
    for (const [rule, at] of fitting(trees)) {
      const children = trees.slice(at, at + rule.rhs.length);
      yield candidate(trees.toSpliced(at, children.length, { label: rule.lhs, children }), {
        rule: ruleText(rule),
        changed: { tree: at, node: 0 },
        move: `Build ${rule.lhs} by ${ruleText(rule)}.`,
      });
    }
  }

  // A word that some phrase rule names may also stay as it is.
  const named = new Set(
    rules.flatMap(({ rhs }) => rhs.flatMap((each) => (typeof each === 'string' ? [] : each.word))),
  );
  const entries = tokens.map((word): Child[] => [
    ...[...grammar.tags]
      .filter(([, words]) => words.has(word))
      .map(([label]) => ({ label, children: [word] })),
    ...(named.has(word) ? [word] : []),
  ]);

  function* lookUps(): Generator<Candidate> {
    for (const trees of combinations(entries)) {
      yield candidate(trees, {
        rule: null,
        changed: null,
        move: `Look the words up: ${trees.map(rootText).join(' ')}.`,
      });
    }
  }

  function first(): Candidate {
    const words = candidate(tokens, { rule: null, changed: null, move: 'Start from the words.' });
    const unknown = tokens.find((_, at) => entries[at].length === 0);
    if (unknown !== undefined)
      return { ...words, status: 'dead-end', reason: `no rule has the word “${unknown}”` };
    const empty = rules.find(({ rhs }) => rhs.length === 0);
    if (empty) {
      const reason = `the empty rule ${ruleText(empty)} fits at every position, any number of times, so building upwards would never end`;
      return { ...words, status: 'loop', reason };
    }
    const tagged = entries.flat().some((entry) => typeof entry !== 'string');
    return tagged ? { ...words, ...OPEN, successors: lookUps } : words;
  }

  return searchByPly(first(), tokens);
}
