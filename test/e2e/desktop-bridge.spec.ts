import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';

/** Does in the page what Electron's preload and main process do, with the server's engine behind each port. */
function installBridge(folder) {
  window.portsGiven = 0;
  window.coppice = {
    pathOf: (file) => `${folder}/${file.webkitRelativePath}`,
    onEngineLost: (listener) => (window.loseEngine = listener),
    onFilesOpened: (listener) => (window.openFiles = listener),
    requestPort() {
      const { port1, port2 } = new MessageChannel();
      const socket = new WebSocket(`ws://${location.host}/engine${location.search}`);
      socket.onmessage = ({ data }) => port1.postMessage(data);
      port1.onmessage = ({ data }) => socket.send(data);
      window.portsGiven++;
      window.postMessage('coppice:port', '*', [port2]);
    },
  };
}

test('the page works over a message port, and asks for another when it has lost the engine', async ({
  page,
  app,
}) => {
  const file = join(app.folder, 'a.mrg');
  writeFileSync(file, '(S (NP (NNS dogs)) (VP (VBP bark)))');
  await page.addInitScript(installBridge);
  await page.reload();
  await app.cli('import', 'over-first-port', file);
  await expect(page.getByText('over-first-port').first()).toBeVisible();

  await page.evaluate(() => window.loseEngine());
  await app.cli('import', 'over-second-port', file);
  await expect(page.getByText('over-second-port').first()).toBeVisible();
  expect(await page.evaluate(() => window.portsGiven)).toBe(2);
});

test('a folder chosen on the desktop keeps its subfolders and leaves out its README', async ({
  page,
  app,
}) => {
  mkdirSync(join(app.folder, 'bank/news'), { recursive: true });
  writeFileSync(join(app.folder, 'bank/README'), '(S (NN example))');
  writeFileSync(join(app.folder, 'bank/news/a.mrg'), '(S (NNS dogs) (VBP bark))');
  await page.addInitScript(installBridge, app.folder);
  await page.reload();
  await page
    .getByRole('button', { name: /^Import/ })
    .first()
    .click();
  await page.locator('input[webkitdirectory]').setInputFiles(join(app.folder, 'bank'));
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('gridcell', { name: 'news/a.mrg' })).toBeVisible();
  await expect(page.getByRole('gridcell', { name: 'example' })).toHaveCount(0);
});

test('a file that the system opens is offered for import, and read in place', async ({ page, app }) => {
  const path = join(app.folder, 'opened.mrg');
  writeFileSync(path, '(S (NNS dogs) (VBP bark))');
  await page.addInitScript(installBridge);
  await page.reload();
  await page.evaluate((path) => window.openFiles([{ path, name: 'opened.mrg', size: 25 }]), path);
  await expect(page.getByRole('dialog')).toContainText('1 file, 1 kB');
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('gridcell', { name: 'dogs bark' })).toBeVisible();
});
