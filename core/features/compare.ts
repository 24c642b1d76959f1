import {
  ATOM,
  COMPLEX,
  newVisit,
  type Node,
  NONE_OF,
  ONE_OF,
  SET,
  STUB,
  TERM,
  UNDEFINED,
  UNIQUE,
} from './node.ts';
import type { Term } from './structure.ts';

function samePayload(a: Node, b: Node): boolean {
  if (a.payload === b.payload || a.kind === STUB) return true;
  if (a.kind !== TERM) return JSON.stringify(a.payload) === JSON.stringify(b.payload);
  return (
    (a.payload as Term).kind === (b.payload as Term).kind &&
    (a.payload as Term).text === (b.payload as Term).text
  );
}

/** The nodes below a root, each once, in an order that depends on the structure alone. Each gets its `number`. */
function numbered(root: Node): Node[] {
  const visit = newVisit();
  const nodes = [root];
  root.visit = visit;
  root.number = 0;
  for (let at = 0; at < nodes.length; at++) {
    const { children } = nodes[at];
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      if (child.atom >= 0 || child.visit === visit) continue;
      child.visit = visit;
      child.number = nodes.push(child) - 1;
    }
  }
  return nodes;
}

/** Equal for equivalent structures. It fits a small integer. */
export function hashOf(root: Node): number {
  let hash = 0;
  for (const { kind, labels, children, payload } of numbered(root)) {
    hash = Math.imul(hash, 31) + kind + (typeof payload === 'string' ? payload.length : 0);
    for (let at = 0; at < children.length; at++) {
      const { atom, number } = children[at];
      hash = Math.imul(hash ^ (atom >= 0 ? atom : ~number), 0x01000193) + (kind === COMPLEX ? labels[at] : 0);
    }
  }
  return hash & 0x3fffffff;
}

/** Whether each subsumes the other: the same graph. Stubs are all alike. */
export function equivalent(a: Node, b: Node): boolean {
  const left = numbered(a);
  const shape = left.map(({ children }) =>
    children.map((child) => (child.atom >= 0 ? child.atom : ~child.number)),
  );
  const right = numbered(b);
  if (left.length !== right.length) return false;
  return left.every((node, index) => {
    const { kind, flags, labels, children } = right[index];
    if (node.kind !== kind || node.flags !== flags || node.children.length !== children.length) return false;
    const isSame = ({ atom, number }: Node, at: number): boolean =>
      shape[index][at] === (atom >= 0 ? atom : ~number) && node.labels[at] === labels[at];
    return samePayload(node, right[index]) && children.every(isSame);
  });
}

function valueSubsumes(general: Node, specific: Node): boolean {
  if (general.flags !== specific.flags && (specific.flags & UNDEFINED || general.flags & UNIQUE))
    return false;
  if (general.kind === COMPLEX) return general.labels.length === 0 || specific.kind === COMPLEX;
  if (general.kind !== ONE_OF && general.kind !== NONE_OF) {
    return general.kind === specific.kind && samePayload(general, specific);
  }
  const listed = general.payload as string[];
  if (specific.kind === NONE_OF) {
    return (
      general.kind === NONE_OF && listed.every((value) => (specific.payload as string[]).includes(value))
    );
  }
  if (specific.kind !== ATOM && specific.kind !== ONE_OF) {
    return general.kind === NONE_OF && (specific.kind !== COMPLEX || specific.labels.length > 0);
  }
  return [specific.payload as string | string[]]
    .flat()
    .every((value) => listed.includes(value) === (general.kind === ONE_OF));
}

interface Search {
  readonly image: Map<Node, Node>;
  /** A node, with the one that it must subsume or the members of which it must subsume one. */
  readonly pending: [Node, Node | readonly Node[]][];
}

/** Extends a mapping as far as it is forced. A set's member may go to any member of the other: those choices are left in `others`. */
function extend({ image, pending }: Search, others: Search[]): boolean {
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [general, specific] = pair;
    if (!('kind' in specific)) {
      for (const member of specific)
        others.push({ image: new Map(image), pending: [...pending, [general, member]] });
      return false;
    }
    const known = image.get(general);
    if (known === specific) continue;
    if (known || !valueSubsumes(general, specific)) return false;
    if (general.atom < 0) image.set(general, specific);
    if (general.kind === SET) {
      for (const member of general.children) pending.push([member, specific.children]);
      continue;
    }
    for (const [at, child] of general.children.entries()) {
      const counterpart =
        general.kind === COMPLEX ? specific.child(general.labels[at]) : specific.children[at];
      if (!counterpart) return false;
      pending.push([child, counterpart]);
    }
  }
  return true;
}

/** Whether `specific` has all the information in `general`: its paths, its values and its reentrancies. */
export function subsumes(general: Node, specific: Node): boolean {
  const searches: Search[] = [{ image: new Map(), pending: [[general, specific]] }];
  for (let search = searches.pop(); search; search = searches.pop())
    if (extend(search, searches)) return true;
  return false;
}
