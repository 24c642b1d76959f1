// COPPICE_LONG_TESTS=1 npm test -- test/install/installed.test.ts
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..', '..');
const MINUTES = 60_000;

/** The user's own Node, which `npm test` may have replaced with the bundled one. */
const { npm_node_execpath: NODE, npm_execpath: NPM, COPPICE_LONG_TESTS } = process.env;

describe.runIf(COPPICE_LONG_TESTS && NPM)('an installed Coppice (needs the npm registry)', () => {
  let folder;
  beforeAll(() => (folder = mkdtempSync(join(tmpdir(), 'coppice Zoë '))));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  async function node(cwd, ...args) {
    mkdirSync(cwd, { recursive: true });
    const kept = Object.entries(process.env).filter(
      ([name]) =>
        !/^npm_(package|lifecycle|config_(local_|global_)?prefix)|^NODE_(ENV|PATH|OPTIONS)$/i.test(name),
    );
    const path = process.env.PATH.split(delimiter).filter((each) => !each.includes('node_modules'));
    const env = { ...Object.fromEntries(kept), PATH: [dirname(NODE), ...path].join(delimiter) };
    return (await promisify(execFile)(NODE, args, { cwd, env })).stdout;
  }

  async function expectMainJob(installed, cwd) {
    const { bin } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
    const coppice = (line) => node(cwd, join(installed, bin.coppice), '--workspace', 'w', ...line.split(' '));
    await coppice('import sample --sample');
    await coppice('train heads --corpus sample --model lexicalized');
    await coppice('parse heads --corpus sample --max-length 8 --save run -o run.csv');
    expect(JSON.parse(await coppice('eval sample run --format jsonl')).f1).toBeGreaterThan(80);
    expect(readFileSync(join(cwd, 'run.csv'), 'utf8')).toMatch(/entropy/);
    expect(Number(await coppice('search sample ROOT --count'))).toBe(
      JSON.parse(await coppice('stats sample --format jsonl')).sentences,
    );
    await coppice('import typed --sample english-tdl');
    await coppice('test typed');
    expect(readFileSync(join(installed, 'dist', 'renderer', 'index.html'), 'utf8')).toMatch(/<script/);
  }

  test('from a tarball, globally', { timeout: 10 * MINUTES }, async () => {
    const packed = await node(ROOT, NPM, 'pack', '--silent', '--pack-destination', folder);
    const tarball = join(folder, packed.trim().split('\n').at(-1));
    const global = ['--global', '--prefix', join(folder, 'global')];
    await node(folder, NPM, 'install', tarball, ...global);
    const modules = (await node(folder, NPM, 'root', ...global)).trim();
    await expectMainJob(join(modules, 'coppice'), join(folder, 'elsewhere'));
  });

  test('from the last commit, into another project', { timeout: 15 * MINUTES }, async () => {
    const project = join(folder, 'project');
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    await node(project, NPM, 'install', `git+${pathToFileURL(ROOT).href}`);
    await expectMainJob(join(project, 'node_modules', 'coppice'), join(folder, 'yonder'));
  });
});
