import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Decision } from '../../../core/choice/discriminant.ts';
import { discriminantText, readDiscriminant } from '../../../core/choice/wording.ts';
import type { RunItem } from '../../api/items.ts';
import type { Row } from '../../api/tables.ts';
import {
  type Annotating,
  annotating,
  answerFromGold,
  judge,
  replayVerdicts,
  saveChoices,
  vet,
} from '../../engine/annotate.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import type { Column } from '../../output/report.ts';
import { asKind } from '../../store/items.ts';
import { readTable } from '../../store/tables.ts';
import { annotationOf, clearVerdict, sentencesWithVerdicts } from '../../store/verdicts.ts';
import { itemReport } from '../item-report.ts';
import { type Context, perform } from '../perform.ts';
import { UsageError, wholeNumber } from '../usage.ts';

interface Flags {
  readonly sentence?: number;
  readonly verdict?: 'accept' | 'reject' | 'clear';
  readonly gold?: boolean;
  readonly replay?: boolean;
  readonly save?: string;
  readonly grammar?: string;
}

const QUEUE: readonly Column<Row<'queue'>>[] = [
  { name: 'id', title: 'id', number: 0 },
  { name: 'length' },
  { name: 'count', title: 'parses', number: 0 },
  { name: 'entropy', title: 'entropy', number: 2 },
  { name: 'verdict', title: 'verdict' },
  { name: 'decisions', title: 'decisions', number: 0 },
  { name: 'text', title: 'sentence' },
  { name: 'tree' },
];

const REPLAY: readonly Column<Row<'replay'>>[] = [
  { name: 'id', title: 'id', number: 0 },
  { name: 'verdict', title: 'verdict' },
  { name: 'outcome', title: 'outcome' },
  { name: 'before', title: 'before', number: 0 },
  { name: 'now', title: 'now', number: 0 },
  { name: 'text', title: 'sentence' },
  { name: 'reason', title: 'why' },
];

function reportSentence(run: RunItem, id: number, context: Context): Promise<void> {
  const [{ tokens, choice }] = sentencesWithVerdicts(context.operations.workspace.store, run, id);
  const { verdict = null, remaining = null, tree = null, decisions = [] } = choice ?? {};
  const words = decisions.map((each) => `${each.accept ? 'accept' : 'reject'} ${discriminantText(each)}`);
  const row = { id, text: tokens.join(' '), verdict, decisions: words.join('; '), remaining, tree };
  const names = Object.keys(row) as (keyof typeof row)[];
  return context.report({
    rows: [row],
    columns: names.map((name) => ({ name })),
    table: () => names.flatMap((name) => (row[name] ? `${name.padEnd(11)}${row[name]}\n` : [])),
  });
}

async function annotate(
  run: RunItem,
  flags: Flags,
  decisions: readonly Decision[],
  context: Context,
): Promise<void> {
  const { operations, watch, messages } = context;
  const { workspace } = operations;
  const { store } = workspace;
  async function work(): Promise<Annotating> {
    const given = flags.grammar === undefined ? undefined : context.reference(flags.grammar);
    const { item } = annotating(workspace, run, given).grammar;
    if (item && !given) await operations.refresh(context.reference(item.name), watch);
    return annotating(workspace, run, given, watch);
  }

  const { sentence: id, verdict } = flags;
  if (id !== undefined) {
    if (verdict === 'clear') clearVerdict(store, run.id, id);
    else if (verdict) {
      const opened = await work();
      for (const message of await vet(opened, id, decisions)) messages.warn({ message });
      await judge(opened, { id, accept: verdict === 'accept', decisions });
    }
    return reportSentence(run, id, context);
  }
  if (flags.replay) {
    messages.note(await replayVerdicts(await work(), watch));
    const { rows } = readTable(store, run.id, { table: 'replay', of: { run: run.id } });
    return context.report({ rows, columns: REPLAY });
  }
  if (flags.save !== undefined) operations.checkName(flags.save);
  if (flags.gold) messages.note(await answerFromGold(await work(), watch));
  if (flags.save !== undefined)
    return context.report(itemReport([await saveChoices(workspace, run, flags.save, watch)]));
  const { rows } = readTable(store, run.id, { table: 'queue', of: { run: run.id } });
  await context.report({ rows, columns: QUEUE });
  const counts = Object.entries(annotationOf(store, run).verdicts);
  messages.note(`${counts.map(([name, count]) => `${count} ${name}`).join(', ')}.`);
}

export function define(command: Command): void {
  const decisions: Decision[] = [];
  function decide(text: string, accept: boolean): string {
    const discriminant = readDiscriminant(text);
    if (!discriminant)
      throw new InvalidArgumentError("Give a label or rule, and its words from 1, as in 'NP 3-7'.");
    decisions.push({ ...discriminant, accept });
    return text;
  }
  const verdict = new Option(
    '--verdict <verdict>',
    'accept the best parse that the decisions leave, or reject all',
  );
  command
    .argument('<run>', 'a run in the workspace')
    .addOption(
      new Option('--sentence <id>', 'show one sentence, or give it a verdict')
        .argParser(wholeNumber(1))
        .conflicts(['gold', 'replay', 'save']),
    )
    .addOption(verdict.choices(['accept', 'reject', 'clear']))
    .option(
      '--accept <discriminant>',
      "a decision, as in 'NP 3-7', or 3-7 for any phrase; repeatable",
      (text) => decide(text, true),
    )
    .option('--reject <discriminant>', 'a decision against it; repeatable', (text) => decide(text, false))
    .option('--gold', 'answer the open sentences from their gold trees')
    .option('--save <name>', 'store the chosen trees as a corpus')
    .addOption(
      new Option('--replay', 'try the decisions under the grammar as it is now').conflicts(['gold', 'save']),
    )
    .option('--grammar <grammar>', "choose among this grammar's parses from now on: a name or a path")
    .action((name: string, flags: Flags) => {
      const judges = flags.verdict === 'accept' || flags.verdict === 'reject';
      if (flags.verdict && flags.sentence === undefined) throw new UsageError('--verdict needs --sentence');
      if (decisions.length > 0 && !judges)
        throw new UsageError('decisions need --verdict accept or --verdict reject');
      if (flags.grammar !== undefined && !(judges || flags.gold || flags.replay))
        throw new UsageError('--grammar needs --verdict, --gold or --replay');
      return perform(command, { formats: RECORD_FORMATS, inputs: [flags.grammar], stores: true }, (context) =>
        annotate(asKind(context.operations.item(name), ['run']), flags, decisions, context),
      );
    });
}
