/** Matches as the command line prints them. */
import stringWidth from 'string-width';
import { csvLine } from '../output/csv.ts';
import { showInteger } from '../output/numbers.ts';
import type { Style } from '../output/report.ts';
import { type Slot, tableLine } from '../output/table.ts';
import { matchCells, matchColumns } from './match-columns.ts';
import type { PlacedRecord } from './search.ts';

const CONTEXT_WIDTH = 32;
const SLOTS: readonly Slot[] = [
  { width: 6, right: true },
  { width: CONTEXT_WIDTH, right: true },
  { width: 0, right: false },
];

/** As many whole words as fit beside the match. */
function fitting(words: readonly string[]): string[] {
  let width = -1;
  return words.filter((word) => (width += stringWidth(word) + 1) <= CONTEXT_WIDTH);
}

function concordanceLine(
  { id, before, words, after, named }: PlacedRecord,
  names: readonly string[],
): string {
  const left = fitting(before.split(' ').reverse()).reverse().join(' ');
  const right = [`[${words}]`, ...fitting(after.split(' '))].join(' ').trimEnd();
  const nodes = named.flatMap((node, index) => (node ? `${names[index]}=${node.words}` : []));
  return tableLine([String(id), left, [right, ...nodes].join('  | ')], SLOTS);
}

function jsonLine({ id, match, name, named, ...rest }: PlacedRecord, names: readonly string[]): string {
  const nodes = Object.fromEntries(names.map((each, index) => [each, named[index]]));
  return `${JSON.stringify({ id, match, ...rest, name: name ?? undefined, named: nodes })}\n`;
}

export async function* matchText(
  batches: AsyncIterable<readonly PlacedRecord[]>,
  names: readonly string[],
  { format, raw }: Style,
): AsyncGenerator<Iterable<string>> {
  const line = {
    table: (record: PlacedRecord) => concordanceLine(record, names),
    csv: (record: PlacedRecord) => csvLine(matchCells(record), { raw }),
    jsonl: (record: PlacedRecord) => jsonLine(record, names),
    brackets: ({ match }: PlacedRecord) => `${match}\n`,
  }[format];
  if (format === 'csv') yield [csvLine(matchColumns(names))];
  let count = 0;
  for await (const records of batches) {
    count += records.length;
    yield records.values().map(line);
  }
  if (format === 'table')
    yield [`${count > 0 ? '\n' : ''}${showInteger(count)} ${count === 1 ? 'match' : 'matches'}\n`];
}
