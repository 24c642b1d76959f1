import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildBlock } from '../../core/query/block.ts';
import { compilePattern, matchesIn } from '../../core/query/pattern.ts';
import { toBrackets } from '../../core/tree/brackets.ts';
import { HEAD_PRESETS } from '../../core/tree/head-presets.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import { openEngine } from '../../main/engine/engine.ts';
import { itemNamed } from '../../main/store/items.ts';
import { Store } from '../../main/store/store.ts';
import { answers, treebank } from '../reference/treebanks.ts';
import { dataPath } from '../shared-data.ts';
import { coppice, cpuSeconds, median, report, scratch, skip, timed, workspace } from './measure.ts';

const RUNS = 5;
/** As in the app. */
const BLOCK_TREES = 500;
const PAGE = 100;
const FIRST_RESULTS_MS = { atMost: 200 };

function checkCount(who, text, count, expected) {
  if (count !== expected) throw new Error(`${who} finds ${count} matches of ${text}, not ${expected}`);
}

/** Each run reads the pattern and lists its matches. It has a head table of its own, so it finds the heads anew. */
function ownTimes(trees, cases) {
  const blocks = [];
  const indexing = cpuSeconds(() => {
    for (let at = 0; at < trees.length; at += BLOCK_TREES)
      blocks.push(buildBlock(trees.slice(at, at + BLOCK_TREES)));
  });
  report('index the trees', 1000 * indexing, 'CPU ms');
  return cases.map(({ text, expected }) => {
    const runs = Array.from({ length: RUNS }, () => {
      const heads = readHeadTable(HEAD_PRESETS.collins);
      return cpuSeconds(() => {
        const pattern = compilePattern(text);
        const count = blocks.reduce((sum, block) => sum + [...matchesIn(pattern, block, heads)].length, 0);
        checkCount('Coppice', text, count, expected);
      });
    });
    return 1000 * median(runs);
  });
}

function tregexTimes(jar, trees, cases) {
  const files = [trees.map(toBrackets), cases.map(({ text }) => text)].map((lines, index) => {
    const file = join(scratch, `tregex-${index}.txt`);
    writeFileSync(file, lines.join('\n'));
    return file;
  });
  const driver = join(import.meta.dirname, 'TregexPeer.java');
  const { output } = timed('java', ['-XX:+UseSerialGC', '-cp', jar, driver, ...files, String(RUNS)]);
  const lines = output.trim().split('\n');
  return cases.map(({ text, expected }, index) => {
    const [count, milliseconds] = lines[index].split('\t').map(Number);
    checkCount('Tregex', text, count, expected);
    return milliseconds;
  });
}

function patternsOnGum() {
  console.log('The reference patterns on GUM train, with the trees in memory');
  const trees = treebank('gum/train');
  const cases = answers('tregex.tsv').map(([text, , train]) => ({ text, expected: Number(train) }));
  const own = ownTimes(trees, cases);
  report('median pattern', median(own), 'CPU ms', { atMost: 20 });
  report('slowest pattern', Math.max(...own), 'CPU ms');
  const jar = process.env.TREGEX_JAR;
  if (!jar) return skip('Tregex', 'set TREGEX_JAR to its jar, or to that of CoreNLP');
  const peer = tregexTimes(jar, trees, cases);
  report('Tregex: median pattern', median(peer), 'CPU ms');
  report('Tregex: slowest pattern', Math.max(...peer), 'CPU ms');
  report('median pattern, against Tregex', median(own) / median(peer), '×', { atMost: 0.5 });
}

/** Gives the function that tells the milliseconds since: on the clock, and of CPU on all threads. */
function stopwatch() {
  const [started, before] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(before);
    return { clock: performance.now() - started, cpu: (user + system) / 1000 };
  };
}

/** The time to the first page of the concordance, if anything matches, and to the end of the search. */
async function timeSearch({ api }, item, text, mode = 'pattern') {
  const elapsed = stopwatch();
  const { search } = await api.startSearch({ item, query: { text, mode } });
  let progress;
  let first;
  do {
    progress = await api.searchProgress({ search, matches: progress?.matches ?? 0 });
    if (!first && progress.matches > 0) {
      await api.concordance({ search, offset: 0, limit: PAGE });
      first = elapsed();
    }
  } while (progress.state === 'running');
  if (progress.state !== 'done') throw new Error(`${text}: ${progress.error}`);
  return { first, whole: elapsed() };
}

/** Of several searches, the medians. */
function reportSearches(title, searches) {
  const middle = (stage, measure) => median(searches.flatMap((search) => search[stage]?.[measure] ?? []));
  report(`${title}: first results`, middle('first', 'clock'), 'ms', FIRST_RESULTS_MS);
  report(`${title}: first results`, middle('first', 'cpu'), 'CPU ms');
  report(`${title}: all results`, middle('whole', 'cpu'), 'CPU ms');
}

/** `COPPICE_BENCH_COPIES` makes the corpus smaller. */
async function searchesOnCraft() {
  const copies = Number(process.env.COPPICE_BENCH_COPIES ?? 10);
  console.log(`${copies} copies of CRAFT train: searches through the engine`);
  const folder = join(scratch, 'searched');
  for (let copy = 0; copy < copies; copy++)
    cpSync(dataPath('craft/train'), join(folder, String(copy)), { recursive: true });
  coppice('import', 'searched', folder);
  const store = new Store(workspace);
  const { id } = itemNamed(store, 'searched');
  store.close();

  const [[opening], ...others] = answers('tregex.tsv');
  const unindexed = openEngine({ workspace });
  reportSearches('new engine, no index', [await timeSearch(unindexed, id, opening)]);
  await unindexed.close();
  const engine = openEngine({ workspace });
  reportSearches('new engine, stored index', [await timeSearch(engine, id, opening)]);
  const later = [];
  for (const [text] of others.filter((_, index) => index % 3 === 0))
    later.push(await timeSearch(engine, id, text));
  reportSearches('later patterns, median', later);
  reportSearches('two words', [await timeSearch(engine, id, 'gene expression', 'words')]);
  await engine.close();
}

export async function benchSearch() {
  patternsOnGum();
  await searchesOnCraft();
}
