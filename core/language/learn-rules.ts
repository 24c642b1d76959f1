import type { HeadRule } from '../tree/head-table.ts';
import { addTo, totalCount } from './expansions.ts';
import type { Example } from './likely-heads.ts';

type Search = 'leftmost' | 'rightmost';

function pick({ labels }: Example, rule: HeadRule): number {
  const matches = (label: string): boolean => rule.labels.includes(label);
  return rule.search === 'leftmost' ? labels.findIndex(matches) : labels.findLastIndex(matches);
}

/** How many heads the rules get right, each tried in turn. */
function correct(examples: readonly Example[], ...rules: HeadRule[]): number {
  return totalCount(
    examples.filter(
      (example) => rules.map((rule) => pick(example, rule)).find((at) => at >= 0) === example.head,
    ),
  );
}

/** The one label and side that most surely give the head. */
function surestRule(examples: readonly Example[], usual: Search): HeadRule {
  const present = new Map<string, number>();
  const hits = { leftmost: new Map<string, number>(), rightmost: new Map<string, number>() };
  for (const { labels, head, count } of examples) {
    for (const label of new Set(labels)) addTo(present, label, count);
    if (labels.indexOf(labels[head]) === head) addTo(hits.leftmost, labels[head], count);
    if (labels.lastIndexOf(labels[head]) === head) addTo(hits.rightmost, labels[head], count);
  }
  let best = { score: -1, search: usual, label: '' };
  for (const search of [usual, usual === 'leftmost' ? 'rightmost' : 'leftmost'] as const) {
    for (const [label, count] of present) {
      const score = (hits[search].get(label) ?? 0) / (count + 1);
      if (score > best.score) best = { score, search, label };
    }
  }
  return { search: best.search, labels: [best.label] };
}

/** The side on which heads mostly stand. */
export function usualSide(examples: readonly Example[]): Search {
  const lean = examples.reduce(
    (sum, { labels, head, count }) => sum + count * Math.sign(2 * head - (labels.length - 1)),
    0,
  );
  return lean > 0 ? 'rightmost' : 'leftmost';
}

/** A decision list for one category. A label joins the rule before it when that loses nothing. */
export function learnRules(examples: readonly Example[]): HeadRule[] {
  const usual = usualSide(examples);
  const rules: HeadRule[] = [];
  let reachingLast = examples;
  for (let left = examples; left.length > 0;) {
    const next = surestRule(left, usual);
    const last = rules.at(-1);
    const joined = last && { search: last.search, labels: [...last.labels, ...next.labels] };
    if (joined && correct(reachingLast, joined) >= correct(reachingLast, last, next)) {
      rules[rules.length - 1] = joined;
    } else {
      rules.push(next);
      reachingLast = left;
    }
    left = left.filter((example) => pick(example, next) < 0);
  }
  return rules.at(-1)?.search === usual ? rules : [...rules, { search: usual, labels: [] }];
}
