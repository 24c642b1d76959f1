import { InputError } from '../../core/errors.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import {
  isTreebankGrammarFile,
  readTreebankGrammar,
  writeTreebankGrammar,
} from '../../core/pcfg/grammar-file.ts';

interface GrammarFormat {
  readonly extension: string;
  detect(text: string): boolean;
  read(text: string, file: string): Grammar;
  write(grammar: Grammar): string;
}

export const GRAMMAR_FORMATS: Readonly<Record<Grammar['kind'], GrammarFormat>> = {
  treebank: {
    extension: 'grammar',
    detect: isTreebankGrammarFile,
    read: readTreebankGrammar,
    write: writeTreebankGrammar,
  },
};

export function grammarFormatOf(text: string): GrammarFormat | undefined {
  return Object.values(GRAMMAR_FORMATS).find((format) => format.detect(text));
}

export function readGrammar(text: string, file: string): Grammar {
  const format = grammarFormatOf(text);
  if (format) return format.read(text, file);
  throw new InputError('this is no grammar file (to get a grammar from a treebank, train one)', { file });
}
