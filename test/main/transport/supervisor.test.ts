import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { portChannel } from '../../../main/transport/channel.ts';
import { forkEngine } from '../../../main/transport/forked.ts';
import { Supervisor } from '../../../main/transport/supervisor.ts';
import { utilityEngine } from '../../../main/transport/utility.ts';
import { openTestWindow } from './test-window.ts';

const TOY = join(import.meta.dirname, 'toy-engine.ts');

function supervise(spawn, toLine) {
  const failure = Promise.withResolvers<string>();
  const counts = { starts: 0, losses: 0 };
  const supervisor = new Supervisor({
    spawn(events) {
      counts.starts++;
      return spawn(events);
    },
    lost: () => counts.losses++,
    failed: failure.resolve,
  });
  onTestFinished(() => supervisor.stop());
  const openWindow = () =>
    openTestWindow(async () => {
      const { port1, port2 } = new MessageChannel();
      supervisor.attach(toLine(port1));
      return portChannel(port2);
    });
  return { supervisor, counts, failure: failure.promise, openWindow };
}

const superviseChild = (...args: string[]) =>
  supervise((events) => forkEngine(TOY, args, events), portChannel);

/** A worker thread in the shape of Electron's utility process: like it, it is handed the port itself. */
function utilityWorker() {
  const worker = new Worker(TOY, { workerData: 'toy' });
  return {
    on: (type, listener) => worker.on(type, listener),
    postMessage: (data, ports = []) => worker.postMessage({ data, ports }, ports),
    kill: () => worker.terminate(),
  };
}

test('after kill -9, pending calls are rejected and every window reaches a new engine', async () => {
  const { openWindow, counts } = superviseChild('work');
  const [a, b] = [openWindow(), openWindow()];
  const [pid] = await Promise.all([a.api.pid(), b.api.pid()]);
  expect(pid).not.toBe(process.pid);
  const pending = [a, b].map(({ api }) => expect(api.hang()).rejects.toThrow('The engine stopped'));
  process.kill(pid, 'SIGKILL');
  await Promise.all(pending);

  const newPid = await a.api.pid();
  expect(newPid).not.toBe(pid);
  expect(await b.api.pid()).toBe(newPid);
  expect(a.heard.states).toEqual(['connecting', 'connected', 'lost', 'connected']);
  expect(a.heard.itemChanges).toBe(1);
  expect(counts).toEqual({ starts: 2, losses: 1 });
});

test('a transferred port carries calls, and a new one is handed over after a crash', async () => {
  const { openWindow, counts } = supervise(
    (events) => utilityEngine(utilityWorker(), events),
    (port) => port,
  );
  const { api } = openWindow();
  expect(await api.echo('before')).toBe('before');
  await expect(api.die()).rejects.toThrow('The engine stopped');
  expect(await api.echo('after')).toBe('after');
  expect(counts).toEqual({ starts: 2, losses: 1 });
});

test('a reloaded window reaches the same engine', async () => {
  const { openWindow } = superviseChild('work');
  const before = openWindow();
  const pid = await before.api.pid();
  before.close();
  expect(await openWindow().api.pid()).toBe(pid);
});

test('an engine that keeps dying is started five times and no more', async () => {
  const { failure, counts, openWindow } = superviseChild('crash');
  await expect(openWindow().api.pid()).rejects.toThrow('cannot be reached');
  expect(await failure).toContain('stopped 5 times');
  expect(counts.starts).toBe(5);
});

test('a workspace that cannot be opened is reported, and not tried again', async () => {
  const { failure, counts } = superviseChild('refuse');
  expect(await failure).toBe('notes.txt: this is not a workspace');
  expect(counts.starts).toBe(1);
});

test('stopping closes the workspace and leaves no process', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'coppice-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { supervisor, openWindow, counts } = superviseChild('work', join(folder, 'marker'));
  const pid = await openWindow().api.pid();
  await supervisor.stop();
  expect(readFileSync(join(folder, 'marker'), 'utf8')).toBe('closed');
  expect(() => process.kill(pid, 0)).toThrow('ESRCH');
  expect(counts.starts).toBe(1);
});
