import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';

/** `npm test` has just built the command, and that starts in half the time. */
const ENTRY = process.env.npm_lifecycle_event === 'test' ? 'bin/coppice.js' : 'main/cli/main.ts';
const MAIN = join(import.meta.dirname, '../../..', ENTRY);

/**
 * Both attachments of a PP. Under `plain`, NP → NP PP has 1/7 and VP → VP PP has 1/3, so the two parses
 * of AMBIGUOUS share it 3 to 7. With k PPs there are Catalan(k + 1) parses.
 */
export const LOW = '(S (NP (NN cats)) (VP (VB see) (NP (NP (NN dogs)) (PP (IN with) (NP (NN hats))))))';
export const HIGH = '(S (NP (NN cats)) (VP (VP (VB see) (NP (NN dogs))) (PP (IN with) (NP (NN hats)))))';
export const withPhrases = (k) => `cats/NN see/VB dogs/NN${' with/IN hats/NN'.repeat(k)}\n`;
export const AMBIGUOUS = withPhrases(1);

export const linesOf = (text) => text.split(/\r?\n/).slice(0, -1);

/** A folder with a workspace of its own, in which the command line runs as a child process. */
export function sandbox() {
  const folder = mkdtempSync(join(tmpdir(), 'coppice-cli-'));
  const options = { cwd: folder, env: { ...process.env, COPPICE_WORKSPACE: join(folder, 'workspace.db') } };
  const children = [];
  afterAll(() => {
    for (const child of children) child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });
  const argv = (args) => [MAIN, ...(Array.isArray(args) ? args : args.split(' '))];

  function run(args, input = '') {
    return spawnSync(process.execPath, argv(args), {
      ...options,
      input,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
  }
  function output(args, input) {
    const { status, stdout, stderr } = run(args, input);
    expect(status, stderr).toBe(0);
    return stdout;
  }
  function start(args) {
    const child = spawn(process.execPath, argv(args), options);
    children.push(child);
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdin.on('error', () => {});
    const ended = new Promise((resolve) =>
      child.on('close', (status, signal) => resolve({ status, signal, stderr })),
    );
    return { child, ended };
  }
  return {
    run,
    output,
    start,
    records: (args, input) =>
      linesOf(output(`${args} --format jsonl`, input)).map((line) => JSON.parse(line)),
    path: (name) => join(folder, name),
    files: () => readdirSync(folder),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    write: (name, data) => writeFileSync(join(folder, name), data),
  };
}

/** A sandbox's first steps: the two trees as `toy.mrg`, and their plain grammar as `toy`. */
export function trainToy({ write, output }) {
  write('toy.mrg', `${LOW}\n${HIGH}\n`);
  output('train toy --corpus toy.mrg --model plain');
}
