import { type Command, Option } from 'commander';
import type { NodeBelief } from '../../../core/pcfg/beliefs.ts';
import { splitTokens } from '../../../core/text/tokenize.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showInteger, showProbability, showShare } from '../../output/numbers.ts';
import { alignedLines } from '../../output/table.ts';
import { type Context, perform } from '../perform.ts';
import { rankedParse } from '../ranked-parse.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags {
  readonly tree?: string;
  readonly parse: number;
  readonly input: 'text' | 'tokens';
}

const NODE_COLUMNS = ['node', 'label', 'first', 'last', 'rule', 'probability'];
const DECISION_COLUMNS = ['decision', 'step', 'outcome', 'decisionProbability'];
const LEVEL_COLUMNS = ['level', 'context', 'count', 'total', 'weight'];

/** On the command line, nodes and tokens are numbered from 1. */
function recordOf({ node, label, start, end, ...rest }: NodeBelief): Record<string, unknown> {
  return { node: node + 1, label, first: start + 1, last: end, ...rest };
}

/** A row a back-off level. A node without decisions, or a decision without levels, has one row too. */
function levelRows(belief: NodeBelief): Record<string, unknown>[] {
  const node = recordOf(belief);
  if (belief.decisions.length === 0) return [node];
  return belief.decisions.flatMap(({ step, outcome, probability, levels }, index) => {
    const decision = { ...node, decision: index + 1, step, outcome, decisionProbability: probability };
    return levels.length === 0
      ? [decision]
      : levels.map((level, at) => ({ ...decision, level: at + 1, ...level }));
  });
}

function* table(beliefs: readonly NodeBelief[]): Generator<string> {
  for (const [index, { rule, probability, decisions }] of beliefs.entries()) {
    yield `${index > 0 ? '\n' : ''}${rule}  ${showProbability(probability)}\n`;
    const rows = decisions.flatMap(({ step, outcome, probability, levels }) => [
      ['', `${step}: ${outcome}`, showProbability(probability), '', '', ''],
      ...levels.map(({ context, count, total, weight }) => [
        '',
        '',
        '',
        `${showInteger(count)} of ${showInteger(total)}`,
        showShare(weight),
        context,
      ]),
    ]);
    if (rows.length === 0) continue;
    yield* alignedLines(
      [['', 'decision', 'probability', 'seen', 'weight', 'given'], ...rows],
      [false, false, true, true, true, false],
    );
  }
}

/** Before parsing, or a sentence that fails would hide that the grammar is of the wrong kind. */
async function requireLexicalized(
  grammar: string,
  { operations: { workspace }, reference }: Context,
): Promise<void> {
  const [{ grammarAt }, { refuseOtherModel, trainingOf }] = await Promise.all([
    import('../../engine/references.ts'),
    import('../../engine/refined.ts'),
  ]);
  const located = workspace.locate(reference(grammar), 'grammar');
  const training = located.item ? located.item.training : trainingOf(grammarAt(workspace, located, {}));
  refuseOtherModel(training, 'lexicalized', 'beliefs', ': train one with --model lexicalized');
}

export function define(command: Command): void {
  const input = new Option('--input <kind>', 'prose, or tokens split at spaces');
  command
    .argument('<grammar>', 'a lexicalized grammar: a name or a path')
    .argument('[sentence...]', 'the words to parse')
    .addOption(new Option('--tree <brackets>', 'explain this tree instead').conflicts(['parse', 'input']))
    .option('--parse <n>', 'which parse, best first', wholeNumber(1), 1)
    .addOption(input.choices(['text', 'tokens']).default('text'))
    .action((grammar: string, words: string[], flags: Flags) => {
      if (words.length > 0 === (flags.tree !== undefined))
        throw new UsageError('give either a sentence or --tree');
      return perform(command, { formats: RECORD_FORMATS, inputs: [grammar] }, async (context) => {
        await requireLexicalized(grammar, context);
        const text = words.join(' ');
        const sentence = flags.input === 'text' ? text : { tokens: splitTokens(text) };
        const tree =
          flags.tree ??
          (await rankedParse({ grammar, sentence, rank: flags.parse, purpose: 'explain' }, context));
        const beliefs = await context.operations.ask(
          context.reference(grammar),
          'beliefs',
          tree,
          context.watch,
        );
        await context.report({
          rows: context.style.format === 'csv' ? beliefs.flatMap(levelRows) : beliefs.map(recordOf),
          columns: [...NODE_COLUMNS, ...DECISION_COLUMNS, ...LEVEL_COLUMNS].map((name) => ({ name })),
          table: () => table(beliefs),
        });
      });
    });
}
