import Database from 'better-sqlite3';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';

const MAIN = join(import.meta.dirname, '../../main/cli/main.ts');

test.use({ prepared: { trees: '(S (NP (NN cats)) (VP (VB sleep)))\n'.repeat(3), model: 'plain' } });

test('a killed run is offered, and can be resumed or discarded', async ({ page, app }) => {
  const args = ['parse', 'toy', '--jobs', '1', '--workspace', app.workspace, '--save', 'typed'];
  const child = spawn(process.execPath, [MAIN, ...args]);
  child.stdin.write('cats sleep\n');
  await once(child.stdout, 'data');
  child.kill('SIGKILL');
  await once(child, 'exit');
  // A trigger stops the second run at a known sentence.
  const db = new Database(app.workspace);
  db.exec(
    "CREATE TRIGGER stop BEFORE INSERT ON kept_results WHEN new.sentence = 3 BEGIN SELECT raise(ABORT, 'stop'); END",
  );
  await expect(
    app.cli('parse', 'toy', '--corpus', 'trees', '--jobs', '1', '--save', 'stopped'),
  ).rejects.toThrow();
  db.exec('DROP TRIGGER stop').close();

  await page.reload();
  const strip = page.getByRole('region', { name: 'Jobs' });
  await expect(strip).toContainText('Stopped after 1 sentence. Repeat its command');
  await expect(strip).toContainText('Stopped after 2 of 3 sentences.');
  await strip.getByRole('button', { name: 'Discard: typed' }).click();
  await strip.getByRole('button', { name: 'Resume: stopped' }).click();
  await expect(strip.getByRole('link', { name: 'Open' })).toBeVisible();
  await expect(strip).not.toContainText('Stopped after');
});
