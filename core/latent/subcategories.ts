import type { Subcategory } from '../pcfg/beliefs.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { unpackWeights } from '../pcfg/weights.ts';
import type { Trainer } from './em.ts';
import { NONE, START, WORD } from './graph.ts';
import type { Treebank } from './skeleton.ts';
import { unpackLatent } from './stored.ts';
import { type Counts, stateCounts, stateOffsets } from './tensors.ts';

const LISTED = 10;
/** A phrase of more words than this is shown by its first two. */
const WHOLE = 3;
const LEAST_POSTERIOR = 0.02;

/** For each state, in the order of `stateOffsets`: what it covers most often, with expected counts. */
export type Yields = readonly (readonly (readonly [text: string, count: number])[])[];

export function yieldsOf({ skeleton, symbolOf, edges }: Treebank, trainer: Trainer, counts: Counts): Yields {
  const stateAt = stateOffsets(counts.states);
  const tallies = Array.from({ length: stateAt[counts.states.length] }, () => new Map<string, number>());
  // The first words of the nodes that wait for their parent.
  const open: string[][] = [];
  trainer.visitNodes(counts, (node, floats, inside, outside) => {
    const symbol = symbolOf[node];
    const words =
      edges[3 * node] === WORD
        ? [skeleton.entryWords[edges[3 * node + 1]]]
        : open.splice(edges[3 * node + 2] === NONE ? -1 : -2).flat();
    if (symbol === START) return;
    open.push(words.slice(0, WHOLE + 1));
    const text = words.length > WHOLE ? `${words[0]} ${words[1]} …` : words.join(' ');
    for (let state = 0; state < counts.states[symbol]; state++) {
      const posterior = floats[inside + state] * floats[outside + state];
      const tally = tallies[stateAt[symbol] + state];
      if (posterior > LEAST_POSTERIOR) tally.set(text, (tally.get(text) ?? 0) + posterior);
    }
  });
  return tallies.map((tally) =>
    [...tally]
      .sort((a, b) => b[1] - a[1])
      .slice(0, LISTED)
      .map(([text, count]) => [text, Number(count.toPrecision(4))]),
  );
}

/** The states of every category that stands in trees, in each of a latent model's grammars. */
export function subcategoriesOf(grammar: TreebankGrammar): Subcategory[] {
  const { skeleton, grammars, yields } = unpackLatent(grammar);
  const tags = new Set(skeleton.entryTags);
  const shown = [...skeleton.symbols.entries()]
    .flatMap(([symbol, { label }]) => (label === null ? [] : [{ symbol, label }]))
    .sort((a, b) => (a.label < b.label ? -1 : 1));
  return grammars.flatMap((counts, index) => {
    const [totals, stateAt] = [stateCounts(skeleton, counts), stateOffsets(counts.states)];
    const listed = unpackWeights(yields[index]) as Yields;
    return shown.flatMap(({ symbol, label }) => {
      const own = [...totals.subarray(stateAt[symbol], stateAt[symbol] + counts.states[symbol])];
      const all = own.reduce((a, b) => a + b);
      // A label seen only inside a chain of unary phrases is never rewritten.
      if (all === 0) return [];
      return own.map((total, state) => ({
        grammar: index + 1,
        category: label,
        name: `${label}-${state}`,
        isTag: tags.has(symbol),
        share: total / all,
        words: listed[stateAt[symbol] + state].map(([word, count]) => ({
          word,
          probability: Math.min(1, count / total),
        })),
      }));
    });
  });
}
