import { fromBrackets } from '../tree/brackets.ts';
import type { HeadTable } from '../tree/head-table.ts';
import { type Attachment, attachmentsOf } from './attachments.ts';
import { type Decision, type Discriminant, keyOf } from './discriminant.ts';
import { discriminantsOf } from './from-gold.ts';
import type { Alternative } from './wording.ts';

const MOST_DECISIONS = 3;
/** Decisions have chosen a site once other sites keep no more than this part of its probability. */
const STRAY = 0.05;

/** A tree that stands for some of the probability. */
export interface Sample {
  readonly tree: string;
  readonly share: number;
}

interface Placed {
  readonly site: number;
  readonly share: number;
  /** Its constituents that overlap or touch the phrase. */
  readonly near: ReadonlyMap<string, Discriminant>;
}

const massOf = (parses: readonly Placed[]): number => parses.reduce((sum, { share }) => sum + share, 0);

function agreeing(parses: readonly Placed[], decision: Decision): Placed[] {
  const key = keyOf(decision);
  return parses.filter(({ near }) => near.has(key) === decision.accept);
}

/** A few decisions that keep the parses with this site, and rule out the others. Keeping matters more. */
function decisionsFor(site: number, parses: readonly Placed[]): Decision[] {
  const known = [...new Map(parses.flatMap(({ near }) => [...near])).values()];
  const options = [true, false].flatMap((accept) => known.map((each) => ({ ...each, accept })));
  let [own, others] = [true, false].map((wanted) => parses.filter((each) => (each.site === site) === wanted));
  const decisions: Decision[] = [];
  while (
    decisions.length < MOST_DECISIONS &&
    massOf(others) > (decisions.length === 0 ? 0 : STRAY * massOf(own))
  ) {
    const [ownMass, otherMass] = [massOf(own), massOf(others)];
    const scores = options.map(
      (each) =>
        (massOf(agreeing(own, each)) / ownMass) ** 3 * (1 - massOf(agreeing(others, each)) / otherMass),
    );
    const top = Math.max(0, ...scores);
    if (top === 0) break;
    const next = options[scores.indexOf(top)];
    decisions.push(next);
    [own, others] = [agreeing(own, next), agreeing(others, next)];
  }
  return decisions;
}

/** The words that the phrase attaches to, likeliest first: two, and any others with at least the share `least`. */
export function sitesOf(
  phrase: Attachment,
  samples: readonly Sample[],
  heads: HeadTable,
  least: number,
): Alternative[] {
  const isNear = ({ start, end }: Discriminant): boolean => start <= phrase.end && end >= phrase.start;
  const parses = samples.map(({ tree, share }) => ({
    share,
    site: attachmentsOf({ tree }, heads)[phrase.head].site,
    near: new Map(
      discriminantsOf(fromBrackets(tree))
        .filter(isNear)
        .map((each) => [keyOf(each), each]),
    ),
  }));
  return Array.from(
    Map.groupBy(parses, ({ site }) => site),
    ([site, group]) => ({ site, share: massOf(group) }),
  )
    .filter(({ site }) => site >= 0 && (site < phrase.start || site >= phrase.end))
    .sort((a, b) => b.share - a.share)
    .filter(({ share }, at) => at < 2 || share >= least)
    .map((each) => ({ name: null, ...each, decisions: decisionsFor(each.site, parses) }));
}
