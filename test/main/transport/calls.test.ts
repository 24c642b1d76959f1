import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { portChannel } from '../../../main/transport/channel.ts';
import { exposeEngine } from '../../../main/transport/host.ts';
import { openTestWindow } from './test-window.ts';
import { toyEngine } from './toy-engine.ts';

function portTo(engine) {
  const { port1, port2 } = new MessageChannel();
  exposeEngine(engine, portChannel(port1));
  return port2;
}

const windowOn = (engine) => openTestWindow(async () => portChannel(portTo(engine)));

test('a call made while connecting waits, and its value survives the trip', async () => {
  const { api, heard } = windowOn(toyEngine());
  const value = { e: 'not an error', words: ['naïve', '猫', '"', '\ud800'], count: 1e300, none: null };
  expect(await api.echo(value)).toEqual(value);
  expect(heard.states).toEqual(['connecting', 'connected']);
});

test('bad input is rejected with its own message, and a fault of ours is named as one', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { api } = windowOn(toyEngine());
  await expect(api.refuse()).rejects.toThrow(/^a\.mrg:4: a bracket is missing$/);
  expect(log).not.toHaveBeenCalled();
  await expect(api.bug()).rejects.toThrow('Coppice met an internal error: x is undefined');
  expect(log).toHaveBeenCalledOnce();
});

test('a result that is not JSON fails its call alone', async () => {
  const { api } = windowOn(toyEngine());
  await expect(api.bigint()).rejects.toThrow('BigInt');
  expect(await api.echo(1)).toBe(1);
});

test.each(['missing', 'constructor', '__proto__'])('%s is not a call of the engine', async (name) => {
  await expect(windowOn(toyEngine()).api[name]()).rejects.toThrow('not found');
});

test('events reach every window, until it closes', async () => {
  const engine = toyEngine();
  const [a, b] = [windowOn(engine), windowOn(engine)];
  await b.api.echo();
  await a.api.announce({ id: 7 });
  await expect.poll(() => [a.heard.jobs, b.heard.jobs]).toEqual([[{ id: 7 }], [{ id: 7 }]]);
  b.close();
  await expect.poll(() => engine.listeners.size).toBe(1);
});

test.each(['{', 'null', '3'])('the message %s closes its channel and no other', async (text) => {
  const engine = toyEngine();
  const port = portTo(engine).on('message', () => {});
  port.postMessage(text);
  await once(port, 'close');
  expect(await windowOn(engine).api.echo('still here')).toBe('still here');
});

test('calls are rejected while the engine cannot be reached, and work once it can', async () => {
  let reachable = false;
  const { api, heard } = openTestWindow(async () => {
    if (!reachable) throw new Error('refused');
    return portChannel(portTo(toyEngine()));
  });
  await expect(api.echo(1)).rejects.toThrow('cannot be reached');
  reachable = true;
  expect(await api.echo(2)).toBe(2);
  expect(heard.states).toEqual(['connecting', 'lost', 'connected']);
});
