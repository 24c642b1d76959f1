import type { Parse } from '../grammar/parser.ts';
import { fromBrackets } from '../tree/brackets.ts';
import type { HeadTable } from '../tree/head-table.ts';
import { type Span, tokensOf } from '../tree/tree.ts';
import { attachmentsOf, movedPhrase } from './attachments.ts';
import { type Candidate, type Chooser, type Decision, type Discriminant, keyOf } from './discriminant.ts';
import { discriminantsOf } from './from-gold.ts';
import { type Sample, sitesOf } from './sites.ts';
import type { Alternative, Ambiguity } from './wording.ts';

const CANDIDATES = 300;
/** Each costs a parse or two. */
const TRIES_FOR_EACH = 3;
/** The parses on each side of a discriminant over which its share is spread, to find an attachment's sites. */
const SAMPLED = 150;
/** An answer that is all but certain is not worth a line. */
const LEAST_SHARE = 0.02;
/** A tag that comes and goes with a phrase is the better explanation, if their shares are this close. */
const NEAR = 0.1;
const ROUNDING = 1e-9;

/** The parses that give an answer, and the best of them. */
interface Side {
  readonly decision: Decision;
  readonly share: number;
  readonly best: Parse;
}

const sameSpan = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end;
const isOpen = ({ share }: Candidate): boolean => Math.min(share, 1 - share) >= LEAST_SHARE;
const keysIn = ({ tree }: Parse): Set<string> => new Set(discriminantsOf(fromBrackets(tree)).map(keyOf));

function answer({ kind, name, start, end }: Discriminant, accept: boolean): Decision {
  return { kind, name, start, end, accept };
}

function ambiguity(kind: Ambiguity['kind'], { start, end }: Span, found: readonly Alternative[]): Ambiguity {
  const order = ({ name, site, share }: Alternative): number => ((name ?? site) === undefined ? -1 : share);
  const alternatives = found.toSorted((a, b) => order(b) - order(a));
  const shares = alternatives.map(({ share }) => share);
  const rest = 1 - shares.reduce((sum, share) => sum + share);
  const bits = [...shares, rest].reduce((sum, p) => (p > ROUNDING ? sum - p * Math.log2(p) : sum), 0);
  return { kind, start, end, bits, alternatives };
}

class Describer {
  readonly candidates: readonly Candidate[];
  private readonly chooser: Chooser;
  private readonly decisions: readonly Decision[];
  private readonly heads: HeadTable;

  constructor(chooser: Chooser, decisions: readonly Decision[], heads: HeadTable) {
    this.chooser = chooser;
    this.decisions = decisions;
    this.heads = heads;
    this.candidates = chooser.candidates(decisions, CANDIDATES);
  }

  /** The side with the candidate, then the side without it. Neither, if one of them has no parse. */
  split(best: Parse, candidate: Candidate): Side[] {
    const has = candidate.kind === 'constituent' ? keysIn(best).has(keyOf(candidate)) : undefined;
    const sides = [true, false].map((accept) => {
      const decision = answer(candidate, accept);
      return {
        decision,
        share: accept ? candidate.share : 1 - candidate.share,
        best: has === accept ? best : this.chooser.remaining([...this.decisions, decision]).best,
      };
    });
    return sides.every((side): side is Side => side.best !== null) ? sides : [];
  }

  describe(candidate: Candidate, sides: readonly Side[]): Ambiguity {
    const [having, lacking] = sides.map(({ best }) => best);
    if (candidate.kind === 'rule' && having.tree === lacking.tree) return this.ofRule(candidate);
    const [own, other] = [keysIn(having), keysIn(lacking)];
    const rival = this.candidates.find(
      (each) => sameSpan(each, candidate) && other.has(keyOf(each)) && !own.has(keyOf(each)),
    );
    return (
      this.ofTag(candidate, having, lacking) ??
      this.ofAttachment(candidate, sides) ??
      (candidate.kind === 'rule'
        ? this.ofRule(candidate)
        : this.between(rival ? 'label' : 'bracket', candidate, rival))
    );
  }

  private between(kind: Ambiguity['kind'], candidate: Candidate, rival?: Candidate): Ambiguity {
    const named = rival && rival.share + candidate.share <= 1 + ROUNDING ? [candidate, rival] : [candidate];
    const rest = named.reduce((left, { share }) => left - share, 1);
    const alternatives: Alternative[] = named.map((each) => ({
      name: each.name,
      share: each.share,
      decisions: [answer(each, true)],
    }));
    if (named.length === 1 || rest >= LEAST_SHARE)
      alternatives.push({ name: null, share: rest, decisions: named.map((each) => answer(each, false)) });
    return ambiguity(kind, candidate, alternatives);
  }

  private ofRule(candidate: Candidate): Ambiguity {
    const excludes = (each: Candidate): boolean =>
      this.chooser.remaining([...this.decisions, answer(candidate, true), answer(each, true)]).best === null;
    const rival = this.candidates
      .filter((each) => each.kind === 'rule' && sameSpan(each, candidate) && each !== candidate)
      .sort((a, b) => b.share - a.share)
      .find(excludes);
    return this.between('rule', candidate, rival);
  }

  private ofTag(candidate: Candidate, having: Parse, lacking: Parse): Ambiguity | undefined {
    const [own, other] = [having, lacking].map(({ tree }) => tokensOf(fromBrackets(tree)));
    const tagged = (start: number, tag: string): Candidate | undefined =>
      this.candidates.find(
        (each) =>
          each.kind === 'constituent' && each.name === tag && sameSpan(each, { start, end: start + 1 }),
      );
    for (let at = candidate.start; at < candidate.end; at++) {
      const tag = own[at].tag === other[at].tag ? undefined : tagged(at, own[at].tag);
      if (tag && Math.abs(tag.share - candidate.share) <= NEAR)
        return this.between('tag', tag, tagged(at, other[at].tag));
    }
    return undefined;
  }

  private samples({ decision, share }: Side): Sample[] {
    const parses = this.chooser.likeliest([...this.decisions, decision], SAMPLED);
    const weights = parses.map(({ logProb = 0 }) => Math.exp(logProb - (parses[0].logProb ?? 0)));
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return parses.map(({ tree }, at) => ({ tree, share: (share * weights[at]) / total }));
  }

  private ofAttachment(candidate: Candidate, sides: readonly Side[]): Ambiguity | undefined {
    const [own, other] = sides.map(({ best }) => attachmentsOf(best, this.heads));
    const phrase = movedPhrase(own, other, candidate);
    if (!phrase) return undefined;
    const sites = sitesOf(
      phrase,
      sides.flatMap((side) => this.samples(side)),
      this.heads,
      LEAST_SHARE,
    );
    return sites.length > 1 ? { ...ambiguity('attachment', phrase, sites), head: phrase.head } : undefined;
  }
}

/**
 * The few open questions that hold most of the entropy of the remaining parses. Each is named after the best parses
 * with and without a discriminant, and whatever else tells those two apart is the same question, and is passed over.
 */
export function ambiguitiesOf(
  chooser: Chooser,
  decisions: readonly Decision[],
  heads: HeadTable,
  most: number,
): Ambiguity[] {
  const { best } = chooser.remaining(decisions);
  if (!best) return [];
  const describer = new Describer(chooser, decisions, heads);
  const found = new Map<string, Ambiguity>();
  const tried: Candidate[] = [];
  const explained = new Set<string>();
  const repeats = (a: Candidate, b: Candidate): boolean =>
    a.kind === 'rule' &&
    sameSpan(a, b) &&
    Math.min(Math.abs(a.share - b.share), Math.abs(a.share + b.share - 1)) < ROUNDING;
  // A label says more to a reader than the rule that comes with it.
  const inOrder = describer.candidates.toSorted(
    (a, b) => Number(a.kind === 'rule') - Number(b.kind === 'rule'),
  );
  const pairs = new Set<string>();
  for (const candidate of inOrder) {
    if (found.size === most || tried.length === most * TRIES_FOR_EACH) break;
    if (found.size > 0 && !isOpen(candidate)) continue;
    if (explained.has(keyOf(candidate))) continue;
    if (tried.some((each) => repeats(candidate, each))) continue;
    tried.push(candidate);
    const sides = describer.split(best, candidate);
    const pair = sides
      .map((side) => JSON.stringify(side.best))
      .sort()
      .join();
    if (sides.length === 0 || pairs.has(pair)) continue;
    pairs.add(pair);
    const [own, other] = sides.map((side) => keysIn(side.best));
    for (const key of [...own, ...other]) if (own.has(key) !== other.has(key)) explained.add(key);
    const next = describer.describe(candidate, sides);
    const key = String(next.head ?? [next.kind, next.start, next.end]);
    if (!found.has(key)) found.set(key, next);
  }
  return [...found.values()].sort((a, b) => b.bits - a.bits);
}
