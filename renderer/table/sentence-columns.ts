import { decimal } from '../wording.ts';

// The columns that every table of sentences starts with.

export const ID_COLUMN = {
  key: 'id',
  title: '#',
  hint: 'Sentence number',
  width: 60,
  look: 'id',
  text: ({ id }: { id: number }): string => String(id),
} as const;

export const TEXT_COLUMN = {
  key: 'text',
  title: 'Sentence',
  width: 160,
  grow: 4,
  look: 'words',
  text: ({ text }: { text: string }): string => text,
} as const;

export const LENGTH_COLUMN = {
  key: 'length',
  title: 'Length',
  hint: 'In tokens',
  width: 66,
  look: 'number',
  text: ({ length }: { length: number }): string => decimal(length),
} as const;
