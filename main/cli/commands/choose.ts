import { type Command, InvalidArgumentError } from 'commander';
import type { Decision } from '../../../core/choice/discriminant.ts';
import { DISCRIMINANT_FIELDS, discriminantRows } from '../../../core/choice/rows.ts';
import { readDiscriminant } from '../../../core/choice/wording.ts';
import { choiceLines, decisionFlag } from '../../output/choices.ts';
import { FORMATS } from '../../output/formats.ts';
import { askerOf, inputOption, type SentenceInput } from '../one-sentence.ts';
import { type Context, perform } from '../perform.ts';
import { wholeNumber } from '../usage.ts';

interface Flags {
  readonly input: SentenceInput;
  readonly most: number;
}

async function choose(
  grammar: string,
  text: string,
  decisions: readonly Decision[],
  flags: Flags,
  context: Context,
): Promise<void> {
  const { readSentence } = await import('../../engine/sentences.ts');
  const [ask, sentence] = [await askerOf(grammar, context), readSentence(text, flags.input)];
  for (const message of await ask('vetDecisions', { sentence, decisions }))
    context.messages.warn({ message });
  const left = await ask('remaining', { sentence, decisions });
  if (!left.best) {
    let fitting = 0;
    while ((await ask('remaining', { sentence, decisions: decisions.slice(0, fitting) })).best) fitting++;
    const message =
      fitting === 0
        ? await ask('whyNoParse', sentence)
        : `${decisionFlag(decisions[fitting - 1])} leaves no parse`;
    context.messages.warn({ message });
  }
  const { format } = context.style;
  if (format === 'brackets') return context.print(left.best ? [`${left.best.tree}\n`] : []);
  const rows = discriminantRows(
    left.tokens,
    await ask('discriminants', { sentence, decisions, most: flags.most }),
  );
  if (format === 'jsonl') return context.report({ rows: [{ ...left, discriminants: rows }], columns: [] });
  return context.report({
    rows,
    columns: DISCRIMINANT_FIELDS.map((name) => ({ name })),
    table: () => choiceLines(left, rows),
  });
}

export function define(command: Command): void {
  /** In the order given, whatever their flags. */
  const decisions: Decision[] = [];
  const deciding =
    (accept: boolean, wordsOnly = false) =>
    (text: string): string => {
      const discriminant = readDiscriminant(text);
      if (!discriminant || (wordsOnly && discriminant.kind !== 'bracket')) {
        const example = wordsOnly ? 'as in 3-7' : "after a label or rule, as in 'NP 3-7'";
        throw new InvalidArgumentError(`Give the first and last word, counted from 1, ${example}.`);
      }
      decisions.push({ ...discriminant, accept });
      return text;
    };
  command
    .argument('<grammar>', 'a name or a path')
    .argument('<sentence...>', 'the words')
    .option(
      '--accept <discriminant>',
      "keep the parses that have it, as in 'NP 3-7'; repeatable",
      deciding(true),
    )
    .option('--reject <discriminant>', 'keep the parses that lack it; repeatable', deciding(false))
    .option(
      '--bracket <words>',
      'keep the parses with any phrase over these words, as in 3-7',
      deciding(true, true),
    )
    .option('--most <n>', 'discriminants to list', wholeNumber(1), 20)
    .addOption(inputOption())
    .action((grammar: string, words: string[], flags: Flags) =>
      perform(command, { formats: FORMATS, inputs: [grammar] }, (context) =>
        choose(grammar, words.join(' '), decisions, flags, context),
      ),
    );
}
