#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { endWithLauncher, findNode, handOver } from './runtime.js';

const entry = new URL('../dist/main/cli/main.js', import.meta.url);
if (!existsSync(entry)) {
  const root = fileURLToPath(new URL('..', import.meta.url));
  console.error(`Coppice has not been built. Run “npm install” in ${root}`);
  process.exit(1);
}

endWithLauncher();
module.enableCompileCache?.();
const args = process.argv.slice(2);
// The SQLite binding crashes on Node 20. Help and the version do without it, and so save a second start.
const isBrief = args.length === 1 && ['--help', '-h', 'help', '--version', '-V'].includes(args[0]);
const node = isBrief ? findNode(20, 12) : findNode(22, 12);
if (node === process.execPath) await import(entry.href);
else handOver(node, [...process.execArgv, fileURLToPath(import.meta.url), ...args]);
