import { expect, onTestFinished, test, vi } from 'vitest';
import { open } from '../engine/opened.ts';
import { mockRepository } from './mock-repository.ts';

const FILES = {
  'GUM_news_b.ptb': '(ROOT (S (NP (NN café)) (VP (VBZ opens))))',
  'GUM_bio_a.ptb': '(ROOT (NP (NNP Ada)))\n(ROOT (NP (NNP Byron)))',
  'GUM_reddit_c.ptb': '(ROOT (NP (NN _)))',
  'README.md': 'About (these) trees',
};

async function downloading(spoil) {
  const repository = await mockRepository(FILES, spoil);
  vi.stubEnv('COPPICE_GITHUB_API', repository.url);
  onTestFinished(() => {
    repository.close();
    vi.unstubAllEnvs();
  });
  const { api, ended } = open();
  return { api, ended, repository, start: () => api.startDownload({ name: 'g', treebank: 'gum' }) };
}

function cut(response, bytes) {
  response
    .writeHead(200, { 'content-length': bytes.length })
    .write(bytes.subarray(0, 9), () => response.destroy());
  return true;
}

test('a treebank is fetched only on request, and keeps its documents, credit and licence', async () => {
  const { api, ended, repository, start } = await downloading();
  await expect(api.startDownload({ name: 'g', treebank: 'wsj' })).rejects.toThrow(/try gum, craft, icepahc/);
  expect(repository.requests).toEqual([]);
  const { item } = await ended(start());
  expect(item).toMatchObject({ sentences: 3, tokens: 4, note: expect.stringMatching(/Zeldes.*CC BY 4\.0/) });
  const { rows } = await api.table({ table: 'sentences', of: { corpus: item.id }, offset: 0, limit: 9 });
  expect(rows.map(({ document }) => document)).toEqual(['GUM_bio_a.ptb', 'GUM_bio_a.ptb', 'GUM_news_b.ptb']);
  expect(repository.requests[0]).toBe('/repos/amir-zeldes/gum/contents/const');
  expect(repository.requests).toHaveLength(3);
});

test('a transfer that breaks once is tried again', async () => {
  let breaks = 1;
  const { ended, start } = await downloading(
    (name, response, bytes) => name === 'GUM_bio_a.ptb' && breaks-- > 0 && cut(response, bytes),
  );
  expect((await ended(start())).item.sentences).toBe(3);
});

test.each([
  ['GUM_bio_a.ptb', cut, /GUM_bio_a\.ptb: the connection broke off/],
  ['GUM_bio_a.ptb', (response, bytes) => response.end(bytes.reverse()), /GUM_bio_a\.ptb: it arrived damaged/],
  ['GUM_news_b.ptb', (response) => response.writeHead(404).end(), /GUM_news_b\.ptb: the server answered 404/],
  ['listing', (response) => response.end('<html>Sign in</html>'), /list of GUM's files: something else came/],
  ['listing', (response) => response.writeHead(429).end(), /fewer requests/],
])('a fault in %s is named, and nothing is stored (%#)', async (spoilt, spoil, message) => {
  const { api, ended, start } = await downloading(
    (name, response, bytes) => name === spoilt && spoil(response, bytes),
  );
  expect(await ended(start())).toMatchObject({ state: 'failed', error: expect.stringMatching(message) });
  expect(await api.items()).toEqual([]);
});

test('a transfer that hangs can be cancelled', async () => {
  const asked = Promise.withResolvers();
  const { api, ended, start } = await downloading((name) => name !== 'listing' && (asked.resolve(), true));
  const job = await start();
  const end = ended(job);
  await asked.promise;
  await api.cancel({ job: job.id });
  expect((await end).state).toBe('cancelled');
  expect(await api.items()).toEqual([]);
});
