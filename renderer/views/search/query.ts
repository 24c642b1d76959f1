import { InputError } from '../../../core/errors.ts';
import { compilePattern } from '../../../core/query/pattern.ts';
import type { Query, SearchMode } from '../../../main/api/search.ts';

/** Relations, `@NP`, `/regex/`, `__`, `NP=name` and `NN|NNS`. */
const PATTERN_SIGNS =
  /[<>]|(^|[\s(![])(@[A-Z/]|\/[^/\s]+\/|__)|\w=\w|\w\|\w|\S\s+[!?]?\$[-+.,]{0,2}\s+[^\s\d]/;

/** Labels in capitals, alone or with the relations that look like punctuation. */
const LABELS = /^(?=.*[A-Z]{2}|S$)[A-Z$()!-][-A-Z\d$()!?.,:;=&*\s]*$/;

export function guessMode(text: string): SearchMode {
  return PATTERN_SIGNS.test(text) || LABELS.test(text.trim()) ? 'pattern' : 'words';
}

/** `mode` is the user's choice, if any. Undefined for an empty box. */
export function queryOf(text: string | undefined, mode: string | undefined): Query | undefined {
  if (!text?.trim()) return undefined;
  return { text, mode: mode === 'words' || mode === 'pattern' ? mode : guessMode(text) };
}

/** What is wrong in a pattern, with the text cut at the character where it is. */
export interface Fault {
  readonly message: string;
  readonly before: string;
  readonly at: string;
  readonly after: string;
}

export function faultIn({ text, mode }: Query): Fault | undefined {
  try {
    if (mode === 'pattern') compilePattern(text);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, line = 1, column = 1 } = error.problem;
    const characters = [...text.split('\n')[line - 1]];
    return {
      message,
      before: characters.slice(0, column - 1).join(''),
      at: characters[column - 1] ?? ' ',
      after: characters.slice(column).join(''),
    };
  }
}
