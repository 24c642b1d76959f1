import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { launchApp } from '../../../main/electron/launch.ts';
import { installedRuntime } from '../../../main/electron/runtime.ts';
import { serve } from '../../../main/server/serve.ts';

vi.mock('../../../main/server/serve.ts', async (original) => ({ ...(await original()), serve: vi.fn() }));
vi.mock('../../../main/electron/runtime.ts', () => ({
  hasDisplay: () => true,
  electronPackage: () => 'electron',
  installedRuntime: vi.fn(),
  downloadRuntime: async () => undefined,
}));

let folder, log;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'coppice-'));
  log = vi.spyOn(console, 'error').mockImplementation(() => {});
});

afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.resetAllMocks();
});

function installStandIn(script: string) {
  writeFileSync(join(folder, 'electron'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  vi.mocked(installedRuntime).mockReturnValue(join(folder, 'electron'));
}

async function expectBrowser(reason: string) {
  await launchApp({ workspace: 'w.sqlite' });
  expect(log.mock.calls).toEqual([[expect.stringContaining(`${reason}, so Coppice opens in your browser`)]]);
  expect(serve).toHaveBeenCalledWith({ workspace: 'w.sqlite', open: true });
}

test('without a runtime, one line says so and the browser opens', () =>
  expectBrowser("Electron's runtime is not available"));

describe.skipIf(process.platform === 'win32')('with a shell script for Electron', () => {
  test('it is given the project and the whole path of the workspace', async () => {
    installStandIn('echo "$1|$COPPICE_WORKSPACE" > "$0.given"');
    await launchApp({ workspace: 'w.sqlite' });
    const project = resolve(import.meta.dirname, '../../..');
    expect(readFileSync(join(folder, 'electron.given'), 'utf8')).toBe(`${project}|${resolve('w.sqlite')}\n`);
    expect(serve).not.toHaveBeenCalled();
  });

  test('when it fails at once, the browser opens', async () => {
    installStandIn('exit 127');
    await expectBrowser('Electron could not start');
  });
});
