// npm test [-- ARGUMENTS OF vitest]. With arguments, Playwright is left out.
import { delimiter, dirname } from 'node:path';
import { findNode } from '../bin/runtime.js';
import { ensureInstalled } from './install.js';
import { runStep } from './project.js';

ensureInstalled();
// Tests start processes and workers from .ts files, which Node runs from 22.18.
const node = findNode(22, 18);
process.env.PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
const args = process.argv.slice(2);
runStep(node, ['scripts/build.js', '--if-stale']);
runStep(node, ['node_modules/vitest/vitest.mjs', 'run', ...args]);
if (args.length === 0) runStep(node, ['node_modules/@playwright/test/cli.js', 'test']);
