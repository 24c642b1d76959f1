import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ENTRY, runCoppice, startServe } from '../serve-process.ts';
import { expect, test } from './fixtures.ts';

test('a reloaded page reaches the engine again', async ({ page }) => {
  await expect(page.getByRole('main')).toBeVisible();
  const answered = Promise.withResolvers<string>();
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => {
      if (JSON.parse(String(payload)).t === 's') answered.resolve(socket.url());
    }),
  );
  await page.reload();
  expect(await answered.promise).toContain('/engine?token=');
  await expect(page.getByRole('main')).toBeVisible();
});

test('the page refuses an inline script', async ({ page, problems }) => {
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })),
  );
  await expect.poll(() => problems.join()).toContain('CSP violation: script-src');
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
  problems.length = 0;
});

test('SIGTERM closes the workspace, and exits with 0', async ({ app }) => {
  test.skip(process.platform === 'win32', 'Windows has no signals');
  const workspace = join(app.folder, 'second.sqlite');
  const server = await startServe(workspace);
  expect(await server.stop()).toBe(0);
  expect([existsSync(workspace), existsSync(`${workspace}-wal`)]).toEqual([true, false]);
});

test('a file that is no workspace is named, left alone and not served', async ({ app }) => {
  const notes = join(app.folder, 'notes.txt');
  const content = 'These are my notes.\n'.repeat(100);
  writeFileSync(notes, content);
  const { code, stdout, stderr } = await runCoppice(notes, ['serve', '--no-open']).catch((error) => error);
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toContain('notes.txt');
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(readFileSync(notes, 'utf8')).toBe(content);
});

test('without a display, coppice says so in one line and serves the app, from any folder', async ({
  app,
  page,
}) => {
  test.skip(process.platform !== 'linux', 'Only Linux can be without a display');
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', BROWSER: 'true' };
  const child = spawn(process.execPath, [ENTRY, '--workspace', 'here.sqlite'], { cwd: app.folder, env });
  const exited = once(child, 'exit');
  try {
    const [[url], [notice]] = await Promise.all(
      [child.stdout, child.stderr].map((stream) => once(createInterface(stream), 'line')),
    );
    expect(notice).toContain('opens in your browser');
    await page.goto(url);
    await expect(page.getByRole('main')).toBeVisible();
    expect(existsSync(join(app.folder, 'here.sqlite'))).toBe(true);
  } finally {
    await page.goto('about:blank');
    child.kill();
    await exited;
  }
});
