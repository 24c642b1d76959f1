import { type Command, Option } from 'commander';
import { InputError } from '../../../core/errors.ts';
import {
  type Analysis,
  PARSE_STRATEGIES,
  type ParseOptions,
  type Strategy,
} from '../../../core/grammar/parser.ts';
import type { ParseRequest, ParseResult } from '../../engine/operations.ts';
import { hasFeatures } from '../../files/grammar-formats.ts';
import { ClosedPipe } from '../../output/destination.ts';
import { FORMATS } from '../../output/formats.ts';
import { showAmount, showCount, showInteger } from '../../output/numbers.ts';
import { type Listing, type ParsePrinter, parsePrinter } from '../../output/parses.ts';
import { type Context, perform } from '../perform.ts';
import { checkSentenceFlags, type SentenceFlags, SentenceLines } from '../sentence-lines.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags extends SentenceFlags {
  readonly maxLength?: number;
  readonly best: number;
  readonly all?: boolean;
  readonly maxParses?: number;
  readonly bestOnly?: boolean;
  readonly exactCount?: boolean;
  readonly exact?: boolean;
  readonly posteriors?: boolean;
  readonly strategy?: Strategy;
  readonly jobs?: number;
  readonly save?: string;
  readonly resume?: boolean;
}

/**
 * A million trees fill hundreds of megabytes. With more, `--all` declines a sentence under a treebank grammar,
 * and under a written one it lists them in many `jsonl` records, since nothing could read them as one line.
 */
const MAX_PARSES = 1_000_000;

function checkUsage(file: string | undefined, flags: Flags): void {
  checkSentenceFlags(file, flags);
  if (flags.posteriors && flags.input === 'lattice')
    throw new UsageError('--posteriors needs sentences, not lattices');
  if (flags.resume && flags.save === undefined) throw new UsageError('--resume needs --save');
  if (flags.maxParses !== undefined && !flags.all) throw new UsageError('--max-parses needs --all');
}

/** With `--all` the count is always taken, to know whether the parses can be listed. */
function listingOf(
  { id, analysis, allParses, grammarKind }: ParseResult,
  flags: Flags,
  context: Context,
): Listing {
  const { count = '0', countIsLowerBound, countFrom, cyclic, logProb, entropy, ...bare } = analysis;
  const shown: Analysis = flags.bestOnly ? bare : analysis;
  const { maxParses = grammarKind === 'treebank' ? MAX_PARSES : Infinity } = flags;
  const inLattice = flags.input === 'lattice';
  const inParts = flags.all && Number(count) > MAX_PARSES;
  if (!flags.all || Number(count) <= maxParses)
    return { id, analysis: shown, parses: allParses ?? shown.parses, inLattice, inParts };
  const reason =
    `${showCount(count)} parses${countFrom ? ' of the base grammar' : ''} are more than the ${showInteger(maxParses)} that --all lists, ` +
    'so only the best is given; use --best K, or raise --max-parses';
  if (context.style.format !== 'table') context.messages.warn({ message: `sentence ${id}: ${reason}` });
  return { id, analysis: { ...shown, status: 'limit', reason }, parses: shown.parses };
}

async function parse(
  grammar: string,
  file: string | undefined,
  flags: Flags,
  context: Context,
): Promise<void> {
  const { best, bestOnly, exact, exactCount, posteriors, strategy, all, maxLength, save } = flags;
  const { style, messages } = context;
  if (posteriors && style.format === 'brackets')
    throw new UsageError('--posteriors needs table, csv or jsonl');
  const options: ParseOptions = { best, bestOnly, exact, exactCount, posteriors, strategy };
  const lines = new SentenceLines(file, context);
  const request: ParseRequest = {
    grammar: context.reference(grammar),
    input: lines.orCorpus(flags),
    options: { ...options, bestOnly: bestOnly && !all },
    all,
    maxLength,
    save,
    resume: flags.resume,
  };
  let sentences = 0;
  let failed = 0;

  // The header waits for the first result, so that a refused request prints nothing.
  let printer: ParsePrinter | undefined;
  function* textOf(result?: ParseResult): Generator<string> {
    if (!printer) {
      // A lattice may bring weights of its own.
      const weighted = result?.weighted !== false || flags.input === 'lattice';
      const features = result !== undefined && hasFeatures(result.grammarKind);
      const typed = result?.grammarKind === 'tdl';
      if (strategy && result && (typed || !features))
        messages.warn({
          message:
            '--strategy changes nothing here: it is for unification grammars' +
            (typed ? ' without types' : ''),
        });
      printer = parsePrinter(style, options, { weighted, features, typed, refined: result?.refined });
      yield printer.header;
    }
    if (style.format === 'brackets' && flags.input !== 'lattice')
      yield '\n'.repeat(lines.passBlanksBefore(result?.id ?? Infinity));
    if (result) yield* printer.print(listingOf(result, flags, context));
  }
  async function* text(): AsyncGenerator<Iterable<string>> {
    for await (const result of context.operations.parse(request, context.watch)) {
      sentences++;
      if (result.analysis.parses.length === 0) failed++;
      yield textOf(result);
    }
    yield textOf();
  }
  await context.print(text()).catch((error: unknown) => {
    if (save === undefined || !(error instanceof ClosedPipe)) throw error;
    throw new InputError(
      `the run ${save} was not stored, because its output was closed early; repeat the command to resume it`,
    );
  });

  if (failed > 0 && style.format === 'brackets') {
    messages.warn({
      message: `no full parse for ${showInteger(failed)} of ${showAmount(sentences, 'sentence')}`,
    });
  }
  if (save !== undefined) messages.note(`Stored ${showAmount(sentences, 'sentence')} as the run ${save}.`);
}

export function define(command: Command): void {
  const input = new Option('--input <kind>', 'prose, tokens split at spaces, word/TAG, or automata');
  command
    .argument('<grammar>', 'a name or a path')
    .argument('[file]', 'one sentence a line (default: standard input)')
    .addOption(input.choices(['text', 'tokens', 'tagged', 'lattice']).default('text').conflicts('corpus'))
    .option('--corpus <corpus>', 'take the sentences from a treebank')
    .option('--gold-tags', "with --corpus: parse the treebank's tags, leaving the words out")
    .option('--max-length <n>', 'leave out sentences of more tokens', wholeNumber(1))
    .option('--best <k>', 'list the k best parses', wholeNumber(1), 1)
    .addOption(new Option('--all', 'list every parse, best first').conflicts(['best', 'save']))
    .option(
      '--max-parses <n>',
      `the most that --all lists a sentence (default: ${MAX_PARSES} under a treebank grammar, else no limit)`,
      wholeNumber(1),
    )
    .addOption(
      new Option('--best-only', 'skip the count, sentence probability and entropy: fastest').conflicts([
        'exactCount',
        'posteriors',
      ]),
    )
    .option('--exact', 'search without pruning; lexicalized and latent grammars refuse it')
    .option('--exact-count', 'give every digit of the number of parses')
    .option('--posteriors', "add each constituent's probability, given the sentence")
    .addOption(
      new Option('--strategy <name>', 'how a unification grammar is parsed (default: interleaved)').choices(
        PARSE_STRATEGIES,
      ),
    )
    .option('--jobs <n>', 'worker threads (default: the cores)', wholeNumber(1))
    .option('--save <run>', 'store the results under this name; if interrupted, the same command resumes')
    .option('--resume', 'with --save: fail unless an interrupted run can be resumed')
    .action((grammar: string, path: string | undefined, flags: Flags) => {
      checkUsage(path, flags);
      const file = path === '-' ? undefined : path;
      const needs = { formats: FORMATS, inputs: [grammar, file, flags.corpus], jobs: flags.jobs };
      return perform(command, needs, (context) => parse(grammar, file, flags, context));
    });
}
