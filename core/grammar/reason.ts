import { noBreakHint } from '../text/no-break.ts';
import type { Diagnosis } from './parser.ts';

const SHOWN = 6;

function listed(items: readonly string[], conjunction: string): string {
  if (items.length > SHOWN) return `${items.slice(0, SHOWN).join(', ')}, …`;
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

const quoted = (word: string): string => `"${word}"`;

export interface Failure {
  readonly diagnosis: Diagnosis;
  readonly start: string;
  /** The categories that cover the whole input. */
  readonly covering: readonly string[];
  /** Null for a lattice. */
  readonly tokens: readonly string[] | null;
  readonly tagged: boolean;
  /** The unknown words that the grammar has as categories without rules. */
  readonly unquoted?: readonly string[];
}

function describeStuck(
  { position, word, categories, words, couldEnd }: NonNullable<Diagnosis['stuck']>,
  isLattice: boolean,
): string {
  const place = isLattice ? `state ${position}` : `word ${position + 1}`;
  const event =
    word === null ? 'the input ends too soon' : `no analysis goes on at ${place}, ${quoted(word)}`;
  const examples = listed(words.map(quoted), 'or');
  const wanted =
    categories.length > 0 ? `${listed(categories, 'or')}${examples && ` (such as ${examples})`}` : examples;
  const expected = [wanted, couldEnd ? 'the end of the sentence' : ''].filter(Boolean).join(' or ');
  return expected ? `${event}: expected ${expected}` : `${event}: the start symbol derives no sentence`;
}

/** Why there is no parse, in one line. */
export function describeFailure({
  diagnosis,
  start,
  covering,
  tokens,
  tagged,
  unquoted = [],
}: Failure): string {
  const { unknown, stuck, fragments } = diagnosis;
  const parts: string[] = [];
  if (unknown.length > 0) {
    const named = unknown.map(({ word, suggestions }) =>
      suggestions.length > 0
        ? `${quoted(word)} (did you mean ${listed(suggestions.map(quoted), 'or')}?)`
        : quoted(word) + noBreakHint(word),
    );
    const distinct = [...new Set(named)];
    parts.push(
      `unknown ${tagged ? 'tag' : 'word'}${distinct.length > 1 ? 's' : ''} ${listed(distinct, 'and')}`,
    );
  }
  if (unquoted.length > 0) {
    const role = unquoted.length > 1 ? 'categories' : 'a category';
    parts.push(`the grammar has ${listed(unquoted, 'and')} as ${role}: a word in a rule needs quotes`);
  }
  if (covering.length > 0) {
    const verb = covering.length > 1 ? 'cover' : 'covers';
    parts.push(
      `the start symbol is ${start}, but ${listed(covering, 'and')} ${verb} the ${tokens ? 'sentence' : 'input'}`,
    );
  }
  if (stuck && !unknown.some(({ position }) => position === stuck.position))
    parts.push(describeStuck(stuck, !tokens));
  const largest = fragments.toSorted((a, b) => b.end - b.start - (a.end - a.start)).slice(0, 3);
  if (covering.length === 0 && largest.length > 0) {
    const named = largest.map(({ label, start: from, end }) => {
      if (!tokens) return `${label} from state ${from} to ${end}`;
      const words = tokens.slice(from, end);
      return `${label} ${quoted((words.length > 8 ? [...words.slice(0, 4), '…', ...words.slice(-3)] : words).join(' '))}`;
    });
    parts.push(`largest fragment${named.length > 1 ? 's' : ''}: ${named.join(', ')}`);
  }
  return parts.join('; ');
}
