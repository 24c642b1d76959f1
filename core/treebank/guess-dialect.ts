/** Tells brackets from prose, and one dialect from another, by the start of a file. */
import { preorder } from '../tree/original.ts';
import { EMPTY_TAG, isTag, ROOT_LABELS, type Tree } from '../tree/tree.ts';
import { setCommentsAside } from './asides.ts';
import {
  type Dialect,
  DIALECTS,
  HEADER_LABELS,
  ID_TAG,
  indexOfId,
  isBareEmpty,
  isRemark,
  splitLemma,
} from './dialects.ts';
import { readBracketed } from './penn.ts';

/** How many characters of a file are looked at. */
export const SAMPLE_SIZE = 1 << 16;

const TRACE = /^\*(?:T|ICH|pro|PRO|con|exp|arb|0)\*/;
const PHRASE = /^(?:S|NP|VP|PP|AP|ADJP|ADVP)(?:-|$)/;

/** Without one of these a text is plain Penn, and its trees need not be built to know it. */
const DIALECT_SIGN =
  /\((?:ID|CODE|METADATA|VERSION)\s|##\s|(?<!-NONE-)\s\*\w+\*|\([^\s()]+\s+[^\s()]+\s+[^\s()]+\s*\)/;

/** The start of a line of a tree: a bracket in a bracket, a label alone, a leaf, or a label in capitals before words. */
const TREE_LINE =
  /^\s*\(\s*(?:[^\s()]*\s*(?:\(|$)|[^\s()]+\s+[^\s()]*[^\s().!?]\)[\s)]*(?:\(|$)|[^\s()\p{Ll}]+\s[^()]*(?:\(|\)[\s)]*$|$))/u;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Whether a text is trees, sound or broken, rather than prose with parentheses. */
export function looksBracketed(text: string): boolean {
  if (!text.includes('(')) return false;
  const { trees, asides } = setCommentsAside(text.slice(0, SAMPLE_SIZE));
  if (asides.some(({ kind, text }) => kind === 'dialect' && DIALECTS.some((name) => name === text)))
    return true;
  const lines = trees.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const treeLines = lines.filter((line) => TREE_LINE.test(line.trim().slice(0, 200))).length;
  if (treeLines * 3 >= lines.length) return true;
  // Trees that follow a score or a number on their lines.
  const nested = count(trees, /\([^\s()]*\s*\([^\s()]+\s/g);
  return nested > 0 && count(trees, /\([^\s()]+\s/g) * 5 >= count(trees, /[^\s()]+/g);
}

function startsAlike([word, lemma]: readonly string[]): boolean {
  const initial = (text: string): string =>
    text
      .replace(/^[$@](?=.)/, '')
      .normalize('NFD')[0]
      ?.toLowerCase();
  return initial(word) === initial(lemma);
}

/** Whether nearly all leaves are pairs, and the second half often starts as the first does. */
function areLemmas(pairs: readonly (readonly string[])[], leaves: number): boolean {
  return (
    pairs.length > 0 && pairs.length >= leaves * 0.75 && pairs.filter(startsAlike).length * 3 >= pairs.length
  );
}

function hasId(root: Tree): boolean {
  const at = indexOfId(root);
  if (at < 0 || root.children.length < 2) return false;
  if (ROOT_LABELS.has(root.label)) return true;
  return (
    at === root.children.length - 1 &&
    /\d[_.,;]|[_.,;]\d/.test((root.children[at] as Tree).children[0] as string)
  );
}

function isHeader(root: Tree): boolean {
  const [first] = root.children;
  const node = root.label === '' && typeof first === 'object' ? first : root;
  return HEADER_LABELS.has(node.label) || (node.label === 'CODE' && isTag(node));
}

function guessFromTrees(trees: readonly Tree[]): Dialect {
  const nodes = trees.flatMap((tree) => preorder(tree));
  const inHeaders = new Set(
    nodes.filter(({ label }) => HEADER_LABELS.has(label)).flatMap((node) => preorder(node)),
  );
  const leaves = nodes.filter(
    (node) => !inHeaders.has(node) && node.children.some((child) => typeof child === 'string'),
  );
  const tokens = leaves.filter(
    (leaf) =>
      leaf.label !== EMPTY_TAG &&
      leaf.label !== ID_TAG &&
      !isRemark(leaf.label) &&
      !(isTag(leaf) && isBareEmpty(leaf.label, leaf.children[0])),
  );
  if (tokens.filter(({ label }) => /.##.*##/.test(label)).length * 2 > tokens.length) return 'spmrl';

  const pairs = tokens
    .filter(({ label, children }) => children.length === 2 && !PHRASE.test(label))
    .map(({ children }) => children)
    .filter((children) => children.every((child) => typeof child === 'string'));
  if (areLemmas(pairs, tokens.length)) return 'penn-lemmas';

  const hasBareTraces =
    leaves.every((leaf) => isTag(leaf) && leaf.label !== EMPTY_TAG) &&
    leaves.some(({ children }) => TRACE.test(children[0] as string));
  const marked = trees.filter((tree) => hasId(tree) || isHeader(tree)).length;
  const hasCodes = leaves.some(
    (leaf) => leaf.label === 'CODE' && isTag(leaf) && /^(?:<.+>|\{.+\})$/.test(leaf.children[0]),
  );
  if (marked * 4 < Math.max(1, trees.length) && !hasBareTraces && !(hasCodes && trees[0].label === ''))
    return 'penn';

  const halves = tokens
    .map((leaf) => (isTag(leaf) ? splitLemma(leaf.children[0]) : undefined))
    .filter((pair) => !!pair);
  // One word such as `tick-tock` is too little to go by.
  const isEnough =
    halves.length > 2 || halves.some(([word, lemma]) => word.toLowerCase() === lemma.toLowerCase());
  return isEnough && areLemmas(halves, tokens.length) ? 'psd-lemmas' : 'psd';
}

/** The dialect of the trees before the first `# dialect` line. */
export function guessDialect(text: string): Dialect {
  const sample = text.slice(0, SAMPLE_SIZE);
  if (!DIALECT_SIGN.test(sample)) return 'penn';
  const { trees, asides } = setCommentsAside(sample);
  const guessed = trees.slice(0, asides.find(({ kind }) => kind === 'dialect')?.offset);
  if (!looksBracketed(guessed)) return 'penn';
  return guessFromTrees(
    [...readBracketed(guessed)].flatMap((reading) => (reading.kind === 'tree' ? [reading.tree] : [])),
  );
}
