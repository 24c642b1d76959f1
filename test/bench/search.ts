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

/** Milliseconds on the clock to the first page of the concordance, and to the end of the search. */
async function timeSearch(engine, item, query) {
  const started = performance.now();
  const { search } = await engine.api.startSearch({ item, query });
  let progress;
  let first;
  do {
    progress = await engine.api.searchProgress({ search, matches: progress?.matches ?? 0 });
    if (first === undefined && progress.matches > 0) {
      await engine.api.concordance({ search, offset: 0, limit: PAGE });
      first = performance.now() - started;
    }
  } while (progress.state === 'running');
  if (progress.state !== 'done') throw new Error(`${query.text}: ${progress.error}`);
  return { first, whole: performance.now() - started };
}

async function searchOnce(item, text, title) {
  const engine = openEngine({ workspace });
  const { first, whole } = await timeSearch(engine, item, { text, mode: 'pattern' });
  report(`${title}: first results`, first, 'ms', FIRST_RESULTS_MS);
  report(`${title}: all results`, whole, 'ms');
  return engine;
}

/** `COPPICE_BENCH_COPIES` makes the corpus smaller. */
async function searchesOnCraft() {
  const copies = Number(process.env.COPPICE_BENCH_COPIES ?? 10);
  console.log(`${copies} copies of CRAFT train: searches through the engine, on the clock`);
  const folder = join(scratch, 'searched');
  for (let copy = 0; copy < copies; copy++)
    cpSync(dataPath('craft/train'), join(folder, String(copy)), { recursive: true });
  coppice('import', 'searched', folder);
  const store = new Store(workspace);
  const { id } = itemNamed(store, 'searched');
  store.close();

  const [[opening], ...others] = answers('tregex.tsv');
  await (await searchOnce(id, opening, 'new engine, no index')).close();
  const engine = await searchOnce(id, opening, 'new engine, stored index');
  const times = [];
  for (const [text] of others) times.push(await timeSearch(engine, id, { text, mode: 'pattern' }));
  const firsts = times.flatMap(({ first }) => first ?? []);
  report('later patterns: first results, median', median(firsts), 'ms', FIRST_RESULTS_MS);
  report('later patterns: first results, slowest', Math.max(...firsts), 'ms', FIRST_RESULTS_MS);
  report('later patterns: all results, median', median(times.map(({ whole }) => whole)), 'ms');
  const words = await timeSearch(engine, id, { text: 'gene expression', mode: 'words' });
  report('two words: first results', words.first, 'ms', FIRST_RESULTS_MS);
  report('two words: all results', words.whole, 'ms');
  await engine.close();
}

export async function benchSearch() {
  patternsOnGum();
  await searchesOnCraft();
}
