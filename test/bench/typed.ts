import { readdirSync } from 'node:fs';
import { filesIn, isRight, itemsIn, parseItem, parserOf } from '../reference/typed-grammars.ts';
import { dataPath } from '../shared-data.ts';
import { clockSeconds, cpuSeconds, median, report, timed } from './measure.ts';

/** Seconds on one core, from the README of the typed grammars. */
const LKB = { matrix: 20, erg: 43 };

const foldersIn = (name) =>
  readdirSync(dataPath('tdl', name), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => dataPath('tdl', name, entry.name));

/** Loads a grammar, times a first pass over its items, and checks the answers in a second. */
function measure(folder, isWanted = () => true) {
  const items = itemsIn(folder).filter(isWanted);
  let parser, cpu;
  const load = clockSeconds(() => (parser = parserOf(filesIn(folder))));
  const pass = () => items.forEach((item) => parseItem(parser, item, 1));
  const clock = clockSeconds(() => (cpu = cpuSeconds(pass)));
  const right = items.filter((item) => isRight(parser, item)).length;
  return { load, clock, cpu, right, items: items.length };
}

const total = (runs, field) => runs.reduce((sum, run) => sum + run[field], 0);

function reportRight(what, runs, atLeast) {
  const [right, items] = [total(runs, 'right'), total(runs, 'items')];
  report(`${what}: ${right} of ${items} items`, (100 * right) / items, '%', { atLeast });
}

function reportSpeed(runs, lkb, atLeast) {
  report('parsing: the count, and the first reading with its MRS', total(runs, 'clock'), 's');
  report('against the LKB, on the clock', lkb / total(runs, 'clock'), '×', { atLeast });
  report('against the LKB, compiler and collector threads included', lkb / total(runs, 'cpu'), '×', {
    atLeast,
  });
}

/** Evaluates an expression in a new process, so that its code is cold and its memory is its own. */
function inNewProcess(expression) {
  const script = `import * as suite from ${JSON.stringify(import.meta.url)};
    console.log(JSON.stringify({ ...suite.${expression}, megabytes: process.resourceUsage().maxRSS / 1024 }));`;
  return JSON.parse(timed(process.execPath, ['--input-type=module', '--eval', script]).output);
}

export const measureErg = () => measure(dataPath('tdl', 'erg-2007'), ({ tokens }) => tokens !== undefined);

export const measureLoad = (folder) => ({ load: clockSeconds(() => parserOf(filesIn(folder))) });

function matrix() {
  const folders = foldersIn('matrix');
  console.log(`The Grammar Matrix, ${folders.length} grammars`);
  const runs = folders.map((folder) => measure(folder));
  reportRight('right readings and MRSs', runs, 100);
  reportSpeed(runs, LKB.matrix, 4);
  const loads = folders.map((folder) => inNewProcess(`measureLoad(${JSON.stringify(folder)})`).load);
  report('loading in a new process, median', median(loads), 's', { atMost: 0.5 });
  report('loading in a new process, slowest', Math.max(...loads), 's', { atMost: 0.5 });
}

function textbook() {
  console.log('The textbook grammars');
  const runs = foldersIn('textbook').map((folder) => measure(folder));
  reportRight('right readings', runs, 100);
}

function erg() {
  console.log('The English Resource Grammar, on the items that have tokens');
  const run = inNewProcess('measureErg()');
  reportRight('right readings', [run], 99);
  reportSpeed([run], LKB.erg, 3);
  report('loading in a new process', run.load, 's', { atMost: 5 });
  report('peak memory, parsing included', run.megabytes, 'MB', { atMost: 2048 });
}

export function benchTyped() {
  matrix();
  textbook();
  erg();
}
