import { type Command, Option } from 'commander';
import { type Perplexity, perplexityOf } from '../../../core/prefix/perplexity.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { type Column, figuresOf } from '../../output/report.ts';
import { surprisalPrinter } from '../../output/surprisals.ts';
import { type Context, perform } from '../perform.ts';
import { checkSentenceFlags, type SentenceFlags, SentenceLines } from '../sentence-lines.ts';
import { wholeNumber } from '../usage.ts';

interface Flags extends SentenceFlags {
  readonly maxLength?: number;
  readonly summary?: boolean;
  readonly jobs?: number;
}

const SUMMARY: readonly Column<Perplexity>[] = [
  { name: 'sentences', number: 'count' },
  { name: 'tokens', number: 'count' },
  { name: 'leftOut', title: 'sentences left out (probability 0)', number: 'count' },
  { name: 'unknownTokens', title: 'unknown tokens', number: 'count' },
  { name: 'logProb', title: 'log probability', number: 3 },
  { name: 'perplexity', number: 3 },
];

async function surprisal(
  grammar: string,
  file: string | undefined,
  flags: Flags,
  context: Context,
): Promise<void> {
  const input = new SentenceLines(file, context).orCorpus(flags);
  const request = { grammar: context.reference(grammar), input, maxLength: flags.maxLength };
  const results = context.operations.surprisals(request, context.watch);
  if (flags.summary) {
    const summary = perplexityOf(await Array.fromAsync(results));
    return context.report({ rows: [summary], columns: SUMMARY, table: () => figuresOf(summary, SUMMARY) });
  }
  const { header, print } = surprisalPrinter(context.style);
  async function* text(): AsyncGenerator<Iterable<string>> {
    // The header waits for the first result, so that a refused request prints nothing.
    const waiting = [header];
    for await (const result of results) yield [...waiting.splice(0), ...print(result)];
    yield waiting;
  }
  return context.print(text());
}

export function define(command: Command): void {
  const input = new Option('--input <kind>', 'prose, tokens split at spaces, or word/TAG');
  command
    .argument('<grammar>', 'a grammar with probabilities: a name or a path')
    .argument('[file]', 'one sentence a line (default: standard input)')
    .addOption(input.choices(['text', 'tokens', 'tagged']).default('text').conflicts('corpus'))
    .option('--corpus <corpus>', 'take the sentences from a treebank')
    .option('--gold-tags', "with --corpus: predict the treebank's tags, leaving the words out")
    .option('--max-length <n>', 'leave out sentences of more tokens', wholeNumber(1))
    .option('--summary', 'only the totals, with perplexity')
    .option('--jobs <n>', 'worker threads (default: the cores)', wholeNumber(1))
    .action((grammar: string, path: string | undefined, flags: Flags) => {
      checkSentenceFlags(path, flags);
      const file = path === '-' ? undefined : path;
      const needs = { formats: RECORD_FORMATS, inputs: [grammar, file, flags.corpus], jobs: flags.jobs };
      return perform(command, needs, (context) => surprisal(grammar, file, flags, context));
    });
}
