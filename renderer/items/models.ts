import type { Model, Training } from '../../core/pcfg/treebank-grammar.ts';
import type { Keep } from '../../core/tree/strip.ts';

interface Depth {
  readonly key: 'vertical' | 'horizontal';
  readonly label: string;
  readonly choices: readonly { value: number; label: string }[];
}

const VERTICAL: Depth = {
  key: 'vertical',
  label: 'Ancestors in a label',
  choices: [
    { value: 1, label: 'None: NP' },
    { value: 2, label: 'Parent: NP^S' },
    { value: 3, label: 'Parent and grandparent' },
  ],
};

const HORIZONTAL: Depth = {
  key: 'horizontal',
  label: 'Sisters remembered in a rule',
  choices: ['None', 'One', 'Two', 'Three'].map((label, value) => ({ value, label })),
};

/** The kinds of grammar that can be estimated, in the order offered. */
export const MODEL_CHOICES: Record<Model, { title: string; summary: string; depths: readonly Depth[] }> = {
  markov: {
    title: 'Markov',
    summary: 'Adds context to labels and splits long rules. More accurate.',
    depths: [VERTICAL, HORIZONTAL],
  },
  plain: {
    title: 'Plain',
    summary: 'The treebank’s own rules by relative frequency. Easier to read.',
    depths: [],
  },
};

export const KEEP_CHOICES: readonly { key: keyof Keep; label: string; example: string }[] = [
  { key: 'functionTags', label: 'Function tags', example: 'NP-SBJ' },
  { key: 'indices', label: 'Indices', example: 'NP-1' },
  { key: 'emptyElements', label: 'Empty elements', example: '*T*' },
];

/** `Markov, vertical 2, horizontal 2, keeps indices`. */
export function describeTraining(training: Training): string {
  const { title, depths } = MODEL_CHOICES[training.model];
  const kept = KEEP_CHOICES.filter(({ key }) => training.keep[key]).map(({ label }) => label.toLowerCase());
  const keeps = kept.length > 0 ? [`keeps ${new Intl.ListFormat('en-GB').format(kept)}`] : [];
  return [title, ...depths.map(({ key }) => `${key} ${training[key]}`), ...keeps].join(', ');
}
