import { type Command, Option } from 'commander';
import type { SavedQuery } from '../../api/search.ts';
import type { Workspace } from '../../engine/workspace.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { checkQuery } from '../../search/command-line.ts';
import { listQueries, queryNamed, removeQuery, saveQuery } from '../../store/search-queries.ts';
import { perform } from '../perform.ts';
import { UsageError } from '../usage.ts';

interface Flags {
  readonly save?: string;
  readonly words?: boolean;
  readonly remove?: string;
}

const COLUMNS = [
  { name: 'name', title: 'name' },
  { name: 'mode', title: 'mode' },
  { name: 'text', title: 'query' },
] as const;

/** Gives the queries to print, and what a person is told in their place. */
function act(workspace: Workspace, text: string, flags: Flags): { rows: SavedQuery[]; message?: string } {
  if (flags.save !== undefined) {
    const query: SavedQuery = { name: flags.save, mode: flags.words ? 'words' : 'pattern', text };
    checkQuery(query);
    const before = listQueries(workspace.existing);
    saveQuery(workspace.store, query);
    const saved = queryNamed(workspace.store, query.name);
    const former = before.find(({ name }) => name === saved.name);
    return {
      rows: [saved],
      message: `Saved the query ${saved.name}${former ? `, which was: ${former.text}` : '.'}`,
    };
  }
  if (flags.remove !== undefined) {
    const removed = queryNamed(workspace.existing, flags.remove);
    removeQuery(workspace.store, removed.name);
    return { rows: [removed], message: `Removed the query ${removed.name}, which was: ${removed.text}` };
  }
  const rows = listQueries(workspace.existing);
  return rows.length > 0
    ? { rows }
    : { rows, message: 'No query is saved. Save one with --save NAME PATTERN.' };
}

export function define(command: Command): void {
  command
    .argument('[pattern]', 'the Tregex pattern to save')
    .option('--save <name>', 'save the pattern under this name, in place of any that has it')
    .option('--words', 'with --save: it is plain words')
    .addOption(new Option('--remove <name>', 'remove a saved query').conflicts(['save', 'words']))
    .action((text: string | undefined, flags: Flags) => {
      if ((text === undefined) !== (flags.save === undefined))
        throw new UsageError('to save a query, give --save NAME and the pattern');
      return perform(command, { formats: RECORD_FORMATS }, ({ operations, report }) => {
        const { rows, message } = act(operations.workspace, text ?? '', flags);
        return report({ rows, columns: COLUMNS, ...(message && { table: () => [`${message}\n`] }) });
      });
    });
}
