/** What the leaves of a bracketed tree mean, in each dialect. */
import type { RichTree } from '../tree/original.ts';
import { categoryOf } from '../tree/strip.ts';
import { type Child, EMPTY_TAG, foldTree, isTag, type Tree } from '../tree/tree.ts';
import type { Written } from './entry.ts';

export const DIALECTS = ['penn', 'psd', 'psd-lemmas', 'penn-lemmas', 'spmrl'] as const;
export type Dialect = (typeof DIALECTS)[number];

export const ID_TAG = 'ID';

/** Leaves that remark on the text. As phrases these hold real words, such as a heading. */
const REMARK_TAGS: ReadonlySet<string> = new Set(['CODE', 'COMMENT']);
/** Nodes that hold no word of the text at any depth. */
export const HEADER_LABELS: ReadonlySet<string> = new Set(['METADATA', 'VERSION']);

/** How many hyphens of one leaf are weighed. The bound keeps reading linear. */
const HYPHENS_WEIGHED = 15;

/** Whether this is an empty element of a corpus that does not put them under `-NONE-`. */
export function isBareEmpty(tag: string, word: string): boolean {
  if (word === '0') return !/^(?:NUM|CD)$/.test(categoryOf(tag));
  return word.startsWith('*') && !(/^\*+$/.test(word) && /^(?:SYM|NFP)$/.test(tag));
}

export function isRemark(tag: string): boolean {
  return REMARK_TAGS.has(categoryOf(tag));
}

function sharedStart(a: string, b: string): number {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}

/** Parts `word-lemma`. Either half may hold hyphens: the cut is where they start most alike, or else the middle one. */
export function splitLemma(leaf: string): [word: string, lemma: string] | undefined {
  const cuts: number[] = [];
  for (let at = leaf.indexOf('-', 1); at > 0 && at < leaf.length - 1; at = leaf.indexOf('-', at + 1)) {
    if (cuts.push(at) === HYPHENS_WEIGHED) break;
  }
  if (cuts.length === 0) return undefined;
  let best = cuts[cuts.length >> 1];
  if (cuts.length > 1) {
    const likeness = (cut: number): number => sharedStart(leaf.slice(0, cut), leaf.slice(cut + 1));
    for (const cut of cuts) if (likeness(cut) > likeness(best)) best = cut;
  }
  return [leaf.slice(0, best), leaf.slice(best + 1)];
}

/** A node as it is trained on, or null when nothing of it is, and as the source has it. */
interface Views {
  readonly plain: Child | null;
  readonly rich: RichTree | string;
}

function withLemma(label: string, word: string, lemma: string): Views {
  return { plain: { label, children: [word] }, rich: { label, children: [word], notes: { lemma } } };
}

function silenced(header: Tree): RichTree {
  return foldTree<RichTree | string>(
    header,
    (word) => word,
    ({ label }, children) =>
      children.some((child) => typeof child === 'string')
        ? { label, children, silent: true }
        : { label, children },
  ) as RichTree;
}

/** `NC##lem=chat|g=m|n=s##`, as the treebanks of the SPMRL shared tasks label their nodes. */
function readFeatures(node: Tree, children: Views[]): Views | undefined {
  const found = /^(.+?)##(.*)##(.*)$/.exec(node.label);
  if (!found) return undefined;
  const label = found[1] + found[3];
  const features = found[2].split('|').filter((feature) => feature !== '' && feature !== '_');
  const lemma = features.find((feature) => /^lem(?:ma)?=/.test(feature));
  const morph = features.filter((feature) => feature !== lemma).join('|');
  const notes = { ...(lemma && { lemma: lemma.slice(lemma.indexOf('=') + 1) }), ...(morph && { morph }) };
  return {
    plain: { label, children: children.flatMap(({ plain }) => plain ?? []) },
    rich: { label, children: children.map(({ rich }) => rich), ...(features.length > 0 && { notes }) },
  };
}

/** The node's two views, if the dialect reads it otherwise than Penn's. */
function readSpecial(node: Tree, dialect: Dialect, children: Views[]): Views | undefined {
  if (dialect === 'spmrl') return readFeatures(node, children);
  const { label } = node;
  if (HEADER_LABELS.has(label)) return { plain: null, rich: silenced(node) };
  if (label === EMPTY_TAG || !node.children.every((child) => typeof child === 'string')) return undefined;
  if (isRemark(label)) return { plain: null, rich: { ...node, silent: true } };
  const words = node.children as readonly string[];
  if (words.length === 2 && dialect === 'penn-lemmas') return withLemma(label, words[0], words[1]);
  if (words.length !== 1) return undefined;
  if (isBareEmpty(label, words[0])) {
    return {
      plain: { label, children: [{ label: EMPTY_TAG, children: words }] },
      rich: { ...node, silent: true },
    };
  }
  const halves = dialect === 'psd-lemmas' ? splitLemma(words[0]) : undefined;
  return halves && withLemma(label, ...halves);
}

/** The place of the sentence's ID among the children of the root, or −1. */
export function indexOfId(root: Tree): number {
  return root.children.findLastIndex((child) => isTag(child) && child.label === ID_TAG);
}

/** The sentence that a tree stands for. There is none when the tree holds no token. */
export function interpret(source: Tree, dialect: Dialect): Written | undefined {
  if (dialect === 'penn') return { tree: source };
  const id = dialect === 'spmrl' ? -1 : indexOfId(source);
  const name = id < 0 ? undefined : ((source.children[id] as Tree).children[0] as string);
  const root = id < 0 ? source : { label: source.label, children: source.children.toSpliced(id, 1) };
  const { plain, rich } = foldTree<Views>(
    root,
    (word) => ({ plain: word, rich: word }),
    (node, children) => {
      const special = readSpecial(node, dialect, children);
      if (special) return special;
      if (children.length > 0 && children.every((child) => child.plain === child.rich))
        return { plain: node, rich: node };
      const { label } = node;
      const kept = children.map((child) => child.plain).filter((child) => child !== null);
      return {
        plain: kept.length > 0 ? { label, children: kept } : null,
        rich: { label, children: children.map((child) => child.rich) },
      };
    },
  );
  if (plain === null || !hasToken(plain as Tree)) return undefined;
  return {
    tree: plain as Tree,
    ...(plain !== rich && { original: rich as RichTree }),
    ...(name && { name }),
  };
}

function hasToken(tree: Tree): boolean {
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of node.children) {
      if (typeof child !== 'string') pending.push(child);
      else if (node.label !== EMPTY_TAG) return true;
    }
  }
  return false;
}
