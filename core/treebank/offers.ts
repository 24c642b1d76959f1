/** The openly licensed treebanks that Coppice can fetch. Plain data, which the window reads too. */
export interface Offer {
  readonly id: string;
  readonly title: string;
  readonly language: string;
  readonly description: string;
  readonly licence: string;
  readonly credit: string;
  /** On GitHub, as `owner/name`. */
  readonly repository: string;
  readonly folder: string;
  /** Which of the folder's files hold trees. */
  readonly files: RegExp;
}

export const OFFERS: readonly Offer[] = [
  {
    id: 'gum',
    title: 'GUM',
    language: 'English',
    description:
      'Written and spoken English of many genres. Its trees are parser output over gold tags. The Reddit texts are left out, since the repository does not hold their words.',
    licence: 'Annotations CC BY 4.0; texts under their own Creative Commons licences, some non-commercial',
    credit: 'Amir Zeldes and the annotators named in its LICENSE file, Georgetown University',
    repository: 'amir-zeldes/gum',
    folder: 'const',
    files: /^GUM_(?!reddit_).*\.ptb$/,
  },
  {
    id: 'craft',
    title: 'CRAFT',
    language: 'English',
    description: 'Biomedical journal articles, treebanked by its annotators, with empty elements.',
    licence: 'CC BY 3.0',
    credit: 'The Colorado Richly Annotated Full-Text Corpus, University of Colorado (Verspoor et al. 2012)',
    repository: 'UCDenver-ccp/CRAFT',
    folder: 'structural-annotation/treebank/penn',
    files: /\.tree$/,
  },
  {
    id: 'icepahc',
    title: 'IcePaHC',
    language: 'Icelandic',
    description: 'Icelandic from the 12th century to the 21st, with lemmas, in the Penn Historical format.',
    licence: 'CC BY 4.0',
    credit: 'Joel C. Wallenberg, Anton Karl Ingason, Einar Freyr Sigurðsson and Eiríkur Rögnvaldsson',
    repository: 'antonkarl/icecorpus',
    folder: 'finished',
    files: /\.psd$/,
  },
];
