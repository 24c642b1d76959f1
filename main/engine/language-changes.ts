import { InputError } from '../../core/errors.ts';
import type { Conventions } from '../../core/evaluation/conventions.ts';
import { scoreSentence, type SentenceScore } from '../../core/evaluation/parseval.ts';
import { type Settings, SETTINGS, withChoices } from '../../core/language/language.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import { categoryOf } from '../../core/tree/strip.ts';
import type { CorpusItem } from '../api/items.ts';
import type { LanguageChange } from '../api/language.ts';
import { choicesOf, replaceScore, saveChoices } from '../store/language.ts';
import { bestParsesOf } from '../store/runs.ts';
import { guessedLanguage } from './language.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Workspace } from './workspace.ts';

function check({ roots = [], punctuation = [], heads }: Partial<Settings>): void {
  if (heads !== undefined) readHeadTable(heads, 'the head table');
  const tagged = [...roots, ...punctuation].find((label) => categoryOf(label) !== label);
  if (tagged !== undefined) {
    throw new InputError(
      `labels are compared without their function tags, so "${tagged}" would match nothing: write ${categoryOf(tagged)}`,
    );
  }
}

async function scoresUnder(
  workspace: Workspace,
  corpus: number,
  conventions: Conventions,
  watch: Watch,
): Promise<[run: number, sentence: number, score: SentenceScore][]> {
  const scores: [number, number, SentenceScore][] = [];
  for (const run of workspace.items()) {
    if (run.kind !== 'run' || run.corpus !== corpus) continue;
    await inTurns(bestParsesOf(workspace.store, run.id), watch, ({ id, gold, tree }) => {
      if (!gold) return;
      scores.push([
        run.id,
        id,
        scoreSentence(fromBrackets(gold), tree ? fromBrackets(tree) : null, conventions),
      ]);
    });
  }
  return scores;
}

/** Stores the user's choices, along with the scores that the corpus's runs have under them. */
export async function changeLanguage(
  workspace: Workspace,
  corpus: CorpusItem,
  { set = {}, reset = [] }: LanguageChange,
  watch: Watch = {},
): Promise<void> {
  check(set);
  const { store } = workspace;
  const before = choicesOf(store, corpus.id);
  const choices: Partial<Settings> = Object.fromEntries(
    SETTINGS.map((name) => [name, set[name] ?? (reset.includes(name) ? undefined : before[name])]),
  );
  const affectsScores = (['roots', 'punctuation'] as const).some((name) => choices[name] !== before[name]);
  const scores = affectsScores
    ? await scoresUnder(workspace, corpus.id, withChoices(guessedLanguage(store, corpus), choices), watch)
    : [];
  store.write(() => {
    saveChoices(store, corpus.id, choices);
    for (const score of scores) replaceScore(store, ...score);
  });
}
