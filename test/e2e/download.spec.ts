import { mockRepository } from '../main/download/mock-repository.ts';
import { expect, test } from './fixtures.ts';

let repository;
test.beforeAll(async () => {
  repository = await mockRepository({ '1.tree': '( (S (NP (NNS Mice)) (VP (VBP run))))' });
  process.env.COPPICE_GITHUB_API = repository.url;
});
test.afterAll(() => repository.close());

test('a treebank on offer shows its licence, and is fetched only when asked for', async ({ page, app }) => {
  await page.getByRole('button', { name: 'Get CRAFT…' }).click();
  await expect(page.getByRole('dialog')).toContainText('CC BY 3.0');
  expect(repository.requests).toEqual([]);
  await page.getByRole('button', { name: 'Download', exact: true }).click();
  await expect(page.getByText('Mice run')).toBeVisible();
  await expect(page.getByText(/University of Colorado/)).toBeVisible();
  expect(JSON.parse(await app.cli('download', 'craft', 'again', '--format', 'jsonl')).tokens).toBe(2);
});
