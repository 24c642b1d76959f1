import { InputError } from '../../core/errors.ts';
import type { InterruptedRun } from '../api/items.ts';
import { VERSION } from '../files/locations.ts';
import type { GrammarSource } from '../files/grammar-formats.ts';
import { showAmount } from '../output/numbers.ts';
import { Checkpoint, interruptedAs } from '../store/checkpoints.ts';
import type { Draft } from '../store/draft.ts';
import type { ParseRequest } from './parse.ts';
import type { NumberedTask, Tasks } from './sentences.ts';
import type { Watch } from './watch.ts';

/** Opens the checkpoint of a run, and says whether it goes on from an interrupted one. */
export function openCheckpoint(
  draft: Draft<'run'>,
  { save: name = '', resume, options, maxLength }: ParseRequest,
  { grammar, ...plan }: Pick<InterruptedRun, 'total' | 'request'> & { readonly grammar: GrammarSource },
  watch: Watch,
): Checkpoint {
  // The app and the command line spell a switch that is off differently.
  const chosen = Object.entries(options).filter(([, value]) => value !== undefined && value !== false);
  // Where a grammar's text came from changes no result.
  const content = { ...grammar, origins: undefined, folder: undefined, weights: undefined };
  const method = [VERSION, content, maxLength, chosen.sort()];
  const weights = grammar.kind === 'treebank' ? grammar.weights : undefined;
  const checkpoint = new Checkpoint(draft, { ...plan, name, method, weights });
  const { sentences } = checkpoint.earlier;
  if (sentences > 0) {
    watch.note?.(`Resumed ${name}, which had finished ${showAmount(sentences, 'sentence')}.`);
  } else if (interruptedAs(draft.store, name).length > 0) {
    const cause = `the interrupted run "${name}" had another grammar, other options or another release of Coppice`;
    if (resume) throw new InputError(`${cause}, so it cannot be resumed`);
    watch.warn?.({ message: `${cause}, so this one starts from the beginning` });
  } else if (resume) {
    throw new InputError(`there is no interrupted run named "${name}"`);
  }
  return checkpoint;
}

export async function* withKept(tasks: Tasks, checkpoint: Checkpoint): AsyncGenerator<NumberedTask> {
  for await (const task of tasks) yield { ...task, known: checkpoint.find(task) };
}
