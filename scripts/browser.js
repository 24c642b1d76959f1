// Finds or installs the Chromium that the tests drive.
import { chromium } from '@playwright/test';
import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT, runStep } from './project.js';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The headless Chromium inside an npm package, for Linux on x64. It needs no download and no root. */
async function unpackChromium() {
  const cache = join(ROOT, 'node_modules', '.cache');
  const folder = join(cache, 'chromium');
  if (!existsSync(folder)) {
    const { default: packaged } = await import('@sparticuz/chromium');
    mkdirSync(cache, { recursive: true });
    const partial = mkdtempSync(`${folder}-`);
    // The package unpacks only into the temporary folder.
    const { TMPDIR } = process.env;
    process.env.TMPDIR = partial;
    await packaged.executablePath();
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
    renameSync(partial, folder);
  }
  return join(folder, 'chromium');
}

async function findChromium() {
  if (process.env.COPPICE_CHROMIUM) return process.env.COPPICE_CHROMIUM;
  if (existsSync(chromium.executablePath())) return chromium.executablePath();
  if (process.platform === 'linux' && process.arch === 'x64') return unpackChromium();
  const installed = onPath(['chromium', 'chromium-browser', 'google-chrome']);
  if (installed) return installed;
  runStep(process.execPath, ['node_modules/playwright/cli.js', 'install', '--no-shell', 'chromium']);
  return chromium.executablePath();
}

/** Options for Playwright's `chromium.launch`. */
export async function launchOptions() {
  return { executablePath: await findChromium(), args: QUIET };
}
