import type { Command } from 'commander';
import { describeProblem } from '../../../core/errors.ts';
import { placeIn } from '../../files/grammar-formats.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { showAmount } from '../../output/numbers.ts';
import { type Context, perform } from '../perform.ts';

async function check(grammar: string, context: Context): Promise<void> {
  const found = await context.operations.check(context.reference(grammar), context.watch);
  const rows = found.diagnostics.map((diagnostic) => {
    const { severity, code, message } = diagnostic;
    const { file = grammar, line = null, column } = placeIn(found.source, diagnostic);
    return { severity, line, column, code, message, file };
  });
  const [errors, warnings] = ['error', 'warning'].map(
    (wanted) => rows.filter(({ severity }) => severity === wanted).length,
  );
  if (errors > 0) process.exitCode = 1;
  await context.report({
    rows,
    columns: (['severity', 'line', 'column', 'code', 'message', 'file'] as const).map((name) => ({ name })),
    *table() {
      for (const { severity, line, message, ...place } of rows) {
        yield `${describeProblem({ ...place, line: line ?? undefined, message: `${severity}: ${message}` })}\n`;
      }
      const rules = showAmount(found.phrasalRules + found.lexicalRules, 'rule');
      yield `${rules}, ${showAmount(errors, 'error')}, ${showAmount(warnings, 'warning')}\n`;
    },
  });
}

export function define(command: Command): void {
  command
    .argument('<grammar>', 'a name or a path')
    .action((grammar: string) =>
      perform(command, { formats: RECORD_FORMATS, inputs: [grammar] }, (context) => check(grammar, context)),
    );
}
