/** What can be counted in a corpus. docs/statistics.md defines each. */
export const MEASURES = [
  'length',
  'depth',
  'labels',
  'tags',
  'words',
  'rules',
  'lexical',
  'pairs',
  'tag-pairs',
  'growth',
] as const;

export type Measure = (typeof MEASURES)[number];

/** Stands between the two parts of a rule or a pair. */
export const ARROW = ' → ';

/** Whether its values are numbers, which are listed in rising order and not by frequency. */
export function isNumeric(measure: Measure): boolean {
  return measure === 'length' || measure === 'depth' || measure === 'growth';
}

/** Whether plain text has nothing to count for it. */
export function needsTrees(measure: Measure): boolean {
  return measure !== 'length' && measure !== 'words';
}

export function isOfRules(measure: Measure): boolean {
  return measure === 'rules' || measure === 'lexical';
}

export function isOfPairs(measure: Measure): boolean {
  return measure === 'pairs' || measure === 'tag-pairs';
}

/** A rule as a value of `rules` or `lexical`. */
export function ruleValue({ lhs, rhs }: { readonly lhs: string; readonly rhs: readonly string[] }): string {
  return lhs + ARROW + rhs.join(' ');
}

/** The left and right side of a rule, or the head and dependent of a pair. */
export function partsOf(value: string): [string, string] {
  const cut = value.indexOf(ARROW);
  return [value.slice(0, cut), value.slice(cut + ARROW.length)];
}
