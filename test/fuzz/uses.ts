/** What is done with input that was read without an error. It may be refused, but must not crash or hang. */
import { InputError } from '../../core/errors.ts';
import { createParser, rulesOf } from '../../core/grammar/grammar.ts';
import { compareMrs } from '../../core/mrs/differences.ts';
import { buildBlock } from '../../core/query/block.ts';
import { countMatches } from '../../core/query/pattern.ts';
import { fromBrackets, toBrackets } from '../../core/tree/brackets.ts';
import { HEAD_PRESETS } from '../../core/tree/head-presets.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import { governors, lexicalize } from '../../core/tree/heads.ts';
import { preorder } from '../../core/tree/original.ts';
import { ROOT_LABELS } from '../../core/tree/tree.ts';
import { isEntry } from '../../core/treebank/entry.ts';
import { checkGrammar } from '../../main/engine/grammar-tools.ts';
import { readSource } from '../../main/files/grammar-formats.ts';
import { detectFormat, namedFormat, TREEBANK_WRITERS } from '../../main/files/treebank-formats.ts';

const HEADS = readHeadTable(HEAD_PRESETS.collins);
const TREE = fromBrackets(
  '(S (NP (DT the) (JJ old) (NN dog) (PP (IN of) (NP (NNP Kim)))) (VP (VBD was) (VP (VBN seen))))',
);
const BLOCK = buildBlock([TREE]);
const { grammar: SMALL } = readSource({
  kind: 'cfg',
  text: "S -> 'the' N V | S 'often'\nN -> 'cat' | 'dog'\nV -> 'sleeps' | 'often' V",
});

const unlessRefused =
  (use) =>
  (...input) => {
    try {
      use(...input);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  };

export const useGrammar = unlessRefused((grammar, sentence) => {
  rulesOf(grammar);
  const parser = createParser(grammar);
  for (const { tree } of parser.parse({ tokens: parser.tokenize(sentence) }, { best: 2 }).parses)
    parser.explain(fromBrackets(tree));
});

export const useGrammarText = unlessRefused(checkGrammar);

export const useLattices = unlessRefused((lattices) => {
  for (const { lattice } of lattices) createParser(SMALL).parse({ tokens: [], lattice }, { best: 2 });
});

export const usePattern = (pattern) => countMatches(pattern, BLOCK, HEADS);
export const useHeads = (table) => governors(lexicalize(TREE, table));
export const useMrs = (mrs) => compareMrs(mrs, mrs);

/** Each writer's text gives the same trees again. */
export function useEntries(entries) {
  if (entries.length === 0) return;
  const treesOf = (items) =>
    items.map((item) => (isEntry(item) ? toBrackets(item.tree) : item.message)).join('\n');
  buildBlock(entries.map(({ tree, original }) => original ?? tree));
  // A treebank in brackets has no phrase without children, and a root's label in it starts the next tree.
  const isOdd = ({ label, children }, at) => children.length === 0 || (at > 0 && ROOT_LABELS.has(label));
  const inBrackets = !entries.some(({ tree }) => preorder(tree).some(isOdd));
  for (const name of ['export', 'tiger', ...(inBrackets ? ['commented'] : [])]) {
    const text = [...TREEBANK_WRITERS[name].write(entries)].join('');
    const again = treesOf([...namedFormat(detectFormat(text) ?? 'penn').read(text, name)]);
    if (again !== treesOf(entries))
      throw new Error(`written as ${name}, the trees come back changed:\n${treesOf(entries)}\n${again}`);
  }
}
