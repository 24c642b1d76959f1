/** Every view while the engine keeps it waiting, and when its calls fail. */
import { seriousViolations } from './axe.ts';
import { expect, test } from './fixtures.ts';

const PP = '(PP (P with) (NP (N hats)))';
const HIGH = `(S (NP (N we)) (VP (V saw) (NP (N men)) ${PP}))`;
const LOW = `(S (NP (N we)) (VP (V saw) (NP (NP (N men)) ${PP})))`;
const SENTENCE = 'text=we+saw+men+with+hats';

/** Items 1 to 6 are a corpus, its grammar, a run, a written grammar, a typed one, and a second corpus. */
const ROUTES = [
  'corpus?id=1',
  'corpus?id=1&tab=statistics',
  'corpus?id=1&tab=settings',
  'search?in=1&pattern=NP',
  'contrast?a=1&b=6',
  'grammar?id=2',
  'grammar?id=4',
  'grammar?id=5&tab=types',
  `parse?grammar=2&${SENTENCE}`,
  `lab?grammar=2&${SENTENCE}`,
  'run?id=3',
  'run?id=3&tab=plots',
  'compare?a=3&b=1',
  'annotate?run=3',
  'regression?a=4&b=5',
  'experiments',
];

/** What the window itself asks, whatever the view. */
const SHELL_CALLS = ['items', 'jobs', 'about', 'samples', 'setting', 'saveSetting', 'interruptedRuns'];
const FAULT = 'the disk failed to read this workspace';

test.use({ viewport: { width: 1100, height: 700 }, prepared: { trees: `${HIGH}\n${LOW}`, model: 'plain' } });

test('every view shows that it waits, and names a failure', async ({ page, app }) => {
  test.slow();
  await app.cli('parse', 'toy', '--corpus', 'trees', '--save', 'run');
  await app.cli('import', 'written', '--sample', 'miniature');
  await app.cli('import', 'typed', '--sample', 'english-tdl');
  await app.cli('subcorpus', 'half', '--corpus', 'trees', '--split', '0.5');

  let held = [];
  await page.routeWebSocket(/engine/, (window) => {
    const engine = window.connectToServer();
    window.onMessage((text) => {
      const { m: method, i: id } = JSON.parse(text);
      const fail = () => window.send(JSON.stringify({ t: 's', i: id, e: FAULT }));
      if (SHELL_CALLS.includes(method)) engine.send(text);
      else if (held) held.push(fail);
      else fail();
    });
  });
  await page.reload();

  const main = page.getByRole('main');
  for (const route of ROUTES) {
    await app.open('#/welcome');
    await expect(page.getByRole('button', { name: 'Try the sample' })).toBeVisible();
    held = [];
    await app.open(`#/${route}`);
    await expect.poll(() => held.length, route).toBeGreaterThan(0);
    await expect(main.locator('.spinner').first(), `${route}, waiting`).toBeVisible();
    const waiting = held;
    held = null;
    for (const fail of waiting) fail();
    const alert = main.getByRole('alert').filter({ hasText: FAULT });
    await expect(alert.first(), `${route}, failed`).toBeVisible();
    await expect(main.locator('.spinner'), `${route}, failed`).toHaveCount(0);
    expect(await seriousViolations(page), route).toEqual([]);
  }
});
