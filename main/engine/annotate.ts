/** A treebank from the choices made among a run's parses. */
import { existsSync } from 'node:fs';
import type { Decision } from '../../core/choice/discriminant.ts';
import type { Replayed } from '../../core/choice/ranking/verdicts.ts';
import { InputError } from '../../core/errors.ts';
import type { CorpusItem, RunItem } from '../api/items.ts';
import { sentencesOf } from '../store/corpora.ts';
import { Draft } from '../store/draft.ts';
import {
  grammarToChooseWith,
  type RunSentence,
  saveReplay,
  saveVerdict,
  sentencesWithVerdicts,
} from '../store/verdicts.ts';
import { writeCorpus } from './corpus-writer.ts';
import { grammarAt, nameOf } from './references.ts';
import type { Watch } from './watch.ts';
import type { WorkerCalls } from './worker-calls.ts';
import type { Located, Reference, Workspace } from './workspace.ts';

type Ask = <K extends keyof WorkerCalls>(
  name: K,
  input: WorkerCalls[K]['input'],
) => Promise<WorkerCalls[K]['output']>;

/** A run, the grammar whose parses are chosen among, and a thread that has it. */
export interface Annotating {
  readonly workspace: Workspace;
  readonly run: RunItem;
  readonly grammar: Located<'grammar'>;
  readonly ask: Ask;
}

function locateGrammar(workspace: Workspace, run: RunItem, given?: Reference): Located<'grammar'> {
  if (given) return workspace.locate(given, 'grammar');
  const item = grammarToChooseWith(workspace.store, run);
  if (item !== null) return workspace.locate({ item }, 'grammar');
  if (run.options.imported)
    throw new InputError(
      `"${run.name}" is another parser's output, and has no grammar to choose with: name one`,
    );
  if (existsSync(run.grammarName)) return { path: { name: run.grammarName } };
  throw new InputError(
    `"${run.grammarName}", which parsed "${run.name}", is not in the workspace: name another grammar`,
  );
}

export function annotating(
  workspace: Workspace,
  run: RunItem,
  given?: Reference,
  watch: Watch = {},
): Annotating {
  const grammar = locateGrammar(workspace, run, given);
  const key = grammar.item ? `${grammar.item.id} ${grammar.item.revision}` : `path ${grammar.path.name}`;
  const errand = {
    signal: watch.signal,
    grammar: { key, source: () => grammarAt(workspace, grammar, watch) },
  };
  return { workspace, run, grammar, ask: (name, input) => workspace.errands.run(name, input, errand) };
}

function placeOf({ run, grammar }: Annotating): { run: number; grammar?: number; grammarName: string } {
  return { run: run.id, grammar: grammar.item?.id, grammarName: nameOf(grammar) };
}

/** For decisions that were typed: refuses those that cannot be meant, and gives warnings. */
export async function vet(work: Annotating, id: number, decisions: readonly Decision[]): Promise<string[]> {
  if (decisions.length === 0) return [];
  const [{ tokens, tags }] = sentencesWithVerdicts(work.workspace.store, work.run, id);
  return work.ask('vetDecisions', { sentence: { tokens, tags }, decisions });
}

export async function judge(
  work: Annotating,
  { id, accept, decisions }: { id: number; accept: boolean; decisions: readonly Decision[] },
): Promise<void> {
  const { store } = work.workspace;
  const [{ tokens, tags }] = sentencesWithVerdicts(store, work.run, id);
  const choice = await work.ask('judge', { sentence: { tokens, tags }, accept, decisions });
  if (!choice) {
    const cause =
      decisions.length > 0 ? 'that agrees with these decisions' : `under "${nameOf(work.grammar)}"`;
    throw new InputError(`sentence ${id} has no parse ${cause}, so there is none to accept`);
  }
  saveVerdict(store, { ...placeOf(work), sentence: id, choice, fromGold: false });
}

/** Each verdict is stored as it is found. Gives a note on how it went. */
export async function answerFromGold(work: Annotating, watch: Watch): Promise<string> {
  const { workspace, run, ask } = work;
  if (!run.hasGold) throw new InputError(`"${run.name}" has no gold trees to answer from`);
  const open = sentencesWithVerdicts(workspace.store, run).filter(({ choice, gold }) => !choice && gold);
  let reached = 0;
  for (const [done, { id, tokens, tags, gold }] of open.entries()) {
    watch.progress?.(done, open.length);
    const choice = await ask('judgeByGold', { sentence: { tokens, tags }, gold: gold! });
    saveVerdict(workspace.store, { ...placeOf(work), sentence: id, choice, fromGold: true });
    if (choice.tree !== null) reached++;
  }
  return `The gold tree is among the parses of ${reached} of the ${open.length} open sentences. Any others are rejected.`;
}

/** Gives a note on how it went. */
export async function replayVerdicts(work: Annotating, watch: Watch): Promise<string> {
  const { workspace, run, grammar, ask } = work;
  const judged = sentencesWithVerdicts(workspace.store, run).filter(({ choice }) => choice);
  if (judged.length === 0) throw new InputError(`"${run.name}" has no verdicts to replay`);
  const results: [RunSentence, Replayed][] = [];
  for (const sentence of judged) {
    watch.progress?.(results.length, judged.length);
    const { tokens, tags, choice } = sentence;
    results.push([sentence, await ask('replayChoice', { sentence: { tokens, tags }, choice: choice! })]);
  }
  saveReplay(workspace.store, run.id, grammar.item?.id, results);
  const kept = results.filter(([, { outcome }]) => outcome === 'kept').length;
  return `Verdicts that stand as they were under ${nameOf(grammar)}: ${kept} of ${judged.length}.`;
}

/** Those that have a tree. Refuses a run without any. */
export function chosenIn({ store }: Workspace, run: RunItem): RunSentence[] {
  const chosen = sentencesWithVerdicts(store, run).filter(({ choice }) => choice?.tree);
  if (chosen.length > 0) return chosen;
  throw new InputError(`no tree has been chosen in "${run.name}": accept a parse first`);
}

function noteOn(run: RunItem, chosen: readonly RunSentence[]): string {
  const grammars = [...new Set(chosen.map(({ grammarName }) => `"${grammarName}"`))].join(' and ');
  const fromGold = chosen.filter((each) => each.fromGold).length;
  const who =
    fromGold === 0
      ? 'by the user'
      : fromGold === chosen.length
        ? 'automatically, to match gold trees,'
        : `by the user (${chosen.length - fromGold}) or automatically to match gold trees (${fromGold})`;
  return `Trees chosen ${who} among the parses of the grammar ${grammars}, for sentences of the run "${run.name}".`;
}

/** Sentences keep their documents and names while the run's corpus is in the workspace. */
export async function saveChoices(
  workspace: Workspace,
  run: RunItem,
  name: string,
  watch: Watch,
): Promise<CorpusItem> {
  const { store } = workspace;
  const chosen = chosenIn(workspace, run);
  const origins = new Map(
    run.corpus === null ? [] : sentencesOf(store, run.corpus).map((each) => [each.id, each]),
  );
  const sentences = chosen.map(({ id, choice }) => {
    const { document = run.name, line = id, name = null } = origins.get(id) ?? {};
    return { document, line, name, tree: choice!.tree!, original: null, comments: null };
  });
  const draft = new Draft(store, 'corpus', name);
  try {
    return (await writeCorpus(draft, sentences, { note: noteOn(run, chosen) }, watch))();
  } finally {
    draft.close();
  }
}
