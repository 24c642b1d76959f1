import { InputError, type Problem } from '../../errors.ts';
import type { RichTree } from '../../tree/original.ts';
import { EMPTY_TAG } from '../../tree/tree.ts';
import type { Entry, Written } from '../entry.ts';
import { BLANK } from './escapes.ts';
import type { Extras } from './extras.ts';
import { type GraphNode, joinLabel, ROOT, secondaryNote, splitLabel, VIRTUAL_ROOT } from './graph.ts';
import { plainTree } from './plain-tree.ts';
import { resolveCrossing } from './resolve.ts';

const ROOT_CATEGORIES = new Set([VIRTUAL_ROOT, ROOT, 'TOP', 'top']);

interface Vertex {
  readonly node: GraphNode;
  readonly daughters: Vertex[];
  mother?: Vertex;
  /** Its tokens are `size` of those from `start` to `end`. Without any, `start` is the token that it precedes. */
  start: number;
  end: number;
  size: number;
}

function vertexOf(node: GraphNode): Vertex {
  return { node, daughters: [], start: Infinity, end: 0, size: 0 };
}

function attach(daughter: Vertex, mother: Vertex): void {
  daughter.mother = mother;
  mother.daughters.push(daughter);
}

function link(nodes: readonly GraphNode[]): Map<string, Vertex> {
  const vertices = new Map<string, Vertex>();
  for (const node of nodes) {
    if (vertices.has(node.id)) throw new InputError(`two nodes are called ${node.id}`, { line: node.line });
    vertices.set(node.id, vertexOf(node));
  }
  for (const vertex of vertices.values()) {
    const { edge, secondary, line } = vertex.node;
    for (const { mother } of edge ? [edge, ...secondary] : secondary) {
      if (!vertices.has(mother))
        throw new InputError(`an edge leads to ${mother}, which is not there`, { line });
    }
    const mother = edge && vertices.get(edge.mother);
    if (mother?.node.word !== undefined) {
      throw new InputError(`the word "${mother.node.word}" has a daughter, as only a phrase can`, { line });
    }
    if (mother) attach(vertex, mother);
  }
  return vertices;
}

/** Whatever is under no phrase goes under the root, which is made if the sentence has none. */
function rootOf(vertices: readonly Vertex[], unwrapped: boolean): Vertex {
  const tops = vertices.filter(({ mother }) => !mother);
  if (unwrapped && tops.length === 1) return tops[0];
  const root =
    tops.find(({ node }) => node.word === undefined && ROOT_CATEGORIES.has(node.category)) ??
    vertexOf({ id: '', category: ROOT, secondary: [], notes: {} });
  for (const top of tops) if (top !== root) attach(top, root);
  return root;
}

function descend(root: Vertex): Vertex[] {
  const order: Vertex[] = [];
  const pending = [root];
  for (let vertex = pending.pop(); vertex; vertex = pending.pop()) {
    order.push(vertex);
    for (const daughter of vertex.daughters.toReversed()) pending.push(daughter);
  }
  return order;
}

function checkReached(vertices: readonly Vertex[], order: readonly Vertex[]): void {
  const reached = new Set(order);
  let lost = vertices.find((vertex) => !reached.has(vertex));
  if (!lost) return;
  for (; lost.mother && !reached.has(lost); lost = lost.mother) reached.add(lost);
  throw new InputError(`the edges form a cycle through ${lost.node.id}`, { line: lost.node.line });
}

function isToken({ node, mother }: Vertex): boolean {
  const tag = node.lacks === 'tag' && mother ? mother.node : node;
  return node.lacks !== 'word' && !tag.silent && tag.category !== EMPTY_TAG;
}

/** Finds the spans, and puts daughters in the order of their first words. What has no place comes first. */
function arrange(vertices: readonly Vertex[], order: readonly Vertex[]): void {
  const ranks = new Map<Vertex, number>();
  let tokens = 0;
  for (const vertex of vertices) {
    if (vertex.node.word === undefined || vertex.node.floats) continue;
    ranks.set(vertex, ranks.size);
    vertex.size = isToken(vertex) ? 1 : 0;
    vertex.start = tokens;
    vertex.end = tokens += vertex.size;
  }
  if (ranks.size === 0) throw new InputError('it has no words');
  const rank = (vertex: Vertex): number => ranks.get(vertex) ?? -1;
  for (const vertex of order.toReversed()) {
    const { daughters } = vertex;
    daughters.sort((a, b) => rank(a) - rank(b));
    const first = daughters.find(({ size }) => size > 0) ?? daughters.find((each) => ranks.has(each));
    if (!first) continue;
    ranks.set(vertex, rank(first));
    vertex.start = vertex.end = first.start;
    for (const { size, end } of daughters) {
      vertex.size += size;
      if (size > 0) vertex.end = Math.max(vertex.end, end);
    }
  }
  for (const vertex of order) {
    const { start } = vertex.daughters.find((each) => ranks.has(each)) ?? vertex;
    for (const each of vertex.daughters) if (!ranks.has(each)) each.start = each.end = start;
  }
}

function notesOf(
  { node, mother }: Vertex,
  plain: RichTree,
  numbers: ReadonlyMap<string, number>,
): RichTree['notes'] {
  const edge = node.edge?.label ?? '';
  const [plainCategory, plainEdge] = splitLabel(plain);
  const secondary = node.secondary.map((each) => ({ ...each, mother: numbers.get(each.mother) ?? 0 }));
  const notes = Object.entries({
    ...node.notes,
    edge: !mother || (plainCategory === node.category && plainEdge === edge) ? undefined : edge || BLANK,
    secondary: secondary.length > 0 ? secondaryNote(secondary) : undefined,
  }).filter((note): note is [string, string] => note[1] !== undefined);
  return notes.length > 0 ? Object.fromEntries(notes.sort(([a], [b]) => (a < b ? -1 : 1))) : undefined;
}

function treesOf(nodes: readonly GraphNode[], rootLabel: Extras['root']): Pick<Written, 'tree' | 'original'> {
  const vertices = [...link(nodes).values()];
  const root = rootOf(vertices, rootLabel === null);
  const unsorted = descend(root);
  checkReached(vertices, unsorted);
  arrange(vertices, unsorted);

  const crossing = unsorted.some(({ start, end, size }) => end - start > size);
  const isBare = (vertex: Vertex): boolean => vertex.node.lacks === 'tag' && vertex !== root && !crossing;
  const labelled = descend(root).filter((vertex) => !isBare(vertex));
  const numbers = new Map(labelled.map(({ node }, index) => [node.id, index]));
  const built = new Map<Vertex, RichTree>();
  let rich = crossing;
  for (const vertex of labelled.toReversed()) {
    const { node, daughters, start } = vertex;
    const own = joinLabel(node.category, node.edge?.label ?? '');
    const hasWord = node.word !== undefined && node.lacks !== 'word';
    const children = hasWord ? [node.word] : daughters.map((each) => built.get(each) ?? each.node.word ?? '');
    const notes = notesOf(vertex, { label: own, children }, numbers);
    built.set(vertex, {
      label: vertex === root && rootLabel !== null ? (rootLabel ?? ROOT) : own,
      children,
      ...(crossing && daughters.length === 0 && { position: start }),
      ...(node.silent && { silent: true }),
      ...(notes && { notes }),
    });
    rich ||= notes !== undefined || node.silent === true;
  }
  const original = built.get(root) as RichTree;
  if (!rich) return { tree: original };
  return { tree: plainTree(crossing ? resolveCrossing(original).tree : original), original };
}

/** What a file says of a sentence besides its nodes. */
export interface Heading extends Omit<Entry, 'tree' | 'original'> {
  readonly extras?: Extras;
}

/** The sentence, or why it is skipped: `readNodes` may throw an `InputError`. */
export function assemble(heading: Heading, readNodes: () => readonly GraphNode[]): Entry | Problem {
  const { file, line, document, extras } = heading;
  const name = extras?.id === undefined ? heading.name : (extras.id ?? undefined);
  const comments = [...(heading.comments ?? []), ...(extras?.comments ?? [])];
  try {
    return {
      ...treesOf(readNodes(), extras?.root),
      file,
      line,
      ...(name !== undefined && { name }),
      ...(document !== undefined && { document }),
      ...(comments.length > 0 && { comments }),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const which = name === undefined ? 'this sentence' : `sentence ${name}`;
    return {
      file,
      line: error.problem.line ?? line,
      message: `${which} is skipped: ${error.problem.message}`,
    };
  }
}
