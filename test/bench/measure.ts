import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ENTRY } from '../serve-process.ts';

export const scratch = mkdtempSync(join(tmpdir(), 'coppice-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const workspace = join(scratch, 'workspace.sqlite');

/** Runs `work`, and gives the CPU seconds that this process spent on it, on all its threads. */
export function cpuSeconds(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** Runs `work`, and gives the seconds on the clock. */
export function clockSeconds(work) {
  const started = performance.now();
  work();
  return (performance.now() - started) / 1000;
}

/** Runs a program to its end, and gives its output and the seconds on the clock. */
export function timed(program, args, options = {}) {
  const started = performance.now();
  const result = spawnSync(program, args, { encoding: 'utf8', maxBuffer: Infinity, ...options });
  if (result.status !== 0) throw new Error(`${program} ${args.join(' ')}: ${result.error ?? result.stderr}`);
  return { seconds: (performance.now() - started) / 1000, output: result.stdout };
}

/** A whole command, start-up included: its output, seconds on the clock, CPU seconds and peak megabytes. */
export function coppice(...args) {
  const usageFile = join(scratch, 'usage.json');
  const env = { ...process.env, COPPICE_WORKSPACE: workspace, COPPICE_BENCH_USAGE: usageFile };
  const probe = new URL('usage-probe.ts', import.meta.url);
  const run = timed(process.execPath, ['--import', fileURLToPath(probe), ENTRY, ...args], { env });
  return { ...run, ...JSON.parse(readFileSync(usageFile, 'utf8')) };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Prints one measurement. A target is `{atLeast}` or `{atMost}`. */
export function report(name, value, unit, target = undefined) {
  const met = target && (target.atLeast === undefined ? value <= target.atMost : value >= target.atLeast);
  const bound =
    target && (target.atLeast === undefined ? `at most ${target.atMost}` : `at least ${target.atLeast}`);
  const figure = `${value.toFixed(value >= 100 ? 0 : 2)} ${unit}`;
  console.log(
    `  ${name.padEnd(62)}${figure.padEnd(16)}${target ? `${bound}: ${met ? 'met' : 'MISSED'}` : ''}`,
  );
}

export function skip(peer, how) {
  console.log(`  ${peer} was not run: ${how}`);
}
