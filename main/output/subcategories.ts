import type { Subcategory } from '../../core/pcfg/beliefs.ts';

export const SUBCATEGORY_COLUMNS = [
  'grammar',
  'category',
  'name',
  'isTag',
  'share',
  'words',
  'probabilities',
] as const;

type Cells = Omit<Subcategory, 'words'> & { readonly words: string; readonly probabilities: string };

/** A phrase's yields hold spaces, so bars divide them. */
export function subcategoryCells({ words, ...rest }: Subcategory): Cells {
  return {
    ...rest,
    words: words.map(({ word }) => word).join(' | '),
    probabilities: words.map(({ probability }) => probability).join(' | '),
  };
}
