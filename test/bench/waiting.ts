/** The waits that a user notices: starting, jumping in a list, and stopping. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { DEFAULT_TRAINING } from '../../core/pcfg/treebank-grammar.ts';
import { openEngine } from '../../main/engine/engine.ts';
import { launchOptions } from '../../scripts/browser.js';
import { ENTRY, startServe } from '../serve-process.ts';
import { dataPath } from '../shared-data.ts';
import { coppice, median, report, scratch, timed, workspace } from './measure.ts';

const WITHIN_A_SECOND = { atMost: 1000 };
/** Work is stopped at each of these moments, and the longest wait counts. */
const MOMENTS_MS = [500, 1500, 4000];

async function milliseconds(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

function help() {
  const nodes = new Set([process.execPath, process.env.npm_node_execpath ?? process.execPath]);
  for (const node of nodes) {
    const version = timed(node, ['--version']).output.trim();
    const runs = Array.from({ length: 15 }, () => [timed(node, [ENTRY, '--help']), timed(node, ['-e', ''])]);
    const [own, bare] = [0, 1].map((side) => 1000 * median(runs.map((run) => run[side].seconds)));
    report(`--help on Node ${version}`, own, 'ms', { atMost: 150 });
    report('  against starting Node alone', own / bare, '×');
  }
}

/** The browser is running already, so what Electron's own start adds is left out. */
async function inBrowser() {
  const browser = await chromium.launch(await launchOptions());
  const [launches, jumps] = [[], []];
  for (let run = 0; run < 5; run++) {
    const page = await browser.newPage();
    let server;
    launches.push(
      await milliseconds(async () => {
        server = await startServe(workspace);
        await page.goto(`${server.url}#/welcome`);
        await page.getByRole('button', { name: 'Try the sample' }).waitFor();
        await page.getByRole('link', { name: 'waited', exact: true }).waitFor();
      }),
    );
    await page.getByRole('link', { name: 'waited', exact: true }).click();
    await page.getByRole('tree').waitFor();
    jumps.push(await page.getByRole('grid').evaluate(jumpToEnd));
    await page.close();
    await server.stop();
  }
  await browser.close();
  report('from launch to a usable window', median(launches), 'ms', { atMost: 1500 });
  report("from End to the last sentence's row", median(jumps), 'ms');
}

/** In the page. */
function jumpToEnd(grid) {
  const last = `[aria-rowindex="${grid.getAttribute('aria-rowcount')}"]`;
  return new Promise((resolve) => {
    const started = performance.now();
    const check = () =>
      /\p{L}/u.test(grid.querySelector(last)?.textContent ?? '')
        ? resolve(performance.now() - started)
        : requestAnimationFrame(check);
    grid.dispatchEvent(new KeyboardEvent('keydown', { key: 'End', bubbles: true }));
    check();
  });
}

async function longestWait(commands, stop) {
  const waits = [];
  for (const args of commands) {
    for (const moment of MOMENTS_MS) {
      const child = spawn(process.execPath, [ENTRY, '--workspace', workspace, ...args], {
        stdio: ['ignore', 'pipe', 'ignore'],
      });
      const exited = once(child, 'exit');
      child.stdout.resume();
      await sleep(moment);
      if (child.exitCode === null) waits.push(await milliseconds(() => (stop(child), exited)));
    }
  }
  return Math.max(...waits);
}

async function commands() {
  const long = join(scratch, 'long.txt');
  writeFileSync(long, `He left.\n${'the man saw the dog with a telescope and '.repeat(25)}left\n`);
  const reading = [
    ['parse', 'waiting', long],
    ['parse', 'waiting', long, '--all'],
    ['surprisal', 'waiting', long],
    ['generate', 'waiting', '--count', '100000000'],
    ['search', 'waited', '__ .. __ .. __ .. __', '--count'],
    ['errors', 'waited', dataPath('craft/train')],
  ];
  const storing = [
    ['parse', 'waiting', long, '--save', 'stopped', '-o', join(scratch, 'stopped.csv')],
    ['train', 'stopped', '--corpus', 'waited', '--model', 'latent'],
  ];
  const interrupted = await longestWait([...reading, ...storing], (child) => child.kill('SIGINT'));
  report('Ctrl-C, the longest wait', interrupted, 'ms', WITHIN_A_SECOND);
  const closed = await longestWait(reading, (child) => child.stdout.destroy());
  report('a closed pipe, the longest wait', closed, 'ms', WITHIN_A_SECOND);
}

/** The wait runs from when Cancel was due, so it includes any time for which the engine does not listen. */
async function jobs() {
  const engine = openEngine({ workspace });
  const { api } = engine;
  const items = await api.items();
  const [corpus, grammar] = ['waited', 'waiting'].map((name) => items.find((item) => item.name === name).id);
  const name = 'cancelled';
  const starts = [
    () => api.startImport({ name, sources: [{ path: dataPath('craft/train') }] }),
    () => api.startTraining({ name, corpus, training: { ...DEFAULT_TRAINING, model: 'lexicalized' } }),
    () => api.startTraining({ name, corpus, training: { ...DEFAULT_TRAINING, model: 'latent' } }),
    () =>
      api.startRun({
        name,
        grammar,
        corpus,
        options: { goldTags: false, maxLength: null, best: 1, bestOnly: false },
      }),
    () => api.startSurprisal({ grammar, corpus, goldTags: false }),
  ];
  const waits = [];
  for (const start of starts) {
    for (const moment of MOMENTS_MS) {
      const { id } = await start();
      const due = performance.now() + moment;
      const timer = setTimeout(() => api.cancel({ job: id }), moment);
      const { promise, resolve } = Promise.withResolvers();
      const unsubscribe = engine.subscribe({
        itemsChanged() {},
        jobChanged: (job) => job.id === id && !['queued', 'running'].includes(job.state) && resolve(job),
      });
      const { item, error } = await promise;
      if (error) throw new Error(error);
      waits.push(performance.now() - due);
      clearTimeout(timer);
      unsubscribe();
      if (item) await api.remove({ item: item.id });
    }
  }
  await engine.close();
  report('Cancel, the longest wait', Math.max(...waits), 'ms', WITHIN_A_SECOND);
}

export async function benchWaiting() {
  console.log('Starting and stopping, with CRAFT train and its markov grammar');
  help();
  coppice('import', 'waited', dataPath('craft/train'));
  coppice('train', 'waiting', '--corpus', 'waited');
  await inBrowser();
  await commands();
  await jobs();
}
