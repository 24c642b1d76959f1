import type { Command } from 'commander';
import { AMBIGUITY_FIELDS, ambiguityRows, BALANCE_FIELDS, balanceRows } from '../../../core/choice/rows.ts';
import { ambiguityText } from '../../../core/choice/wording.ts';
import { InputError } from '../../../core/errors.ts';
import type { Sentence } from '../../../core/grammar/parser.ts';
import { PENN_ENGLISH } from '../../../core/language/language.ts';
import { toBrackets } from '../../../core/tree/brackets.ts';
import { goldLines, remainingText } from '../../output/choices.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { askerOf, inputOption, type SentenceInput } from '../one-sentence.ts';
import { type Context, perform } from '../perform.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags {
  readonly input: SentenceInput;
  readonly most: number;
  readonly corpus?: string;
  readonly id?: number;
  readonly goldTags?: boolean;
  readonly rules?: boolean;
}

interface Stored {
  readonly sentence: Sentence;
  readonly gold?: string;
}

async function corpusSentence(
  grammar: string,
  corpus: string,
  { id, goldTags = false }: Flags,
  context: Context,
): Promise<Stored> {
  const [{ grammarAt }, { tasksOf }] = await Promise.all([
    import('../../engine/references.ts'),
    import('../../engine/sentences.ts'),
  ]);
  const {
    operations: { workspace },
    reference,
    watch,
  } = context;
  const source = grammarAt(workspace, workspace.locate(reference(grammar), 'grammar'), {});
  let last = 0;
  for await (const task of tasksOf(
    workspace,
    { input: { corpus: reference(corpus), goldTags } },
    source,
    watch,
  ).tasks) {
    if ((last = task.id) === id)
      return { sentence: task.sentence as Sentence, gold: task.gold && toBrackets(task.gold) };
  }
  throw new InputError(`"${corpus}" has no sentence ${String(id)}: its last is ${last}`);
}

/** The head table of the grammar's treebank, or else of the sentence's. */
async function headsFor(
  grammar: string,
  { corpus }: Flags,
  { operations: { workspace }, reference }: Context,
): Promise<string> {
  const { languageOf } = await import('../../engine/language.ts');
  const own = workspace.locate(reference(grammar), 'grammar').item?.corpus ?? null;
  const from = own === null ? corpus && reference(corpus) : { item: own };
  return (from ? languageOf(workspace, workspace.locate(from, 'corpus')) : PENN_ENGLISH).heads;
}

async function ambiguity(grammar: string, text: string, flags: Flags, context: Context): Promise<void> {
  const { readSentence } = await import('../../engine/sentences.ts');
  const stored =
    flags.corpus === undefined ? undefined : await corpusSentence(grammar, flags.corpus, flags, context);
  if (flags.rules && !stored?.gold) throw new InputError('this corpus is plain text, and has no gold trees');
  const ask = await askerOf(grammar, context);
  const asked = { sentence: stored?.sentence ?? readSentence(text, flags.input), decisions: [] };

  const gold =
    stored?.gold === undefined
      ? undefined
      : await ask('goldStanding', { sentence: stored.sentence, gold: stored.gold });
  const trees = gold?.best?.logProb === undefined ? undefined : [gold.best.tree, gold.gold];
  const uses = trees
    ? await ask('explain', { trees, tagged: flags.goldTags === true })
    : [[], gold?.missing ?? []];
  const rules = balanceRows(uses, ['best', 'gold']);
  if (gold && flags.rules)
    return context.report({
      rows: rules,
      columns: BALANCE_FIELDS.map((name) => ({ name })),
      table: () => goldLines(gold, rules),
    });

  const left = await ask('remaining', asked);
  if (!left.best) context.messages.warn({ message: await ask('whyNoParse', asked.sentence) });
  const { tokens, count } = left;
  const found = await ask('ambiguities', {
    ...asked,
    most: flags.most,
    heads: await headsFor(grammar, flags, context),
  });
  if (context.style.format === 'jsonl') {
    const ambiguities = found.map((each) => ({ ...each, text: ambiguityText(tokens, each) }));
    return context.report({
      rows: [{ tokens, count, pruned: left.pruned, ambiguities, gold: gold && { ...gold, rules } }],
      columns: [],
    });
  }
  function* table(): Generator<string> {
    yield `${tokens.join(' ')}\n${remainingText(left)}\n`;
    for (const each of found) yield `  ${each.bits.toFixed(2)} bits  ${ambiguityText(tokens, each)}\n`;
    if (gold) yield* ['\n', ...goldLines(gold, rules)];
  }
  return context.report({
    rows: ambiguityRows(tokens, found),
    columns: AMBIGUITY_FIELDS.map((name) => ({ name })),
    table,
  });
}

function check(words: readonly string[], { corpus, id, goldTags, rules }: Flags): void {
  if (words.length > 0 === (corpus !== undefined))
    throw new UsageError('give either a sentence, or --corpus with --id');
  if (corpus !== undefined && id === undefined)
    throw new UsageError("--corpus needs --id, the sentence's number");
  if (corpus === undefined && (id !== undefined || goldTags || rules))
    throw new UsageError('--id, --gold-tags and --rules go with --corpus');
}

export function define(command: Command): void {
  command
    .argument('<grammar>', 'a name or a path')
    .argument('[sentence...]', 'the words')
    .addOption(inputOption().conflicts('corpus'))
    .option('--most <n>', 'questions to list', wholeNumber(1, 100), 5)
    .option('--corpus <corpus>', 'take the sentence and its gold tree from a treebank')
    .option('--id <n>', "the sentence's number there", wholeNumber(1))
    .option('--gold-tags', "parse from the treebank's tags")
    .option('--rules', 'only the rules that tell the gold tree from the best parse')
    .action((grammar: string, words: string[], flags: Flags) => {
      check(words, flags);
      return perform(command, { formats: RECORD_FORMATS, inputs: [grammar, flags.corpus] }, (context) =>
        ambiguity(grammar, words.join(' '), flags, context),
      );
    });
}
