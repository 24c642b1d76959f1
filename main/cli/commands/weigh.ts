import { type Command, InvalidArgumentError, Option } from 'commander';
import { WEIGHING_DEFAULTS, type WeighRequest } from '../../engine/weigh.ts';
import { performForGrammar } from '../grammar-result.ts';
import { checkSentenceFlags, SentenceLines } from '../sentence-lines.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags extends Partial<Pick<WeighRequest, 'method' | 'smoothing' | 'iterations' | 'seed'>> {
  readonly corpus?: string;
  readonly input: 'text' | 'tokens';
  readonly save?: string;
}

function amount(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text)) && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError('Give a number of at least 0.');
}

function methodOf({ corpus, smoothing, iterations, seed, ...flags }: Flags): WeighRequest['method'] {
  const { method = corpus === undefined ? 'inside-outside' : 'trees' } = flags;
  if (method === 'inside-outside') {
    if (smoothing !== undefined) throw new UsageError('--smoothing needs --method trees');
  } else if (corpus === undefined) {
    throw new UsageError('--method trees needs --corpus');
  } else if ((iterations ?? seed) !== undefined) {
    throw new UsageError('--iterations and --seed need --method inside-outside');
  }
  return method;
}

export function define(command: Command): void {
  const { smoothing, iterations, seed } = WEIGHING_DEFAULTS;
  const method = new Option('--method <method>', 'default: trees with --corpus, else inside-outside');
  const input = new Option('--input <kind>', 'prose, or tokens split at spaces');
  command
    .argument('<grammar>', 'a written grammar: a name or a path')
    .argument('[file]', 'one sentence a line (default: standard input)')
    .option('--corpus <corpus>', 'a treebank, for its trees or its words')
    .addOption(method.choices(['trees', 'inside-outside']))
    .addOption(input.choices(['text', 'tokens']).default('text').conflicts('corpus'))
    .option('--smoothing <count>', `trees: added to each rule's count (default: ${smoothing})`, amount)
    .option('--iterations <n>', `inside-outside: the most rounds (default: ${iterations})`, wholeNumber(1))
    .option('--seed <n>', `inside-outside: for the starting weights (default: ${seed})`, wholeNumber(0))
    .option('--save <name>', 'store the grammar instead of printing it')
    .action((grammar: string, file: string | undefined, flags: Flags) => {
      checkSentenceFlags(file, flags);
      const { corpus, save } = flags;
      const settings = { ...flags, method: methodOf(flags) };
      return performForGrammar(command, { grammar, inputs: [file, corpus], save }, async (context) => {
        const lines = new SentenceLines(file === '-' ? undefined : file, context);
        const request = { ...settings, grammar: context.reference(grammar), input: lines.orCorpus(flags) };
        const { text, note } = await context.operations.weigh(request, context.watch);
        context.messages.note(note);
        return text;
      });
    });
}
