/** Chooses heads from the distribution of labels alone. docs/heads.md gives the reasoning and the accuracy. */
import { addTo, type Daughter, type Expansion, type Expansions, totalCount } from './expansions.ts';

/** Daughters' labels with the position of the head among them. */
export interface Example {
  readonly labels: readonly string[];
  readonly head: number;
  readonly count: number;
}

const ROUNDS = 10;
/** A category is headed by its words if this share of its phrases has one. */
const LEXICAL = 1 / 3;
/** A label that heads this share of the phrases that it is in belongs to the class of heads. */
const STRONG = 0.5;
const NAMESAKE = 3;
/** Of the daughters with one of these marks, the first is the head. */
const CONJUNCT_MARKS: readonly (string | undefined)[] = ['CJ', 'cnj', 'KONJ'];

/** Tags that mostly stand between two sisters of one label. */
export function conjunctionsOf(expansions: Expansions): string[] {
  const [all, between] = [new Map<string, number>(), new Map<string, number>()];
  for (const { daughters, count } of [...expansions.values()].flat()) {
    daughters.forEach(({ label, isTag }, at) => {
      if (!isTag) return;
      addTo(all, label, count);
      if (at > 0 && daughters[at - 1].label === daughters.at(at + 1)?.label) addTo(between, label, count);
    });
  }
  return [...between].filter(([label, n]) => n >= 10 && n > all.get(label)! / 2).map(([label]) => label);
}

/** As `ADJR` is to `ADJP`, `NN` to `NP` and `V` to `VP`. */
function isNamesake(parent: string, { label, isTag }: Daughter): boolean {
  const stem = /^(.+)[PX]$/i.exec(parent)?.[1];
  return isTag && stem !== undefined && label.toLowerCase().startsWith(stem.toLowerCase());
}

interface Contest {
  readonly expansion: Expansion;
  /** Positions among the daughters. */
  readonly rivals: readonly number[];
}

/**
 * For each label, the share of its contests that it wins. Every contest is divided among its rivals by those
 * shares, again and again, so a label that often stands alone takes the contests from one that never does.
 */
function strengths(contests: readonly Contest[], prior: (daughter: Daughter) => number): Map<string, number> {
  let shares = new Map<string, number>();
  for (let round = 0; round < ROUNDS; round++) {
    const [won, entered] = [new Map<string, number>(), new Map<string, number>()];
    for (const { expansion, rivals } of contests) {
      const claims = new Map<string, number>();
      for (const at of rivals) {
        const daughter = expansion.daughters[at];
        claims.set(daughter.label, prior(daughter) * (shares.get(daughter.label) ?? 1));
      }
      const total = claims.values().reduce((sum, claim) => sum + claim, 0);
      for (const [label, claim] of claims) {
        addTo(won, label, (expansion.count * claim) / total);
        addTo(entered, label, expansion.count);
      }
    }
    shares = new Map([...won].map(([label, wins]) => [label, wins / (entered.get(label)! + 1)]));
  }
  return shares;
}

/**
 * Among several of the class of heads the outermost wins, on the side where lone heads have fewer sisters.
 * Of conjuncts the first wins.
 */
function decide(
  parent: string,
  contests: readonly Contest[],
  prior: (daughter: Daughter) => number,
): Example[] {
  const shares = strengths(contests, prior);
  let lean = 0;
  const finalists = contests.map(({ expansion: { daughters, count, mark }, rivals }) => {
    if (CONJUNCT_MARKS.includes(mark)) return [rivals[0]];
    const shareOf = (at: number): number => shares.get(daughters[at].label)!;
    const bar = rivals.reduce((best, at) => Math.min(STRONG, Math.max(best, shareOf(at))), 0);
    const best = rivals.filter((at) => shareOf(at) >= bar);
    if (best.length > 1 && best.every((at) => daughters[at].label === parent)) return [best[0]];
    if (best.length === 1) lean += count * Math.sign(2 * best[0] - (daughters.length - 1));
    return best;
  });
  return contests.map(({ expansion: { daughters, count } }, index) => ({
    labels: daughters.map(({ label }) => label),
    head: finalists[index].at(lean > 0 ? -1 : 0)!,
    count,
  }));
}

/** A head for each expansion, by category. Where daughters are marked, it is one of those. */
export function likelyHeads(expansions: Expansions, conjunctions: readonly string[]): Map<string, Example[]> {
  const everywhere = new Map<string, number>();
  for (const { daughters, count } of [...expansions.values()].flat())
    for (const { label } of daughters) addTo(everywhere, label, count);

  function examplesOf(parent: string, own: readonly Expansion[]): Example[] {
    const here = new Map<string, number>();
    for (const { daughters, count } of own) for (const { label } of daughters) addTo(here, label, count);
    // A head projects its phrase, and so is seldom found under others.
    const prior = (daughter: Daughter): number =>
      daughter.label === parent
        ? 1
        : Math.sqrt(here.get(daughter.label)! / everywhere.get(daughter.label)!) *
          (isNamesake(parent, daughter) ? NAMESAKE : 1);
    const isWord = ({ isTag, label }: Daughter): boolean => isTag && !conjunctions.includes(label);
    const lexical =
      totalCount(own.filter(({ daughters }) => daughters.some(isWord))) >= LEXICAL * totalCount(own);

    const [ofWords, ofPhrases]: Contest[][] = [[], []];
    for (const expansion of own) {
      const { daughters, marked } = expansion;
      const open = marked.length > 0 ? marked : [...daughters.keys()];
      const words = open.filter((at) => isWord(daughters[at]));
      const phrases = open.filter((at) => !daughters[at].isTag);
      if (CONJUNCT_MARKS.includes(expansion.mark)) ofPhrases.push({ expansion, rivals: open });
      else if (words.length > 0 && (lexical || phrases.length === 0))
        ofWords.push({ expansion, rivals: words });
      else ofPhrases.push({ expansion, rivals: phrases.length > 0 ? phrases : open });
    }
    return [...decide(parent, ofWords, prior), ...decide(parent, ofPhrases, prior)];
  }
  return new Map([...expansions].map(([parent, own]) => [parent, examplesOf(parent, own)]));
}
