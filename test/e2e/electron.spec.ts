import { _electron, expect, test } from '@playwright/test';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { electronPackage, hasDisplay, installedRuntime } from '../../main/electron/runtime.ts';
import { runCoppice } from '../serve-process.ts';

const executablePath = installedRuntime(electronPackage());
const obstacle = !executablePath
  ? "Electron's runtime is not installed (npx install-electron fetches it)"
  : !hasDisplay() && 'there is no display (xvfb-run gives one)';

test('the Electron window is confined, and outlives a reload and the death of its engine', async () => {
  if (obstacle) console.log(`The Electron test is skipped: ${obstacle}.`);
  test.skip(Boolean(obstacle), String(obstacle));

  const folder = mkdtempSync(join(tmpdir(), 'coppice-electron-'));
  const workspace = join(folder, 'workspace.sqlite');
  writeFileSync(join(folder, 'a.mrg'), '(S (NP (NNS dogs)) (VP (VBP bark)))');
  const app = await _electron.launch({
    executablePath,
    args: [join(import.meta.dirname, '..', '..'), `--user-data-dir=${join(folder, 'profile')}`],
    env: { ...process.env, COPPICE_WORKSPACE: workspace },
  });
  try {
    const page = await app.firstWindow();
    const expectEngineToAnswer = async (name: string) => {
      await runCoppice(workspace, ['import', name, join(folder, 'a.mrg')]);
      await expect(page.getByText(name).first()).toBeVisible();
    };
    const enginePid = () =>
      app.evaluate(({ app }) => app.getAppMetrics().find(({ name }) => name === 'Coppice engine')?.pid);

    await expectEngineToAnswer('at-first');
    expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');

    await page.reload();
    await expectEngineToAnswer('after-reload');

    const pid = await enginePid();
    process.kill(pid, 'SIGKILL');
    await expectEngineToAnswer('after-restart');
    expect(await enginePid()).not.toBe(pid);

    expect(await page.evaluate(() => window.open('coppice://app/') === null)).toBe(true);
    const prevented = await app.evaluate(
      ({ BrowserWindow }) =>
        new Promise((resolve) => {
          const [{ webContents }] = BrowserWindow.getAllWindows();
          webContents.once('will-navigate', (event) => resolve(event.defaultPrevented));
          webContents.executeJavaScript(`location.href = 'coppice://elsewhere/'`);
        }),
    );
    expect(prevented).toBe(true);
  } finally {
    await app.close();
    rmSync(folder, { recursive: true, force: true });
  }
});
