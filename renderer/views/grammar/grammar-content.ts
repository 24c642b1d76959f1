import { arrowOf, type Rule, type RuleShape } from '../../../core/grammar/rule.ts';
import type { GrammarItem, Perplexity } from '../../../main/api/items.ts';
import type { Figure } from '../../components/figure.ts';
import { hasFeatures, KIND_NAMES } from '../../items/grammar-kinds.ts';
import { describeTraining, hasBase } from '../../items/models.ts';
import { formatProbability } from '../../numbers.ts';
import type { Column } from '../../table/column.ts';
import { ID_COLUMN } from '../../table/sentence-columns.ts';
import { counted, decimal, NO_VALUE } from '../../wording.ts';
import type { ParametersOf } from '../views.ts';

/** A word is quoted, which tells the word `,` from the tag `,`. */
export function describeRule({ lhs, rhs, lexical, head }: RuleShape & Pick<Rule, 'head'>): string {
  const right = rhs.length === 0 ? 'ε' : rhs.join(' ');
  return `${lhs} ${arrowOf({ rhs, head })} ${lexical ? `“${right}”` : right}`;
}

const RULE_COLUMNS: readonly Column<'rules'>[] = [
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

const LINE: Column<'rules'> = {
  key: 'line',
  title: 'Line',
  hint: 'In the editor, where the rule’s features are. Enter or a double click goes there',
  width: 62,
  look: 'number',
  text: (row) => decimal(row.line),
};

const FILE: Column<'rules'> = {
  key: 'file',
  title: 'File',
  width: 160,
  look: 'quiet',
  text: (row) => row.file ?? NO_VALUE,
};

/** Only the columns that the grammar has values for. */
export function ruleColumns(item: GrammarItem): Column<'rules'>[] {
  const { training, weighted } = item;
  const columns = RULE_COLUMNS.filter(
    ({ key }) => (key !== 'count' || training) && (key !== 'probability' || weighted),
  );
  if (item.grammarKind === 'tdl') return [...columns, FILE, LINE];
  return hasFeatures(item) ? [...columns, LINE] : columns;
}

function describeKind(item: GrammarItem): string {
  const { training, weighted, grammarKind } = item;
  if (training) return describeTraining(training);
  if (grammarKind !== 'cfg') return KIND_NAMES[grammarKind] + (weighted ? ' with probabilities' : '');
  return weighted ? 'With probabilities' : 'No probabilities';
}

export function describeGrammar(item: GrammarItem): string {
  const { errors, phrasalRules, lexicalRules } = item;
  if (errors > 0) return `Saved with ${counted(errors, 'error')}`;
  if (hasBase(item)) return describeKind(item);
  if (item.grammarKind === 'tdl')
    return `${describeKind(item)} · ${counted(phrasalRules, 'rule')} · ${decimal(lexicalRules)} ${lexicalRules === 1 ? 'entry' : 'entries'}`;
  return `${describeKind(item)} · ${counted(phrasalRules, 'phrase rule')} · ${counted(lexicalRules, 'word rule')}`;
}

/** The first is where the view opens. */
export function tabsOf(
  item: GrammarItem,
  written: boolean,
): { value: NonNullable<ParametersOf<'grammar'>['tab']>; label: string }[] {
  const model = item.training?.model;
  const tabs = [
    { value: 'editor', label: 'Editor', shown: written },
    { value: 'types', label: 'Types', shown: item.grammarKind === 'tdl' },
    { value: 'subcategories', label: 'Subcategories', shown: model === 'latent' },
    { value: 'training', label: 'Training', shown: Boolean(item.history?.length) },
    { value: 'dependents', label: 'Dependents', shown: model === 'lexicalized' },
    { value: 'rules', label: hasBase(item) ? 'Base rules' : 'Rules', shown: true },
    { value: 'perplexity', label: 'Perplexity', shown: item.weighted && !hasFeatures(item) },
  ] as const;
  return tabs.filter(({ shown }) => shown);
}

export function perplexityFigures({
  perplexity,
  sentences,
  tokens,
  leftOut,
  unknownTokens,
}: Perplexity): Figure[] {
  return [
    { label: 'Perplexity', value: decimal(perplexity, 2) },
    {
      label: 'Mean surprisal',
      value: perplexity === null ? NO_VALUE : `${decimal(Math.log2(perplexity), 2)} bits`,
    },
    { label: 'Sentences', value: decimal(sentences) },
    { label: 'Tokens', value: decimal(tokens) },
    { label: 'Unknown tokens', value: decimal(unknownTokens) },
    { label: 'Left out', value: decimal(leftOut), hint: 'Sentences of probability 0' },
  ];
}

export const OCCURRENCE_COLUMNS: readonly Column<'occurrences'>[] = [
  ID_COLUMN,
  { key: 'before', title: 'Before', width: 80, grow: 2, look: 'before', text: (row) => row.before },
  { key: 'match', title: 'Phrase', width: 100, grow: 4, look: 'match', text: (row) => row.match },
  { key: 'after', title: 'After', width: 80, grow: 2, look: 'after', text: (row) => row.after },
];
