import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { isInstalled } from '../../scripts/install.js';

const LOCKED = {
  '': { version: '0.1.0' },
  'node_modules/a': { version: '2.0.0' },
  'node_modules/for-another-platform': { version: '1.0.0', optional: true },
};

function project(installed?: object) {
  const root = mkdtempSync(join(tmpdir(), 'coppice-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages: LOCKED }));
  if (installed) {
    for (const path of ['node_modules', ...Object.keys(installed)]) mkdirSync(join(root, path));
    writeFileSync(join(root, 'node_modules', '.package-lock.json'), JSON.stringify({ packages: installed }));
  }
  return root;
}

test('a fresh clone, a missing package and an older version each need an install', () => {
  expect(isInstalled(project())).toBe(false);
  expect(isInstalled(project({}))).toBe(false);
  expect(isInstalled(project({ 'node_modules/a': { version: '1.0.0' } }))).toBe(false);
});

test("the locked versions need no install, though another platform's packages are absent", () => {
  expect(isInstalled(project({ 'node_modules/a': { version: '2.0.0' } }))).toBe(true);
});
