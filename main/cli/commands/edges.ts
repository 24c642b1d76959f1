import { type Command, Option } from 'commander';
import { splitTokens } from '../../../core/text/tokenize.ts';
import type { ChartListing } from '../../../core/typed/browse/chart-browser.ts';
import type { Daughters, Trial } from '../../../core/typed/browse/trials.ts';
import { daughtersText, edgeNotes, trialOutcome } from '../../../core/typed/browse/wording.ts';
import type { Input } from '../../engine/worker-calls.ts';
import { edgeLines, trialLines } from '../../output/browsing.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { type Context, perform } from '../perform.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags {
  readonly input: 'text' | 'tokens';
  readonly edge?: number;
  readonly try?: string[];
  readonly tryAll?: string[];
}

function daughtersOf(flag: string, words: readonly string[]): Daughters {
  const odd = words.find((word) => !/^([1-9]\d*|_)$/.test(word));
  if (odd !== undefined) throw new UsageError(`${flag} takes the numbers of edges, or _, not ${odd}`);
  if (words.every((word) => word === '_')) throw new UsageError(`${flag} needs the number of an edge`);
  return words.map((word) => (word === '_' ? null : Number(word)));
}

async function printEdges(listing: ChartListing, context: Context): Promise<void> {
  const { tokens, uncovered, edges, readings, complete } = listing;
  const rows = edges.map((edge) => {
    const { id, start, end, ...rest } = edge;
    const words = tokens.slice(start, end).join(' ');
    return { id, first: start + 1, last: end, words, ...rest, notes: edgeNotes(edge).join(', ') };
  });
  await context.report({
    rows,
    columns: [
      { name: 'id', title: 'edge', number: 0 },
      { name: 'first', title: 'first', number: 0 },
      { name: 'last', title: 'last', number: 0 },
      { name: 'label', title: 'label' },
      { name: 'rule', title: 'rule' },
      { name: 'kind' },
      { name: 'daughters', title: 'daughters' },
      { name: 'words', title: 'words' },
      { name: 'packedInto' },
      { name: 'partial' },
      { name: 'inReading' },
      { name: 'notes', title: 'notes' },
    ],
  });
  const unknown = uncovered.map((at) => `'${tokens[at]}'`).join(', ');
  if (unknown) context.messages.note(`no entry covers ${unknown}, so no phrase is built`);
  if (!complete) context.messages.note(`only the first ${readings} readings are marked`);
}

function printTrials(trials: readonly Trial[], context: Context, table?: () => string[]): Promise<void> {
  const rows = trials.map((trial) => {
    const { clash, mother, daughters, ...rest } = trial;
    return {
      ...rest,
      daughters: context.style.format === 'jsonl' ? daughters : daughtersText(daughters),
      outcome: trialOutcome(trial),
      clash: clash && {
        path: clash.path,
        expected: clash.expected.value,
        found: clash.found.value,
        message: clash.message,
        file: clash.file,
        line: clash.line,
      },
      features: mother?.text,
      mrs: mother?.mrs,
    };
  });
  const names = ['rule', 'kind', 'daughters', 'unifies', 'outcome'] as const;
  return context.report({ rows, columns: names.map((name) => ({ name, title: name })), table });
}

async function edges(name: string, text: string, flags: Flags, context: Context): Promise<void> {
  const { operations, watch } = context;
  const grammar = context.reference(name);
  const sentence: Input = flags.input === 'text' ? text : { tokens: splitTokens(text) };
  if (flags.try) {
    const input = { sentence, rule: flags.try[0], edges: daughtersOf('--try', flags.try.slice(1)) };
    const trial = await operations.ask(grammar, 'tryRule', input, watch);
    return printTrials([trial], context, () => trialLines(trial));
  }
  if (flags.tryAll) {
    const input = { sentence, edges: daughtersOf('--try-all', flags.tryAll) };
    return printTrials(await operations.ask(grammar, 'tryAllRules', input, watch), context);
  }
  if (flags.edge === undefined)
    return printEdges(await operations.ask(grammar, 'chartEdges', sentence, watch), context);
  const edge = await operations.ask(grammar, 'chartEdge', { sentence, edge: flags.edge }, watch);
  const { tree, derivation, mrs, text: features } = edge;
  return context.report({
    rows: [{ id: flags.edge, tree, derivation, mrs, features }],
    columns: (['id', 'tree', 'derivation', 'mrs', 'features'] as const).map((name) => ({ name })),
    table: () => edgeLines(edge),
  });
}

export function define(command: Command): void {
  const input = new Option('--input <kind>', 'prose, or tokens split at spaces');
  const one = new Option(
    '--try <rule-and-edges...>',
    'a rule or root, then its daughters; _ leaves one open',
  );
  const all = new Option('--try-all <edges...>', 'try every rule on these edges');
  command
    .argument('<grammar>', "a name, or a typed grammar's folder or config.tdl")
    .argument('<sentence...>', 'the words to parse')
    .option('--edge <n>', "show one edge's derivation and structure", wholeNumber(1))
    .addOption(one.conflicts('edge'))
    .addOption(all.conflicts(['edge', 'try']))
    .addOption(input.choices(['text', 'tokens']).default('text'))
    .action((grammar: string, words: string[], flags: Flags) =>
      perform(command, { formats: RECORD_FORMATS, inputs: [grammar] }, (context) =>
        edges(grammar, words.join(' '), flags, context),
      ),
    );
}
