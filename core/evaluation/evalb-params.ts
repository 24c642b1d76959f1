import { InputError, type Place } from '../errors.ts';

type Pair = readonly [string, string];

/** The settings of an EVALB parameter file. */
export interface EvalbParams {
  readonly maxErrors: number;
  readonly cutoffLength: number;
  readonly labelled: boolean;
  readonly deleteLabels: readonly string[];
  readonly deleteLabelsForLength: readonly string[];
  readonly quoteLabels: readonly string[];
  readonly equalLabels: readonly Pair[];
  readonly equalWords: readonly Pair[];
}

const NUMBERS = ['DEBUG', 'MAX_ERROR', 'CUTOFF_LEN', 'LABELED'];
const LABELS = ['DELETE_LABEL', 'DELETE_LABEL_FOR_LENGTH', 'QUOTE_LABEL'];
const PAIRS = ['EQ_LABEL', 'EQ_WORD'];

function check(keyword: string, values: string[], place: Place): void {
  if (NUMBERS.includes(keyword)) {
    if (!/^\d+$/.test(values[0] ?? '')) throw new InputError(`${keyword} needs a whole number`, place);
  } else if (LABELS.includes(keyword)) {
    if (values.length > 1) throw new InputError(`${keyword} takes one label: write a line for each`, place);
  } else if (PAIRS.includes(keyword)) {
    if (values.length !== 2)
      throw new InputError(`${keyword} needs two values, but has ${values.length}`, place);
  } else {
    const known = [...NUMBERS, ...LABELS, ...PAIRS].join(', ');
    throw new InputError(`"${keyword.slice(0, 40)}" is not an EVALB parameter: use one of ${known}`, place);
  }
}

/** The defaults are EVALB's. A line that EVALB would pass over, and so score by other rules than were meant, is an error. */
export function readEvalbParams(text: string, file?: string): EvalbParams {
  const settings: { keyword: string; values: string[] }[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [keyword, ...values] = line.normalize().trim().split(/\s+/);
    if (keyword === '' || keyword.startsWith('#')) continue;
    check(keyword, values, { file, line: index + 1 });
    settings.push({ keyword, values });
  }
  if (settings.length === 0)
    throw new InputError('there are no EVALB parameters here, such as "LABELED 1"', { file });
  const all = (name: string): string[][] =>
    settings.filter(({ keyword }) => keyword === name).map(({ values }) => values);
  const number = (name: string, otherwise: number): number => Number(all(name).at(-1)?.[0] ?? otherwise);
  // Without a value, the label is the empty one of an unlabelled root.
  const labels = (name: string): string[] => all(name).map((values) => values.at(0) ?? '');
  const pairs = (name: string): Pair[] => all(name).map(([a, b]) => [a, b]);
  return {
    maxErrors: number('MAX_ERROR', 10),
    cutoffLength: number('CUTOFF_LEN', 40),
    labelled: number('LABELED', 1) !== 0,
    deleteLabels: labels('DELETE_LABEL'),
    deleteLabelsForLength: labels('DELETE_LABEL_FOR_LENGTH'),
    quoteLabels: labels('QUOTE_LABEL'),
    equalLabels: pairs('EQ_LABEL'),
    equalWords: pairs('EQ_WORD'),
  };
}
