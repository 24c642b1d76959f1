import type { Bits, ContrastSummary, RuleContrast } from '../../../core/statistics/contrast.ts';
import type { CorpusItem, GrammarItem } from '../../../main/api/items.ts';
import type { Column } from '../../table/column.ts';
import { counted, decimal, NO_VALUE, signed } from '../../wording.ts';
import { describeRule } from '../grammar/grammar-content.ts';
import { countColumn, fineShare } from '../statistics/measure-columns.ts';

export type Contrastable = CorpusItem | GrammarItem;

/** What was asked for, and in its absence the only other item of the same kind. */
export function pairOf(
  choices: readonly Contrastable[],
  asked: { a?: number; b?: number },
): [Contrastable | undefined, Contrastable | undefined] {
  const [a, b] = [asked.a, asked.b].map((wanted) => choices.find(({ id }) => id === wanted));
  const others = choices.filter((item) => item !== a && item.kind === a?.kind);
  return [a, b ?? (others.length === 1 ? others[0] : undefined)];
}

/** The corpus that a side's examples come from. */
export function treebankOf(item: Contrastable): number | null {
  return item.kind === 'corpus' ? item.id : item.corpus;
}

/** Of the sides that have examples, the one that favours the rule. */
export function sideToShow(a: Contrastable, b: Contrastable, rule: RuleContrast): 'a' | 'b' {
  const appeal = (item: Contrastable, probability: number | null): number =>
    treebankOf(item) === null ? -1 : (probability ?? 0);
  return appeal(a, rule.probabilityA) >= appeal(b, rule.probabilityB) ? 'a' : 'b';
}

export function describeCategories({ shared, onlyA, onlyB }: ContrastSummary): string {
  const only = (count: number, side: string): string[] =>
    count > 0 ? [`${decimal(count)} only in ${side}`] : [];
  return [
    `${counted(shared, 'category', 'categories')} in both`,
    ...only(onlyA, 'A'),
    ...only(onlyB, 'B'),
  ].join(' · ');
}

function shareColumn(side: 'A' | 'B', barred: boolean): Column<'ruleContrast'> {
  const key = `probability${side}` as const;
  return {
    key,
    title: `Share ${side}`,
    hint: `Its probability in ${side}, given the left side`,
    width: barred ? 120 : 72,
    look: 'number',
    text: (row) => (row[key] === null ? NO_VALUE : fineShare(row[key])),
    bar: barred ? (row) => row[key] || null : undefined,
  };
}

const STRENGTH: Column<'ruleContrast'> = {
  key: 'logLikelihood',
  title: 'G²',
  hint: 'Log-likelihood ratio, given the left side. Positive where A favours the rule; beyond ±10.83, p < 0.001',
  width: 86,
  look: 'number',
  text: (row) => signed(row.logLikelihood, 1),
};

const DIFFERENCE: Column<'ruleContrast'> = {
  key: 'difference',
  title: 'A − B',
  hint: 'The difference in probability',
  width: 72,
  look: 'number',
  text: (row) => signed(row.difference, 3),
};

/** With `names`, the wide table of all rules. */
export function ruleColumns(hasCounts: boolean, names?: readonly [string, string]): Column<'ruleContrast'>[] {
  const rule: Column<'ruleContrast'> = {
    key: 'lhs',
    title: 'Rule',
    width: 140,
    grow: 4,
    look: 'symbols',
    text: describeRule,
  };
  const shares = [shareColumn('A', names !== undefined), shareColumn('B', names !== undefined)];
  const strength = hasCounts ? STRENGTH : DIFFERENCE;
  if (!names || !hasCounts) return [rule, ...shares, strength];
  const favoured: Column<'ruleContrast'> = {
    key: 'difference',
    title: 'Likelier in',
    width: 90,
    grow: 1,
    look: 'quiet',
    text: ({ difference, countA }) => {
      if (difference === null) return `only ${names[countA ? 0 : 1]}`;
      return difference === 0 ? NO_VALUE : names[difference > 0 ? 0 : 1];
    },
  };
  return [
    rule,
    favoured,
    countColumn('countA', 'Count A', 80),
    countColumn('countB', 'Count B', 80),
    ...shares,
    strength,
  ];
}

function showBits(bits: Bits | null): string {
  return bits === 'Infinity' ? '∞' : decimal(bits, 3);
}

export function categoryColumns(hasCounts: boolean): Column<'categoryContrast'>[] {
  const divergence = (key: 'klAB' | 'klBA', [from, to]: string): Column<'categoryContrast'> => ({
    key,
    title: `KL ${from}‖${to}`,
    hint: `Bits lost when ${to}’s probabilities code ${from}’s expansions of this category`,
    width: 68,
    look: 'number',
    text: (row) => showBits(row[key]),
  });
  const name: Column<'categoryContrast'> = {
    key: 'category',
    title: 'Category',
    width: 76,
    grow: 1,
    look: 'symbols',
    text: (row) => row.category,
  };
  const both = [divergence('klAB', 'AB'), divergence('klBA', 'BA')];
  if (hasCounts) {
    const counts = [countColumn('countA', 'Count A', 78), countColumn('countB', 'Count B', 78)];
    return [
      name,
      ...counts,
      ...both,
      countColumn('logLikelihood', 'G²', 64, 'Log-likelihood ratio over all its rules'),
    ];
  }
  return [
    name,
    countColumn('rulesA', 'Rules A', 68),
    countColumn('rulesB', 'Rules B', 68),
    ...both,
    {
      key: 'jensenShannon',
      title: 'JS',
      hint: 'Jensen–Shannon divergence, from 0 to 1 bit',
      width: 60,
      look: 'number',
      text: (row) => decimal(row.jensenShannon, 3),
    },
  ];
}
