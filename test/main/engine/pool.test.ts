import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Pool } from '../../../main/engine/pool.ts';
import { Thread } from '../../../main/engine/thread.ts';

function parse(tasks, { signal, entry = 'fragile-worker.js' } = {}) {
  const pool = new Pool(2, () => new Thread(join(import.meta.dirname, entry)));
  onTestFinished(() => pool.close());
  return pool.parse(tasks, { grammar: {}, options: { best: 1 }, signal });
}

const tasksOf = (sentences) => sentences.map((sentence) => ({ sentence }));

test('results keep their order, and a thread that dies fails its sentence alone', async () => {
  const odd = { 0: 'slow', 300: 'exit', 301: 'throw', 999: 'exit' };
  const sentences = Array.from({ length: 1000 }, (_, index) => odd[index] ?? `s${index}`);
  const analyses = (await Array.fromAsync(parse(tasksOf(sentences)))).map(([, analysis]) => analysis);
  expect(analyses.map(({ tokens }) => tokens[0])).toEqual(sentences);
  expect(analyses.flatMap(({ status }, index) => (status === 'limit' ? index : []))).toEqual([300, 301, 999]);
  expect(analyses[301].reason).toContain('no memory left');
});

test('a line is answered before the next one arrives', async () => {
  const more = Promise.withResolvers();
  async function* typed() {
    yield { sentence: 'first' };
    await more.promise;
  }
  const results = parse(typed());
  expect((await results.next()).value[1].tokens).toEqual(['first']);
  more.resolve();
  expect((await results.next()).done).toBe(true);
});

test('endless input is read only a little ahead of the consumer', async () => {
  let read = 0;
  function* endless() {
    for (;;) yield { sentence: `s${read++}` };
  }
  await parse(endless()).next();
  await setTimeout(300);
  expect(read).toBeLessThan(2100);
});

test('a cancellation interrupts a sentence that would never end', async () => {
  const signal = AbortSignal.timeout(300);
  await expect(parse(tasksOf(['endless']), { signal }).next()).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test('threads that cannot start fail the work, and not each sentence', async () => {
  await expect(parse(tasksOf(['a']), { entry: 'absent.js' }).next()).rejects.toThrow(/could not start/);
});
