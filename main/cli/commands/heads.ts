import type { Command } from 'commander';
import type { Language } from '../../../core/language/language.ts';
import { HEAD_PRESETS } from '../../../core/tree/head-presets.ts';
import { type HeadTable, readHeadTable } from '../../../core/tree/head-table.ts';
import { governors, labelsWithoutRule, lexicalizeStripped } from '../../../core/tree/heads.ts';
import { KEEP_NOTHING, stripTree } from '../../../core/tree/strip.ts';
import { type Token, tokensOf, type Tree } from '../../../core/tree/tree.ts';
import { FORMATS, RECORD_FORMATS } from '../../output/formats.ts';
import { headedBrackets } from '../../output/headed.ts';
import { showAmount } from '../../output/numbers.ts';
import type { Report } from '../../output/report.ts';
import { PRESETS, rulesFile, rulesText, treesWithLanguage } from '../head-rules.ts';
import { type Context, perform } from '../perform.ts';
import { UsageError } from '../usage.ts';

interface Flags {
  readonly rules?: string;
  readonly dependencies?: boolean;
  readonly printRules?: boolean;
}

interface Headed {
  readonly id: number;
  readonly tree: string;
  readonly governors: readonly number[];
  readonly tokens: readonly Token[];
}

/** Counts in `unruled` the sentences that hold each label without a rule. */
function* headedTrees(
  trees: Iterable<{ id: number; tree: Tree }>,
  table: HeadTable,
  { roots }: Language,
  unruled: Map<string, number>,
): Generator<Headed> {
  for (const { id, tree } of trees) {
    const headed = lexicalizeStripped(tree, table);
    if (headed === null) {
      yield { id, tree: '(())', governors: [], tokens: [] };
      continue;
    }
    const marked = table.marks ? stripTree(tree, { ...KEEP_NOTHING, functionTags: true })! : headed;
    for (const label of labelsWithoutRule(marked, table))
      if (!roots.includes(label)) unruled.set(label, (unruled.get(label) ?? 0) + 1);
    yield {
      id,
      tree: headedBrackets(headed),
      governors: governors(headed),
      tokens: tokensOf(headed),
    };
  }
}

function bySentence(
  sentences: IteratorObject<Headed>,
): Report<Omit<Headed, 'tokens'> & { tokens: string[] }> {
  return {
    rows: sentences.map((sentence) => ({ ...sentence, tokens: sentence.tokens.map(({ word }) => word) })),
    columns: [
      { name: 'id', title: 'id', number: 0 },
      { name: 'tree', title: 'tree' },
      { name: 'governors' },
      { name: 'tokens' },
    ],
    tree: ({ tree }) => tree,
  };
}

function byToken(sentences: IteratorObject<Headed>): Report<Record<string, string | number | null>> {
  return {
    rows: sentences.flatMap(({ id, tokens, governors }) =>
      tokens.map(({ word, tag }, index) => {
        const governor = governors[index];
        return {
          id,
          token: index + 1,
          word,
          tag,
          governor,
          governorWord: tokens[governor - 1]?.word ?? null,
        };
      }),
    ),
    columns: [
      { name: 'id', title: 'id', number: 0 },
      { name: 'token', title: 'token', number: 0 },
      { name: 'word', title: 'word' },
      { name: 'tag', title: 'tag' },
      { name: 'governor', title: 'governor', number: 0 },
      { name: 'governorWord', title: 'its word' },
    ],
  };
}

/** The corpus's own table, which is announced. The workspace's is the window's, and does not count here. */
function ownTable(
  { heads, headSource, headsFrom }: Language,
  { messages }: Context,
): { text: string; name: string } {
  if (headSource === 'collins' || headSource === 'workspace')
    return { text: HEAD_PRESETS.collins, name: 'collins' };
  messages.note(`Heads come from ${headsFrom}.`);
  return { text: heads, name: "the corpus's head table" };
}

async function heads(
  corpus: string | undefined,
  { rules, dependencies }: Flags,
  context: Context,
): Promise<void> {
  const given = await rulesText(rules ?? 'collins', context);
  readHeadTable(given, rules);
  if (corpus === undefined) return context.print([given.endsWith('\n') ? given : `${given}\n`]);

  const { language, trees } = await treesWithLanguage(corpus, context);
  const { text, name } = rules === undefined ? ownTable(language, context) : { text: given, name: rules };
  const unruled = new Map<string, number>();
  const sentences = headedTrees(trees, readHeadTable(text, name), language, unruled);
  await (dependencies ? context.report(byToken(sentences)) : context.report(bySentence(sentences)));
  if (unruled.size > 0) {
    const labels = [...unruled]
      .sort((a, b) => b[1] - a[1])
      .map(([label, n]) => `${label} (${showAmount(n, 'sentence')})`);
    context.messages.warn({
      message: `no head rule in ${name}, so the fallback chose, for ${labels.join(', ')}`,
    });
  }
}

export function define(command: Command): void {
  command
    .argument('[corpus]', 'a corpus or run: a name or a path')
    .option('--rules <file>', `a head table: a file, or the preset ${PRESETS} (default: the corpus's)`)
    .option('--dependencies', 'give a row a token, with its governor')
    .option('--print-rules', 'print the head table, to save and edit')
    .action((corpus: string | undefined, flags: Flags) => {
      if ((corpus !== undefined) === (flags.printRules === true)) {
        throw new UsageError('give either a corpus or --print-rules');
      }
      const formats = flags.printRules ? (['table'] as const) : flags.dependencies ? RECORD_FORMATS : FORMATS;
      const inputs = [corpus, rulesFile(flags.rules)];
      return perform(command, { formats, inputs }, (context) => heads(corpus, flags, context));
    });
}
