// node scripts/build.js [--out DIR] [--only renderer|main] [--if-stale]
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { filesUnder, ROOT, runStep } from './project.js';

const PRELOAD = 'main/electron/preload.ts';
const STARTED = ['main/cli/main', 'main/engine/worker', 'main/search/worker'];
const CONFIGURATION = ['package.json', 'package-lock.json', 'vite.config.js', 'svelte.config.js'];

function fingerprint() {
  const hash = createHash('sha256');
  for (const file of [...CONFIGURATION, ...['core', 'main', 'renderer', 'scripts'].flatMap(filesUnder)]) {
    if (existsSync(join(ROOT, file))) hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  }
  return hash.digest('hex');
}

async function build(configuration) {
  const vite = await import('vite');
  await vite.build({ logLevel: 'warn', ...configuration });
}

function buildForNode(outDir, rolldownOptions) {
  return build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    build: {
      ssr: true,
      target: 'node22',
      outDir,
      emptyOutDir: false,
      rolldownOptions: { checks: { bundlerTimings: false }, ...rolldownOptions },
    },
  });
}

/** A module for each source file, at the same relative path: workers are found, and lazy imports stay lazy. */
async function buildMain(out) {
  for (const folder of ['core', 'main']) rmSync(join(out, folder), { recursive: true, force: true });
  const sources = filesUnder('main').filter((file) => /(?<!\.d)\.ts$/.test(file) && file !== PRELOAD);
  await buildForNode(out, {
    input: sources.map((file) => join(ROOT, file)),
    output: { preserveModules: true, preserveModulesRoot: ROOT, entryFileNames: '[name].js' },
  });
  // Loading hundreds of modules would be most of a short command's time, so what starts often is built again, in chunks.
  await buildForNode(out, {
    input: Object.fromEntries(STARTED.map((name) => [name, join(ROOT, `${name}.ts`)])),
    output: { entryFileNames: '[name].js', chunkFileNames: 'main/chunks/[name]-[hash].js' },
  });
  // A sandboxed preload can be neither an ES module nor more than one file.
  await buildForNode(out, {
    input: join(ROOT, PRELOAD),
    output: { format: 'cjs', entryFileNames: 'main/electron/preload.cjs' },
  });
}

function buildRenderer(out) {
  return build({ configFile: join(ROOT, 'vite.config.js'), build: { outDir: join(out, 'renderer') } });
}

const { values } = parseArgs({
  options: { out: { type: 'string' }, only: { type: 'string' }, 'if-stale': { type: 'boolean' } },
});
const parts = { main: buildMain, renderer: buildRenderer };
if (values.only && !Object.hasOwn(parts, values.only)) {
  console.error('--only takes main or renderer');
  process.exit(2);
}
const out = values.out ? resolve(values.out) : join(ROOT, 'dist');
if (out === resolve(ROOT)) {
  console.error('--out cannot be the project itself: the build would replace its sources');
  process.exit(2);
}
const stamp = join(out, '.fingerprint');

if (values.only !== 'renderer') runStep(process.execPath, ['scripts/build-kernels.js']);
const current = fingerprint();
if (!(values['if-stale'] && existsSync(stamp) && readFileSync(stamp, 'utf8') === current)) {
  rmSync(stamp, { force: true });
  for (const part of values.only ? [values.only] : Object.keys(parts)) await parts[part](out);
  if (!values.only) writeFileSync(stamp, current);
}
