// npm start [-- ARGUMENTS OF coppice]
import { join } from 'node:path';
import { findNode, handOver } from '../bin/runtime.js';
import { ensureInstalled } from './install.js';
import { ROOT, runStep } from './project.js';

ensureInstalled();
const node = findNode(22, 12);
runStep(node, ['scripts/build.js', '--if-stale'], { stdio: ['ignore', process.stderr, process.stderr] });
// npm moves to the project's root, but paths in the arguments are relative to where the user was.
process.chdir(process.env.INIT_CWD ?? '.');
handOver(node, [join(ROOT, 'bin', 'coppice.js'), ...process.argv.slice(2)]);
