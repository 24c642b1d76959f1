/** Names each repair as an error, after Kummerfeld et al. (2012). */
import type { Span } from '../tree/tree.ts';
import { type Bracket, inPreorder } from './bracketing.ts';
import type { ErrorClass } from './measures.ts';
import type { Repair } from './repairs.ts';

type Role = 'pp' | 'clause' | 'np' | 'modifier' | 'conjunction';

/** The names that the Penn, Chinese, historical Penn, TIGER, TüBa, French, AnCora and Alpino treebanks use. */
const PHRASES: readonly [Role, RegExp][] = [
  ['conjunction', /^(conjp?|coord)$/i],
  ['pp', /^((wh?|c)?pp|px|sp|lcp|prepp)$/i],
  ['np', /^((wh?|c)?np|n[x']|nml|nac|nom(inal)?|nbar|dp|m?pn|sn|grup\.nom)$/i],
  ['modifier', /^((wh?)?ad[jv][px]|c?av?p|adp|dnp|dvp|sa|s\.a|sadv|grup\.a(dv)?)$/i],
  [
    'clause',
    /^(s(bar|barq|q|inv|rel|sub|int|main|v1|')?|cs|[ict]p|rrc|rel|r?simpx|c?vp(inf|part)?|o?ti|inf)$/i,
  ],
];
const TAGS: readonly [Role, RegExp][] = [
  ['conjunction', /^(cc|cs?conj|conj|kon|coord|vg)$/i],
  ['modifier', /^(jj[rs]?|w?rb[rs]?|rp|ad|ad[jv].*|a|aq.*|rg|bw)$/i],
];

interface Node extends Bracket {
  readonly isWord: boolean;
  readonly role: Role | undefined;
}

/** What a repair applies to. `tags` are the gold ones, and `conjunctions` those that the head table names. */
export interface Scene {
  readonly brackets: readonly Bracket[];
  readonly tags: readonly string[];
  readonly conjunctions: readonly string[];
}

function roleOf(label: string, roles = PHRASES): Role | undefined {
  return roles.find(([, names]) => names.test(label))?.[0];
}

/** The largest phrases and the loose words that make up a span. `whole` lets one phrase be all of it. */
function partsOf({ brackets, tags, conjunctions }: Scene, span: Span, whole: boolean): Node[] {
  const parts: Node[] = [];
  for (let at = span.start; at < span.end; at = parts[parts.length - 1].end) {
    const phrase = brackets.find(
      (each) => each.start === at && each.end <= span.end && (whole || inPreorder(each, span) !== 0),
    );
    const part = phrase ?? { label: tags[at], start: at, end: at + 1 };
    const role = conjunctions.includes(part.label)
      ? 'conjunction'
      : roleOf(part.label, phrase ? PHRASES : TAGS);
    parts.push({ ...part, isWord: !phrase, role });
  }
  return parts;
}

function attachment(parts: readonly Node[]): ErrorClass {
  const role = parts.find((part) => part.role)?.role;
  if (role === undefined) return 'other';
  return role === 'conjunction' ? 'coordination' : `${role}-attachment`;
}

export function classOf(repair: Repair, scene: Scene): ErrorClass {
  const { kind, start, end, removed, added } = repair;
  if (kind === 'relabel') return 'label';
  const isConjunction = (part?: Node): boolean => part?.role === 'conjunction';
  const changed = [...removed, ...added];
  const parent = scene.brackets.findLast(
    (each) =>
      !removed.includes(each) &&
      changed.every(
        (inner) => each.start <= inner.start && inner.end <= each.end && inPreorder(each, inner) !== 0,
      ),
  );
  const parts = partsOf(scene, repair, kind === 'move');
  const amongNounWords = parent && roleOf(parent.label) === 'np' && parts.every(({ isWord }) => isWord);
  if (kind === 'move') {
    if (isConjunction(parts[0]) || isConjunction(parts.at(-1))) return 'coordination';
    if (amongNounWords && !changed.some(({ label }) => ['pp', 'clause'].includes(roleOf(label) ?? '')))
      return 'np-internal';
    const phrases = parts.filter(({ isWord }) => !isWord);
    return attachment(phrases.length > 0 ? phrases : parts);
  }
  const single = end - start === 1;
  if (!single && scene.brackets.some((each) => !removed.includes(each) && inPreorder(each, repair) === 0))
    return 'unary';
  const sisters = parent ? partsOf(scene, parent, false) : [];
  const beside = sisters.filter(
    (each) => (each.end === start && each.start > sisters[0].start) || each.start === end,
  );
  if (beside.some(isConjunction) || parts.slice(1).some(isConjunction)) return 'coordination';
  if (single) return 'single-word';
  if (amongNounWords) return 'np-internal';
  // A phrase decides where its last part attaches, but a PP is nothing without its object.
  if (roleOf(changed[0].label) === 'pp') return 'other';
  return attachment(parts.slice(-1).filter(({ isWord }) => !isWord));
}

/** What is wrong, in the trees' own labels. */
export function describeRepair(repair: Repair, scene: Scene): string {
  const { kind, removed, added } = repair;
  if (kind === 'relabel') return `${removed[0].label} should be ${added[0].label}`;
  if (kind !== 'move')
    return kind === 'create' ? `${added[0].label} is missing` : `${removed[0].label} is extra`;
  const movers = partsOf(scene, repair, true).map(({ label }) => label);
  const lowest = (brackets: readonly Bracket[]): string | undefined =>
    brackets.toSorted(inPreorder).findLast(({ start, end }) => start <= repair.start && repair.end <= end)
      ?.label;
  const [from, to] = [lowest(removed), lowest(added)];
  const name = movers.length > 3 ? `${movers[0]} … ${movers.at(-1)}` : movers.join(' ');
  return to === undefined
    ? `${name} belongs outside ${from}`
    : `${name} belongs in ${from === to ? 'another ' : ''}${to}`;
}
