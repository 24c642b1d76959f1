import type { Command } from 'commander';
import { RECORD_FORMATS } from '../output/formats.ts';
import { itemReport } from './item-report.ts';
import { type Context, perform } from './perform.ts';

interface Request {
  readonly grammar: string;
  readonly inputs?: readonly (string | undefined)[];
  readonly save?: string;
}

/** Runs a command that makes a grammar's text: prints it, or stores it with the test sentences of the original. */
export function performForGrammar(
  command: Command,
  { grammar, inputs = [], save }: Request,
  make: (context: Context) => Promise<string>,
): Promise<void> {
  const formats = save === undefined ? (['table'] as const) : RECORD_FORMATS;
  const needs = { formats, inputs: [grammar, ...inputs], stores: save !== undefined };
  return perform(command, needs, async (context) => {
    if (save === undefined) return context.print([await make(context)]);
    const { operations } = context;
    operations.checkName(save);
    const text = await make(context);
    const testSentences = operations.testSentences(context.reference(grammar));
    await context.report(itemReport([await operations.storeText({ name: save, text, testSentences })]));
  });
}
