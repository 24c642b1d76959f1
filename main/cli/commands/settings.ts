import { type Command, Option } from 'commander';
import { InputError } from '../../../core/errors.ts';
import { type Language, type Setting, SETTINGS } from '../../../core/language/language.ts';
import { splitTokens } from '../../../core/text/tokenize.ts';
import { type Tokenizer, TOKENIZERS } from '../../../core/text/tokenizers.ts';
import { readHeadTable } from '../../../core/tree/head-table.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showAmount } from '../../output/numbers.ts';
import { type Column, type Report, tableOf } from '../../output/report.ts';
import { PRESETS, rulesFile, rulesText, treesWithLanguage } from '../head-rules.ts';
import { type Context, perform } from '../perform.ts';
import { UsageError } from '../usage.ts';

interface Flags {
  readonly roots?: string[];
  readonly punctuation?: string[];
  readonly tokenizer?: Tokenizer;
  readonly heads?: string;
  readonly reset?: readonly Setting[] | true;
  readonly printHeads?: boolean;
}

interface Row {
  readonly setting: Setting;
  readonly value: string | readonly string[];
  readonly guessed: boolean;
  readonly from: string;
}

const COLUMNS: readonly Column<Row>[] = [
  { name: 'setting', title: 'setting' },
  { name: 'value', title: 'value' },
  { name: 'guessed' },
  { name: 'from', title: 'from' },
];

function reportOf(language: Language): Report<Row> {
  const values = { ...language, roots: language.roots.filter((label) => label !== '') };
  const rows = SETTINGS.map((setting) => ({
    setting,
    value: values[setting],
    guessed: !language.set.includes(setting),
    from: language[`${setting}From`],
  }));
  const brief = ({ setting, value }: Row): Row['value'] => {
    if (setting !== 'heads') return value.length > 0 ? value : 'none';
    const lines = language.heads.split('\n').filter((line) => /^\s*[^\s#%]/.test(line));
    return showAmount(lines.length, 'rule');
  };
  const shown = rows.map((row) => ({ ...row, value: brief(row) }));
  return { rows, columns: COLUMNS, table: () => tableOf(shown, COLUMNS) };
}

async function settings(corpus: string, flags: Flags, context: Context): Promise<void> {
  const { workspace } = context.operations;
  const located = workspace.locate(context.reference(corpus), 'corpus', 'run');
  const { roots, punctuation, tokenizer, reset } = flags;
  if ([roots, punctuation, tokenizer, flags.heads, reset].some((flag) => flag !== undefined)) {
    if (located.item?.kind !== 'corpus') {
      const remedy = located.item ? 'is a run: change its corpus' : 'is a path: import it first';
      throw new InputError(`only a stored corpus keeps settings, and "${corpus}" ${remedy}`);
    }
    const heads = flags.heads === undefined ? undefined : await rulesText(flags.heads, context);
    if (heads !== undefined) readHeadTable(heads, flags.heads);
    const { changeLanguage } = await import('../../engine/language-changes.ts');
    const change = {
      set: { roots, punctuation, tokenizer, heads },
      reset: reset === true ? SETTINGS : reset,
    };
    await changeLanguage(workspace, located.item, change, context.watch);
  }
  const { language } = await treesWithLanguage(corpus, context);
  await (flags.printHeads
    ? context.print([language.heads.replace(/\n?$/, '\n')])
    : context.report(reportOf(language)));
}

function settingNames(text: string): Setting[] {
  return text.split(/[\s,]+/).map((name) => {
    const setting = SETTINGS.find((known) => known === name);
    if (!setting) throw new UsageError(`--reset takes ${SETTINGS.join(', ')}, not "${name}"`);
    return setting;
  });
}

export function define(command: Command): void {
  command
    .argument('<corpus>', 'a corpus or run: a name or a path')
    .option('--roots <labels>', 'set the labels that only wrap a sentence, with spaces between', splitTokens)
    .option('--punctuation <tags>', 'set the tags that scoring leaves out, with spaces between', splitTokens)
    .addOption(new Option('--tokenizer <name>', 'set how its grammars split typed text').choices(TOKENIZERS))
    .option('--heads <file>', `set the head table: a file, or the preset ${PRESETS}`)
    .option('--reset [settings]', 'go back to the guesses: all, or some, as in roots,heads', settingNames)
    .option('--print-heads', 'print the head table, to save and edit')
    .action((corpus: string, flags: Flags) => {
      const formats = flags.printHeads ? (['table'] as const) : RECORD_FORMATS;
      const inputs = [corpus, rulesFile(flags.heads)];
      return perform(command, { formats, inputs, stores: true }, (context) =>
        settings(corpus, flags, context),
      );
    });
}
