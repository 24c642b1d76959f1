import { DEFAULT_TRAINING, type Model, type Training } from '../../core/pcfg/treebank-grammar.ts';
import type { Keep } from '../../core/tree/strip.ts';
import { counted } from '../wording.ts';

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
  plain: {
    title: 'Plain',
    summary: 'The treebank’s own rules. Easiest to read, least accurate.',
    depths: [],
  },
  markov: {
    title: 'Markov',
    summary: 'Adds context to labels and splits long rules. Fairly accurate.',
    depths: [VERTICAL, HORIZONTAL],
  },
  lexicalized: {
    title: 'Lexicalized',
    summary: 'Learns which words go together, and shows why. More accurate.',
    depths: [],
  },
  latent: { title: 'Latent', summary: 'Finds its own subcategories. The most accurate.', depths: [] },
};

export const KEEP_CHOICES: readonly { key: keyof Keep; label: string; example: string }[] = [
  { key: 'functionTags', label: 'Function tags', example: 'NP-SBJ' },
  { key: 'indices', label: 'Indices', example: 'NP-1' },
  { key: 'emptyElements', label: 'Empty elements', example: '*T*' },
];

type Writable<T> = { -readonly [K in keyof T]: T[K] };
/** Every model's settings at once, so that a look at another model loses none. */
export type TrainingDraft = Writable<Required<Omit<Training, 'heads' | 'keep' | 'tokenizer'>>> & {
  keep: Writable<Keep>;
};

/** Only the chosen model's own settings. */
export function trainingOf(draft: TrainingDraft): Training {
  const { model, keep, vertical, horizontal, annotations, rounds, grammars, seed } = draft;
  return {
    ...DEFAULT_TRAINING,
    model,
    keep,
    ...(model === 'markov' && { vertical, horizontal, annotations }),
    ...(model === 'latent' && { rounds, grammars, seed }),
  };
}

/** Whether its rules and counts are those of a base grammar. */
export function hasBase(grammar: { training: Training | null } | undefined): boolean {
  return grammar?.training?.model === 'lexicalized' || grammar?.training?.model === 'latent';
}

function ownSettings({ model, annotations, rounds, grammars, seed }: Training): string[] {
  if (model === 'markov' && annotations) return ['annotated'];
  if (model !== 'latent' || rounds === undefined || grammars === undefined) return [];
  return [counted(rounds, 'round'), counted(grammars, 'grammar'), `seed ${seed}`];
}

/** `Markov, vertical 2, horizontal 2, keeps indices`. */
export function describeTraining(training: Training): string {
  const { title, depths } = MODEL_CHOICES[training.model];
  const kept = KEEP_CHOICES.filter(({ key }) => training.keep[key]).map(({ label }) => label.toLowerCase());
  const keeps = kept.length > 0 ? [`keeps ${new Intl.ListFormat('en-GB').format(kept)}`] : [];
  return [
    title,
    ...depths.map(({ key }) => `${key} ${training[key]}`),
    ...ownSettings(training),
    ...keeps,
  ].join(', ');
}
