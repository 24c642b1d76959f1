import type { Surprisals } from '../../core/prefix/surprisal.ts';
import { csvLine } from './csv.ts';
import type { Style } from './report.ts';
import { tableLine } from './table.ts';

type Sentence = Surprisals & { readonly id: number };

export const SURPRISAL_COLUMNS = [
  'id',
  'position',
  'token',
  'surprisal',
  'prefixLogProb',
  'unknown',
  'endSurprisal',
  'logProb',
] as const;

type WordRow = Surprisals['words'][number] &
  Partial<Pick<Surprisals, 'endSurprisal' | 'logProb'>> & { id: number; position: number };

/** A row a word. The last one also has the surprisal of ending there, and the sentence's log probability. */
export function wordRows({ id, words, endSurprisal, logProb }: Sentence): WordRow[] {
  return words.map(({ token, surprisal, prefixLogProb, unknown }, index) => ({
    id,
    position: index + 1,
    token,
    surprisal,
    prefixLogProb,
    unknown,
    ...(index === words.length - 1 && { endSurprisal, logProb }),
  }));
}

const SLOTS = [5, 5, 9, 15, 0].map((width) => ({ width, right: width > 0 }));

function* tableLines(sentence: Sentence): Generator<string> {
  const line = (position: string, bits: number | null, logProb: number | null, text: string): string =>
    tableLine(
      [String(sentence.id), position, bits?.toFixed(3) ?? '∞', logProb?.toFixed(3) ?? '−∞', text],
      SLOTS,
    );
  for (const { position, surprisal, prefixLogProb, token, unknown } of wordRows(sentence)) {
    yield line(String(position), surprisal, prefixLogProb, unknown ? `${token} (unknown)` : token);
  }
  yield line('', sentence.endSurprisal, sentence.logProb, '(end)');
}

/** Prints a sentence at a time. */
export function surprisalPrinter({ format, raw }: Style): {
  header: string;
  print: (sentence: Sentence) => Iterable<string>;
} {
  if (format === 'table') {
    return {
      header: tableLine(['id', 'word', 'bits', 'prefix log prob', 'token'], SLOTS),
      print: tableLines,
    };
  }
  const csv = (row: WordRow): string =>
    csvLine(
      SURPRISAL_COLUMNS.map((name) => row[name]),
      { raw },
    );
  return {
    header: format === 'csv' ? csvLine(SURPRISAL_COLUMNS) : '',
    print: (sentence) =>
      wordRows(sentence).map((row) => (format === 'csv' ? csv(row) : `${JSON.stringify(row)}\n`)),
  };
}
