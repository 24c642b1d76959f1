import { InputError } from '../../core/errors.ts';
import { alignByWords } from '../../core/experiments/align.ts';
import {
  type Outcome,
  type RegressionRow,
  regressionRow,
  type RegressionSummary,
  summarizeRegression,
  type TestSentence,
} from '../../core/experiments/regression.ts';
import { testLineOf } from '../../core/grammar/test-items.ts';
import { wordsOf } from '../../core/tree/tree.ts';
import type { RunItem } from '../api/items.ts';
import type { GrammarSource } from '../files/grammar-formats.ts';
import { showAmount } from '../output/numbers.ts';
import { textsOf } from '../store/grammars.ts';
import { outcomesOf } from '../store/runs.ts';
import { lettersOf } from './letters.ts';
import { Pool, type Task } from './pool.ts';
import { corpusSentences, grammarAt, nameOf } from './references.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Located, Reference, Workspace } from './workspace.ts';

/** Without `suite` or `corpus`, grammars are tried on their stored test sentences. */
export interface RegressRequest {
  readonly a: Reference;
  readonly b: Reference;
  /** A sentence a line, with `*` before a bad one. */
  readonly suite?: { readonly name: string; readonly text: string };
  readonly corpus?: Reference;
  readonly jobs: number;
}

export interface Regression {
  readonly rows: readonly RegressionRow[];
  readonly summary: RegressionSummary;
}

interface Test extends Task {
  readonly shown: TestSentence;
}

function testsIn(text: string, typed: boolean): Test[] {
  return text.split(/\r\n|[\n\r]/).flatMap((written, index) => {
    const line = testLineOf(written, typed);
    if (!line) return [];
    const sentence = /^[εϵ]$/.test(line.sentence) ? { tokens: [] } : line.sentence;
    return { sentence, shown: { id: index + 1, ...line } };
  });
}

/** B's, then those that only A has, so that a sentence cannot be lost by deleting its test. */
function storedTests(workspace: Workspace, versions: readonly Located<'grammar'>[], typed: boolean): Test[] {
  const [older, newer] = versions.map(({ item }) =>
    item ? testsIn(textsOf(workspace.store, item.id).testSentences, typed) : [],
  );
  if (newer.length === 0) return older;
  const known = new Set(newer.map(({ shown }) => shown.sentence));
  const last = newer[newer.length - 1].shown.id;
  const dropped = older.filter(({ shown }) => !known.has(shown.sentence));
  return [...newer, ...dropped.map((test, at) => ({ ...test, shown: { ...test.shown, id: last + 1 + at } }))];
}

async function corpusTests(workspace: Workspace, corpus: Reference, watch: Watch): Promise<Test[]> {
  const tests: Test[] = [];
  await inTurns(
    corpusSentences(workspace, workspace.locate(corpus, 'corpus'), watch),
    watch,
    ({ id, tree }) => {
      const tokens = wordsOf(tree);
      tests.push({ sentence: { tokens }, shown: { id, sentence: tokens.join(' '), starred: false } });
    },
  );
  return tests;
}

async function outcomesUnder(
  grammar: GrammarSource,
  tests: readonly Test[],
  jobs: number,
  signal: AbortSignal | undefined,
  advance: () => void,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const pool = new Pool<Test>(jobs);
  try {
    for await (const [, { status, count }] of pool.parse(tests, { grammar, options: { best: 1 }, signal })) {
      outcomes.push({ status, count });
      advance();
    }
  } finally {
    await pool.close();
  }
  return outcomes;
}

async function ofGrammars(
  workspace: Workspace,
  versions: readonly Located<'grammar'>[],
  { suite, corpus, jobs }: RegressRequest,
  watch: Watch,
): Promise<RegressionRow[]> {
  const grammars = versions.map((version) => grammarAt(workspace, version, watch));
  const typed = grammars.some(({ kind }) => kind === 'tdl');
  const tests = corpus
    ? await corpusTests(workspace, corpus, watch)
    : suite
      ? testsIn(suite.text, typed)
      : storedTests(workspace, versions, typed);
  if (tests.length === 0) {
    if (suite) throw new InputError('there are no test sentences', { file: suite.name });
    throw new InputError('neither grammar has stored test sentences: give a file of them, or a corpus');
  }
  let done = 0;
  const advance = (): void => watch.progress?.(++done, 2 * tests.length);
  const a = await outcomesUnder(grammars[0], tests, jobs, watch.signal, advance);
  const b = await outcomesUnder(grammars[1], tests, jobs, watch.signal, advance);
  return tests.map(({ shown }, at) => regressionRow(shown, a[at], b[at]));
}

/** Sentences pair by their letters, as two grammars may tokenize one line differently. */
function ofRuns(workspace: Workspace, runs: readonly RunItem[], { warn }: Watch): RegressionRow[] {
  const [a, b] = runs.map(({ id }) => outcomesOf(workspace.store, id));
  const [keysA, keysB] = [a, b].map((side) => side.map(({ text }) => [lettersOf(text)]));
  const pairs = alignByWords(keysA, keysB).flatMap((partner, at) =>
    partner ? [[a[at], b[partner.at]]] : [],
  );
  if (pairs.length === 0) throw new InputError(`"${runs[0].name}" and "${runs[1].name}" share no sentence`);
  [a, b].forEach((side, index) => {
    const { name, options } = runs[index];
    const paired = new Set(pairs.map((pair) => pair[index]));
    const lone = side.filter((result) => !paired.has(result)).map(({ id }) => id);
    if (lone.length > 0) {
      const listed = lone.slice(0, 20).join(', ') + (lone.length > 20 ? ', …' : '');
      warn?.({ message: `left out ${showAmount(lone.length, 'sentence')} that only ${name} has: ${listed}` });
    }
    if (options.bestOnly) warn?.({ message: `${name} has no numbers of parses, so none are compared` });
  });
  return pairs.map(([older, newer]) =>
    regressionRow({ id: older.id, sentence: older.text, starred: false }, older, newer, newer.id),
  );
}

/** What changed from A to B, which are two grammars or two runs. */
export async function regress(
  workspace: Workspace,
  request: RegressRequest,
  watch: Watch = {},
): Promise<Regression> {
  const [a, b] = [request.a, request.b].map((side) => workspace.locate(side, 'grammar', 'run'));
  const runs = [a, b].flatMap(({ item }) => (item?.kind === 'run' ? item : []));
  if (runs.length === 1)
    throw new InputError(`"${runs[0].name}" is a run and the other is not: give two grammars, or two runs`);
  if (runs.length === 2 && (request.suite ?? request.corpus))
    throw new InputError('two runs are compared on their own sentences, and take no others');
  const rows =
    runs.length === 2
      ? ofRuns(workspace, runs, watch)
      : await ofGrammars(workspace, [a, b] as Located<'grammar'>[], request, watch);
  return { rows, summary: summarizeRegression(rows, [nameOf(a), nameOf(b)]) };
}
