import type { RuleShape } from '../../../core/grammar/rule.ts';
import { formatProbability } from '../../numbers.ts';
import type { Column } from '../../table/column.ts';
import { ID_COLUMN } from '../../table/sentence-columns.ts';
import { decimal, NO_VALUE } from '../../wording.ts';

/** A word is quoted, which tells the word `,` from the tag `,`. */
export function describeRule({ lhs, rhs, lexical }: RuleShape): string {
  const right = rhs.length === 0 ? 'ε' : rhs.join(' ');
  return `${lhs} → ${lexical ? `“${right}”` : right}`;
}

export const RULE_COLUMNS: readonly Column<'rules'>[] = [
  { key: 'lhs', title: 'Rule', width: 160, grow: 1, look: 'symbols', text: describeRule },
  {
    key: 'count',
    title: 'Count',
    hint: 'Occurrences in the treebank',
    width: 62,
    look: 'number',
    text: (row) => decimal(row.count),
  },
  {
    key: 'probability',
    title: 'Probability',
    hint: 'Of the right side, given the left side',
    width: 128,
    look: 'number',
    text: ({ probability }) =>
      probability === null
        ? NO_VALUE
        : probability >= 0.001
          ? decimal(probability, 3)
          : formatProbability(Math.log(probability)),
    bar: (row) => row.probability,
  },
];

export const OCCURRENCE_COLUMNS: readonly Column<'occurrences'>[] = [
  ID_COLUMN,
  { key: 'before', title: 'Before', width: 80, grow: 2, look: 'before', text: (row) => row.before },
  { key: 'match', title: 'Phrase', width: 100, grow: 4, look: 'match', text: (row) => row.match },
  { key: 'after', title: 'After', width: 80, grow: 2, look: 'after', text: (row) => row.after },
];
