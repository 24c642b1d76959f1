import { type Command, Option } from 'commander';
import { finish } from '../../../core/steps.ts';
import { type Order, ORDERS, type Query } from '../../api/search.ts';
import { whenPipeCloses } from '../../output/closed-pipe.ts';
import { FORMATS, RECORD_FORMATS } from '../../output/formats.ts';
import { showShare } from '../../output/numbers.ts';
import type { Report } from '../../output/report.ts';
import { checkQuery, isPhrase, withScanner } from '../../search/command-line.ts';
import { type Grouping, readGrouping } from '../../search/grouping.ts';
import { countOf, sliceHits } from '../../search/hits.ts';
import { matchText } from '../../search/match-text.ts';
import { alphabetical, sortKey } from '../../search/order.ts';
import type { Scan } from '../../search/scanner.ts';
import { addToTally, findAll, type Found, type PlacedRecord, recordsOf } from '../../search/search.ts';
import { openSource } from '../../search/source.ts';
import { Tally } from '../../search/tally.ts';
import { queryNamed } from '../../store/search-queries.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { type Context, perform } from '../perform.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags {
  readonly count?: boolean;
  readonly words?: boolean;
  readonly query?: string;
  readonly group?: string;
  readonly limit?: number;
  readonly sort?: Order;
}

function frequencyReport(tally: Tally, { keys, byDocument }: Grouping): Report<Record<string, unknown>> {
  const titles = keys.map(({ title }) => title);
  return {
    rows: tally.frequencies().map(({ values, document, ...figures }) => ({
      ...Object.fromEntries(titles.map((title, index) => [title, values[index]])),
      ...(byDocument && { document }),
      ...figures,
    })),
    columns: [
      ...[...titles, ...(byDocument ? ['document'] : [])].map((name) => ({ name, title: name })),
      { name: 'count', title: 'count', number: 'count' },
      { name: 'share', title: 'share', number: showShare },
      { name: 'perMillion', title: 'per million', number: 1 },
    ],
  };
}

async function* firstRecords(
  scan: Scan,
  all: AsyncIterable<Found>,
  limit: number,
): AsyncGenerator<PlacedRecord[]> {
  let left = limit;
  for await (const { batch, hits } of all) {
    yield* recordsOf(scan, { batch, hits: sliceHits(hits, 0, left) });
    left -= countOf(hits);
    if (left <= 0) return;
  }
}

async function* sorted(batches: AsyncIterable<PlacedRecord[]>, order: Order): AsyncGenerator<PlacedRecord[]> {
  const records = (await Array.fromAsync(batches)).flat();
  const places = finish(alphabetical(records.map((record) => sortKey(record, order))));
  yield Array.from(places, (place) => records[place]);
}

async function search(
  scan: Scan,
  corpus: string,
  query: Query,
  flags: Flags,
  context: Context,
): Promise<void> {
  const { operations, watch } = context;
  const { names } = checkQuery(query);
  const grouping = flags.group === undefined ? undefined : readGrouping(flags.group, names);
  const all = findAll(scan, openSource(operations.workspace, context.reference(corpus), watch), query, watch);
  if (grouping) {
    const tally = new Tally(grouping);
    for await (const found of all) await addToTally(scan, tally, grouping, found);
    await context.report(frequencyReport(tally, grouping));
  } else if (flags.count) {
    let count = 0;
    for await (const { hits } of all) count += countOf(hits);
    await context.print([`${count}\n`], 'table');
  } else {
    const records = firstRecords(scan, all, flags.limit ?? Infinity);
    await context.print(matchText(flags.sort ? sorted(records, flags.sort) : records, names, context.style));
  }
}

function run(corpus: string, text: string | undefined, flags: Flags, command: Command): Promise<void> {
  if ((text === undefined) === (flags.query === undefined))
    throw new UsageError('give either a pattern or --query');
  const needs = { formats: flags.group === undefined ? FORMATS : RECORD_FORMATS, inputs: [corpus] };
  const { output = '-' } = command.optsWithGlobals<GlobalFlags>();
  const queryIn = ({ operations }: Context): Query =>
    text === undefined
      ? queryNamed(operations.workspace.existing, flags.query!)
      : { text, mode: flags.words || isPhrase(text) ? 'words' : 'pattern' };
  // The thread starts while the workspace opens.
  return withScanner((scanner) =>
    scanner.run(output === '-' ? whenPipeCloses() : undefined, (scan) =>
      perform(command, needs, (context) => search(scan, corpus, queryIn(context), flags, context)),
    ),
  );
}

export function define(command: Command): void {
  command
    .argument('<corpus>', 'a corpus or run: a name or a path')
    .argument('[pattern]', "a Tregex pattern, such as 'NP < PP'")
    .option('--count', 'print only the number of matches')
    .option('--words', 'search the text for plain words, in any case')
    .addOption(new Option('--query <name>', 'run a saved query').conflicts('words'))
    .addOption(
      new Option(
        '--group <keys>',
        'count the matches by label, category, word, head or document; NAME.head is of a named node; commas join keys',
      )
        .argParser((keys, earlier?: string) => (earlier === undefined ? keys : `${earlier},${keys}`))
        .conflicts('count'),
    )
    .addOption(
      new Option('--limit <n>', 'stop after so many matches')
        .argParser(wholeNumber(1))
        .conflicts(['count', 'group']),
    )
    .addOption(
      new Option('--sort <by>', 'sort by the words before the match, in it or after it')
        .choices(ORDERS)
        .conflicts(['count', 'group']),
    )
    .action(run);
}
