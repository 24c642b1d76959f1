import { atomText, CATEGORY, FALSE, FEATURE, quote, SLASH, TRUE, TYPE } from './structure-spelling.ts';
import { childrenOf, type Structure, type StructureNode, type Value } from './structure.ts';
import { concatenated, ENDLESS, lambdaText, VariableNames } from './terms-evaluation.ts';

const IS_CATEGORY = new RegExp(`^${CATEGORY}$`, 'u');
const IS_FEATURE = new RegExp(`^${FEATURE}$`, 'u');

/** Text as it stands, or a node to write, after `=` if it is a feature's value. */
type Piece = string | { readonly index: number; readonly sign: '=' | '' };

const isVariable = (node: StructureNode): boolean =>
  node.kind === 'complex' && node.arcs.length === 0 && !node.demand;

function listed(open: string, items: readonly number[], separator: string, close: string): Piece[] {
  return [open, ...items.flatMap((index, at): Piece[] => [at ? separator : '', { index, sign: '' }]), close];
}

class StructureWriter {
  private readonly nodes: readonly StructureNode[];
  private readonly lossless: boolean;
  private readonly variables = new VariableNames();
  private readonly written: string[] = [];
  /** For each node that has an identity, the gaps in `written` where it is mentioned. They are filled in last. */
  private readonly mentions = new Map<number, number[]>();

  constructor(nodes: readonly StructureNode[], lossless: boolean) {
    this.nodes = nodes;
    this.lossless = lossless;
  }

  write(root: number): string {
    const pending: Piece[] = [{ index: root, sign: '' }];
    for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
      if (typeof piece === 'string') this.written.push(piece);
      else if (this.mention(piece.index, piece.sign))
        for (const part of this.piecesOf(piece.index).reverse()) pending.push(part);
    }
    this.fillGaps();
    return this.written.join('');
  }

  /** The atom at a node, if writing just that loses nothing. */
  private plainAtom(index: number): string | undefined {
    const node = this.nodes[index];
    return node.kind === 'atom' && !node.demand && !(node.unique && this.lossless) ? node.value : undefined;
  }

  /** Whether the node's value is still to be written. */
  private mention(index: number, sign: string): boolean {
    const node = this.nodes[index];
    const gap = this.written.push(sign) - 1;
    const isEvaluated = node.kind === 'term' && node.term.kind === 'lambda' && !this.lossless;
    if (isEvaluated || this.plainAtom(index) !== undefined) return true;
    const gaps = this.mentions.get(index);
    if (gaps) gaps.push(gap);
    else this.mentions.set(index, [gap]);
    return !gaps && !isVariable(node);
  }

  private fillGaps(): void {
    const { written, variables } = this;
    let tags = 0;
    for (const [index, gaps] of this.mentions) {
      if (isVariable(this.nodes[index])) {
        const name = gaps.length > 1 || variables.has(index) ? variables.of(index) : '[]';
        for (const gap of gaps) written[gap] += name;
      } else if (gaps.length > 1) {
        written[gaps[0]] += `(${++tags})`;
        for (const gap of gaps.slice(1)) written[gap] = `->(${tags})`;
      }
    }
  }

  private piecesOf(index: number): Piece[] {
    const node = this.nodes[index];
    const pieces = this.valuePieces(node, index);
    return node.demand ? [`@${node.demand} `, ...pieces] : pieces;
  }

  private valuePieces(node: Value, index: number): Piece[] {
    const { lossless, nodes } = this;
    if (node.kind === 'complex') return this.complexPieces(node.arcs);
    if (node.kind === 'atom') return [(node.unique && lossless ? '@unique ' : '') + atomText(node.value)];
    if (node.kind === 'set') return listed(lossless ? '@set{' : '{', node.members, ', ', '}');
    if (node.kind === 'choice') {
      const values = node.values.map(atomText).join('|');
      return [!node.negated ? values : node.values.length > 1 ? `~(${values})` : `~${values}`];
    }
    const { term, args } = node;
    if (term.kind === 'lambda') {
      if (!lossless) return [`<${lambdaText(nodes, index, this.variables)}>`];
      return args.length > 0 ? listed(`<${term.text}>{`, args, ', ', '}') : [`<${term.text}>`];
    }
    const items = lossless ? args : concatenated(nodes, index);
    return items ? listed('(', items, lossless ? ' + ' : ', ', items.length === 1 ? ',)' : ')') : [ENDLESS];
  }

  private prefixFor(index: number): string | undefined {
    if (isVariable(this.nodes[index])) return this.variables.of(index);
    const atom = this.plainAtom(index);
    return atom !== undefined && IS_CATEGORY.test(atom) ? atom : undefined;
  }

  private complexPieces(arcs: readonly (readonly [string, number])[]): Piece[] {
    let prefix = '';
    let suffix: Piece[] = [];
    const inside: Piece[] = [];
    for (const [feature, index] of arcs.toSorted(([a], [b]) => (a < b ? -1 : 1))) {
      const child = this.nodes[index];
      if (feature === TYPE && (prefix = this.prefixFor(index) ?? '')) continue;
      if (feature === SLASH && child.kind === 'complex' && child.arcs.length > 0 && !child.demand) {
        suffix = ['/', { index, sign: '' }];
        continue;
      }
      if (inside.length > 0) inside.push(', ');
      const name = IS_FEATURE.test(feature) ? feature : quote(feature);
      const atom = this.plainAtom(index);
      if (atom === TRUE || atom === FALSE) inside.push(atom + name);
      else inside.push(name, { index, sign: '=' });
    }
    return [`${prefix}[`, ...inside, ']', ...suffix];
  }
}

/** As TDL, where `#1` marks a node that several paths lead to. */
function typedText({ nodes, root }: Structure): string {
  const uses = new Map([[root, 1]]);
  for (const node of uses.keys())
    for (const child of childrenOf(nodes[node])) uses.set(child, (uses.get(child) ?? 0) + 1);
  const tags = new Map<number, string>();
  const written: string[] = [];
  const pending: (string | number)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string' || tags.has(next)) {
      written.push(typeof next === 'string' ? next : tags.get(next)!);
      continue;
    }
    const node = nodes[next];
    const { type = '*top*', arcs } = node.kind === 'complex' ? node : { arcs: [] };
    if (uses.get(next)! > 1) written.push(tags.set(next, `#${tags.size + 1}`).get(next)!, ' & ');
    written.push(type);
    if (arcs.length === 0) continue;
    const inside = arcs.flatMap(([feature, child], at) => [`${at === 0 ? ' & [' : ','} ${feature} `, child]);
    pending.push(' ]', ...inside.reverse());
  }
  return written.join('');
}

/**
 * A structure on one line in NLTK's notation (docs/feature-structures.md), with its features sorted and its terms
 * evaluated. The `lossless` text keeps terms as they are, and reading it gives the same structure.
 * A typed structure is written as TDL.
 */
export function structureText({ nodes, root }: Structure, { lossless = false } = {}): string {
  const top = nodes[root];
  if (top.kind === 'complex' && top.type !== undefined) return typedText({ nodes, root });
  return new StructureWriter(nodes, lossless).write(root);
}
