import { setCommentsAside } from './asides.ts';
import { isConll2012, readConll2012 } from './conll2012.ts';
import type { Dialect } from './dialects.ts';
import type { TreebankFormat, TreebankWriter } from './format.ts';
import { guessDialect, looksBracketed, SAMPLE_SIZE } from './guess-dialect.ts';
import { readParses } from './parses.ts';
import { isPlainText, readPlainText } from './plain-text.ts';
import { readDialect } from './read-dialect.ts';
import { hasSgml, setMarkupAside } from './sgml.ts';
import { isSinica, readSinica } from './sinica.ts';
import { writeBrackets, writeTreeLines } from './write-brackets.ts';

function bracketed(dialect: Dialect, title: string): TreebankFormat {
  return {
    title,
    detect: (text) => guessDialect(text) === dialect,
    read: (text, file) => readDialect(setCommentsAside(text), file, dialect),
    readParses: (text, file) => readParses(text, file, dialect),
  };
}

/** Tried in order, so the laxest comes last. */
export const TEXT_FORMATS: Readonly<Record<string, TreebankFormat>> = {
  conll2012: { title: 'CoNLL-2012 columns', detect: isConll2012, read: readConll2012 },
  ctb: {
    title: 'Chinese Treebank SGML',
    detect: (text) => hasSgml(text.slice(0, SAMPLE_SIZE)),
    read: (text, file) => readDialect(setMarkupAside(text), file, 'penn'),
  },
  sinica: { title: 'Sinica Treebank', detect: isSinica, read: readSinica },
  psd: bracketed('psd', 'Penn Historical'),
  'psd-lemmas': bracketed('psd-lemmas', 'Penn Historical with word-lemma leaves'),
  'penn-lemmas': bracketed('penn-lemmas', 'Brackets with (tag word lemma) leaves'),
  spmrl: bracketed('spmrl', 'Brackets with ##features## in labels'),
  penn: { ...bracketed('penn', 'Penn brackets'), detect: looksBracketed },
  text: { title: 'Plain text', detect: isPlainText, read: readPlainText },
};

export const TEXT_WRITERS: Readonly<Record<string, TreebankWriter>> = {
  brackets: { title: 'Brackets', extension: 'mrg', write: writeTreeLines },
  commented: { title: 'Brackets with comment lines', extension: 'mrg', write: writeBrackets },
};
