import { preorder, type RichTree } from '../../tree/original.ts';
import { EMPTY_TAG, isTag } from '../../tree/tree.ts';
import { splitLabel } from './graph.ts';

/** Edge labels of heads, best first: those of NEGRA, TIGER and TüBa-D/Z, and of Alpino, Lassy and CGN. */
const HEAD_EDGES = ['HD', 'H', 'AC', 'NK', 'CMP', 'RHD', 'WHD', 'NUCL', 'CD', 'CRD', 'CJ', 'CNJ', 'KONJ'];
/** Of a noun phrase's kernel elements, the noun comes last. */
const HEAD_LAST = 'NK';

interface Phrase {
  readonly source: RichTree;
  mother?: Phrase;
  daughters: Phrase[];
  /** From its first token to its last. The two are equal for what has none. */
  start: number;
  end: number;
}

export interface Resolved {
  readonly tree: RichTree;
  /** For each of its nodes, the node of the original. */
  readonly sources: ReadonlyMap<RichTree, RichTree>;
}

const hasTokens = ({ start, end }: Phrase): boolean => start < end;
const inOrder = (a: Phrase, b: Phrase): number => a.start - b.start || a.end - b.end;

export function hasCrossingBranches(tree: RichTree): boolean {
  return preorder(tree).some(({ position }) => position !== undefined);
}

function cover(phrase: Phrase): void {
  const spoken = phrase.daughters.filter(hasTokens);
  phrase.start = (spoken.at(0) ?? phrase.daughters.at(0) ?? phrase).start;
  phrase.end = spoken.reduce((end, each) => Math.max(end, each.end), phrase.start);
}

function phrasesOf(tree: RichTree): Phrase[] {
  const phrases = new Map<RichTree | string, Phrase>();
  for (const source of preorder(tree).toReversed()) {
    const { position: start = 0, silent, label, children } = source;
    const daughters = children.flatMap((child) => phrases.get(child) ?? []);
    const isToken = isTag(source) && !silent && label !== EMPTY_TAG;
    const phrase: Phrase = { source, daughters, start, end: isToken ? start + 1 : start };
    for (const daughter of daughters) daughter.mother = phrase;
    if (daughters.length > 0) cover(phrase);
    phrases.set(source, phrase);
  }
  return [...phrases.values()].reverse();
}

/** Climbs from both in turn, so that it takes no longer than the way to their common ancestor. */
function lowestAbove(left: Phrase, right: Phrase): Phrase | undefined {
  const seen = new Set<Phrase>();
  const climbers = [left, right];
  for (const climber of climbers) {
    if (seen.has(climber)) return climber;
    seen.add(climber);
    if (climber.mother) climbers.push(climber.mother);
  }
  return undefined;
}

/** Moves what hangs from the root into the lowest phrase that holds its neighbours on both sides. */
function attachLow(phrases: readonly Phrase[]): void {
  const [root] = phrases;
  const attached = phrases.filter((each) => isTag(each.source) && hasTokens(each) && each.mother !== root);
  attached.sort(inOrder);
  /** By token: how many attached words come before it. */
  const before = [0];
  for (let token = 0, count = 0; token < root.end; token++) {
    if (attached.at(count)?.start === token) count++;
    before.push(count);
  }
  // Asides go first, and longer ones before those inside them, so that their punctuation can follow them.
  const loose = root.daughters.filter(hasTokens);
  loose.sort(
    (a, b) => Number(isTag(a.source)) - Number(isTag(b.source)) || b.end - b.start - (a.end - a.start),
  );
  for (const phrase of loose) {
    const [left, right] = [before[phrase.start] - 1, before[phrase.end]];
    if (left < 0 || right >= attached.length) continue;
    const host = lowestAbove(attached[left], attached[right]) ?? root;
    if (host === root) continue;
    phrase.mother = host;
    host.daughters.push(phrase);
  }
  root.daughters = root.daughters.filter(({ mother }) => mother === root);
}

function headOf(daughters: readonly Phrase[]): Phrase {
  const edges = daughters.map(({ source }) => splitLabel(source)[1].replace(/-\d+$/, '').toUpperCase());
  const edge = HEAD_EDGES.find((each) => edges.includes(each));
  return daughters[
    edge === undefined ? 0 : edge === HEAD_LAST ? edges.lastIndexOf(edge) : edges.indexOf(edge)
  ];
}

/** Keeps the unbroken run of daughters around the head, and hands the others to the mother. */
function raise(phrase: Phrase, mother: Phrase, motherOf: ReadonlyMap<Phrase, RichTree | undefined>): void {
  const spoken = phrase.daughters.filter(hasTokens);
  if (spoken.length === 0) return;
  let first = spoken.indexOf(headOf(spoken.filter((each) => motherOf.get(each) === phrase.source)));
  let last = first;
  while (first > 0 && spoken[first - 1].end === spoken[first].start) first--;
  while (last + 1 < spoken.length && spoken[last].end === spoken[last + 1].start) last++;
  [phrase.start, phrase.end] = [spoken[first].start, spoken[last].end];
  const stays = (each: Phrase): boolean =>
    !hasTokens(each) || (each.start >= phrase.start && each.end <= phrase.end);
  for (const daughter of phrase.daughters) if (!stays(daughter)) mother.daughters.push(daughter);
  phrase.daughters = phrase.daughters.filter(stays);
}

/**
 * A tree with the same nodes and the same order of words, in which no branches cross: unattached material is
 * attached low, and then non-head daughters are raised (as in Kübler, Maier, Rehbein and Versley 2008).
 */
export function resolveCrossing(original: RichTree): Resolved {
  const phrases = phrasesOf(original);
  const motherOf = new Map(phrases.map((phrase) => [phrase, phrase.mother?.source]));
  attachLow(phrases);
  const order = [phrases[0]];
  for (const { daughters } of order) for (const daughter of daughters) order.push(daughter);

  const built = new Map<Phrase, RichTree>();
  for (const phrase of order.toReversed()) {
    phrase.daughters.sort(inOrder);
    if (phrase.mother) raise(phrase, phrase.mother, motherOf);
    const { label, children, silent, notes } = phrase.source;
    const daughters = phrase.daughters.map((daughter) => built.get(daughter) as RichTree);
    built.set(phrase, { label, children: daughters.length > 0 ? daughters : children, silent, notes });
  }
  const sources = new Map([...built].map(([{ source }, node]) => [node, source]));
  return { tree: built.get(phrases[0]) as RichTree, sources };
}
