import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { downloadRuntime, installedRuntime } from '../../../main/electron/runtime.ts';

vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', undefined);

/** A stand-in for Electron's npm package, with this installer. */
function packageWith(installer: string) {
  const folder = mkdtempSync(join(tmpdir(), 'coppice-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    join(folder, 'install.js'),
    `const fs = require('fs'); process.chdir(__dirname); ${installer}`,
  );
  return folder;
}

const UNPACK = `fs.mkdirSync('dist'); fs.writeFileSync('dist/electron', '');`;

test('a failed download gives no runtime', async () => {
  expect(await downloadRuntime(packageWith('process.exit(1)'), 10_000)).toBeUndefined();
});

test('a stalled download is given up, and what it left is not taken for a runtime', async () => {
  const folder = packageWith(`${UNPACK} setInterval(() => {}, 1000);`);
  expect(await downloadRuntime(folder, 1000)).toBeUndefined();
});

test('a slow download may take as long as it keeps writing', async () => {
  const folder = packageWith(`
    setInterval(() => fs.appendFileSync(require('os').tmpdir() + '/electron.zip', 'x'), 20);
    setTimeout(() => { ${UNPACK} fs.writeFileSync('path.txt', 'electron'); process.exit(); }, 4000);`);
  expect(installedRuntime(folder)).toBeUndefined();
  expect(await downloadRuntime(folder, 2500)).toBe(join(folder, 'dist', 'electron'));
});
