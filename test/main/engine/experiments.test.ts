import { spawnSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { divisionsOf } from '../../../core/experiments/design.ts';
import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import { evaluate } from '../../../main/engine/evaluate.ts';
import { runExperiment } from '../../../main/engine/experiment.ts';
import { importRun } from '../../../main/engine/import-run.ts';
import { parse } from '../../../main/engine/parse.ts';
import { train } from '../../../main/engine/train.ts';
import { Workspace } from '../../../main/engine/workspace.ts';
import { listExperiments, trialsOf } from '../../../main/store/experiments.ts';
import { open, RUN } from './opened.ts';
import { NOUN_ATTACHED, scratch, SHORT, VERB_ATTACHED } from './scratch.ts';

function opened() {
  const { workspace: file, write } = scratch();
  const workspace = new Workspace(file);
  onTestFinished(() => workspace.close());
  return { workspace, write };
}

const TREES = [VERB_ATTACHED, NOUN_ATTACHED, SHORT, VERB_ATTACHED, NOUN_ATTACHED, VERB_ATTACHED, SHORT];
const SETTINGS = {
  training: DEFAULT_TRAINING,
  folds: 2,
  by: 'sentence',
  seed: 5,
  shares: [100],
  goldTags: false,
  maxLength: null,
} as const;

test('a fold scores what training, parsing and evaluating it by hand does, and stores no item', async () => {
  const { workspace, write } = opened();
  const corpus = { name: write('all.mrg', TREES.join('\n')) };
  const experiment = await runExperiment(workspace, { name: 'cv', corpus, settings: SETTINGS, jobs: 1 });
  expect(workspace.items()).toEqual([]);

  const [, division] = divisionsOf(
    TREES.map(() => ''),
    SETTINGS,
  );
  const [kept, held] = (['training', 'test'] as const).map((part) => ({
    name: write(`${part}.mrg`, division[part].map((at) => TREES[at]).join('\n')),
  }));
  await train(workspace, { name: 'g', corpus: kept, training: DEFAULT_TRAINING, jobs: 1 });
  const input = { corpus: held, goldTags: false };
  await Array.fromAsync(
    parse(workspace, { grammar: { name: 'g' }, input, options: { best: 1 }, save: 'r', jobs: 1 }),
  );
  const scores = evaluate(workspace, { gold: held, test: { name: 'r' } });
  expect(scores.f1).toBeGreaterThan(0);
  expect(trialsOf(workspace.store, experiment)[1]).toMatchObject({ ...scores, fold: 2, trained: 4 });
});

test('a fold that is trained again scores as it did, and another corpus is refused', async () => {
  const { api, ended, stored } = open();
  const corpus = await stored('all.mrg', TREES.join('\n'));
  await ended(api.startExperiment({ name: 'curve', corpus, settings: { ...SETTINGS, shares: [50, 100] } }));
  const [{ id: experiment }] = await api.experiments();
  const [trial] = await api.experimentTrials({ experiment });
  const request = { name: 'g', testName: 'held', experiment, fold: trial.fold, share: trial.share };

  const other = await stored('other.mrg', [...TREES, ...TREES].join('\n'));
  const refused = await ended(api.startFoldTraining({ ...request, corpus: other }));
  expect(refused.error).toContain('choose the corpus that the experiment ran on');
  expect(await api.items()).toHaveLength(2);

  const { item: grammar } = await ended(api.startFoldTraining({ ...request, corpus }));
  const run = await ended(
    api.startRun({ name: 'r', grammar: grammar.id, corpus: grammar.testCorpus, options: RUN }),
  );
  expect(trial.f1).toBeGreaterThan(0);
  expect(trial).toMatchObject((await api.runSummary({ run: run.item.id })).scores!);
});

test('a cancelled experiment leaves nothing', async () => {
  const { workspace, write } = opened();
  const request = {
    name: 'cv',
    corpus: { name: write('all.mrg', TREES.join('\n')) },
    settings: SETTINGS,
    jobs: 1,
  };
  const cancellation = new AbortController();
  const watch = { signal: cancellation.signal, progress: () => cancellation.abort() };
  await expect(runExperiment(workspace, request, watch)).rejects.toThrow(/abort/);
  expect(listExperiments(workspace.store)).toEqual([]);
});

test("each fault in a parser's output is reported in its place, and shifts no other sentence", async () => {
  const { workspace, write } = opened();
  const tree = (text) => `(ROOT (S ${text.replace(/\S+/g, '(NN $&)')}))`;
  const file = (name, texts) => write(name, texts.map((text) => (text ? tree(text) : '(())')).join('\n'));
  const corpus = { name: file('gold.mrg', ['a', 'b', 'c', '“ d ”', 'e', 'f', 'g h i', 'j']) };
  const sources = [{ path: file('out.mrg', ['j', 'a', null, 'c', "`` d ''", 'f', 'z', 'g h x']) }];
  const warnings = [];
  const { run, mismatches } = await importRun(
    workspace,
    { name: 'r', sources, corpus },
    { warn: (each) => warnings.push(each) },
  );
  expect(mismatches.map(({ kind, sentence, line }) => [kind, sentence, line])).toEqual([
    ['missing', 5, null],
    ['extra', null, 7],
    ['words', 7, 8],
    ['failed', 2, 3],
    ['moved', 8, 1],
    ['respelled', 4, 5],
  ]);
  expect(warnings).toHaveLength(6);
  expect(run).toMatchObject({ sentences: 8, parsed: 5, hasGold: true });
  expect(evaluate(workspace, { gold: corpus, test: { name: 'r' } })).toMatchObject({
    precision: 100,
    recall: 62.5,
  });
  const alone = await importRun(workspace, { name: 'alone', sources });
  expect(alone.run).toMatchObject({ sentences: 8, parsed: 7, hasGold: false });
});

const OLD = "S -> 'a' | 'b' | S S";
const NEW = "S -> 'a' | 'c' | 'a' S";
const SUITE = 'a\nb\n# none\n*c\na a a\n*a b';

test('two grammars give the changed sentences, coverage and overgeneration, and are parsed once', async () => {
  const { api, ended, stored } = open();
  const suite = { name: 'suite.txt', base64: btoa(SUITE) };
  const input = { a: await stored('old.cfg', OLD), b: await stored('new.cfg', NEW), suite };
  const { regression, job } = await api.startRegression(input);
  expect(await api.startRegression(input)).toMatchObject({ regression, job: { id: job!.id } });
  await ended(job);
  const { rows } = await api.table({
    table: 'regression',
    of: { regression, changed: true },
    offset: 0,
    limit: 9,
  });
  expect(
    rows.map(({ id, change, verdict, countA, countB }) => [id, change, verdict, countA, countB]),
  ).toEqual([
    [2, 'lost', 'worse', '1', '0'],
    [4, 'gained', 'worse', '0', '1'],
    [5, 'fewer', null, '2', '1'],
    [6, 'lost', 'better', '1', '0'],
  ]);
  expect((await api.regressionSummary({ regression })).versions).toMatchObject([
    { coverage: 100, overgeneration: 50 },
    { coverage: 200 / 3, overgeneration: 50 },
  ]);
  expect(await api.startRegression(input)).toEqual({ regression, job: null });
});

test('a sentence without a parse is not paired with another of the same number', async () => {
  const { api, ended, stored } = open();
  const grammar = await stored('old.cfg', OLD);
  const runOn = async (name, text) =>
    (await ended(api.startRun({ name, grammar, corpus: await stored(`${name}.txt`, text), options: RUN })))
      .item.id;
  const summary = await api.comparisonSummary({
    a: await runOn('x', 'a b\nc\n'),
    b: await runOn('y', 'c a\nc\n'),
  });
  expect(summary).toMatchObject({
    sentences: 1,
    unaligned: [{ message: 'sentence 1 has different words in x and y' }],
  });
});

test('regress exits with 3 when a sentence is lost', () => {
  const { workspace, write } = scratch();
  const args = [write('old.cfg', OLD), write('new.cfg', NEW), '-', '--workspace', workspace, '--jobs', '1'];
  const { status, stdout } = spawnSync(process.execPath, ['main/cli/main.ts', 'regress', ...args], {
    input: SUITE,
    encoding: 'utf8',
  });
  expect(stdout).toContain('1 gained, 2 lost');
  expect(status).toBe(3);
});
