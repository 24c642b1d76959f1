import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runStep } from './project.js';

function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

/** npm lists what it has installed in node_modules/.package-lock.json. Optional packages vary by platform. */
export function isInstalled(root) {
  const installed = packagesIn(join(root, 'node_modules', '.package-lock.json'));
  return Object.entries(packagesIn(join(root, 'package-lock.json'))).every(
    ([path, { version, optional }]) => {
      if (path === '' || (optional && !installed[path])) return true;
      return installed[path]?.version === version && existsSync(join(root, path));
    },
  );
}

/** Installs the locked dependencies unless they are there. None of them needs its install script. */
export function ensureInstalled() {
  if (isInstalled(ROOT)) return;
  console.error('Installing dependencies…');
  const flags = [
    '--no-save',
    '--include=dev',
    '--include=optional',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
  ];
  // Warnings are about the machine's Node, which the bundled one replaces.
  const args = ['install', ...flags, '--loglevel=error'];
  const options = { stdio: ['ignore', process.stderr, process.stderr] };
  const { npm_execpath: npm, npm_node_execpath: node = process.execPath } = process.env;
  if (npm?.endsWith('npm-cli.js')) runStep(node, [npm, ...args], options);
  else runStep(`npm ${args.join(' ')}`, [], { ...options, shell: true });
}
