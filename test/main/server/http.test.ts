import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { openAssets } from '../../../main/server/assets.ts';
import { startServer } from '../../../main/server/http.ts';
import { socketChannel } from '../../../main/transport/channel.ts';
import { forkEngine } from '../../../main/transport/forked.ts';
import { MAX_MESSAGE_LENGTH } from '../../../main/transport/messages.ts';
import { Supervisor } from '../../../main/transport/supervisor.ts';
import { openTestWindow } from '../transport/test-window.ts';

let folder, supervisor, options, server, url, token;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'coppice-'));
  const root = join(folder, 'renderer');
  mkdirSync(join(root, 'assets'), { recursive: true });
  mkdirSync(join(folder, 'private'));
  writeFileSync(join(root, 'index.html'), 'the page');
  writeFileSync(join(root, 'assets', 'app.js'), 'the script');
  writeFileSync(join(folder, 'private', 'notes.txt'), 'private');
  symlinkSync(join(folder, 'private'), join(root, 'link'), 'junction');
  supervisor = new Supervisor({
    spawn: (events) => forkEngine(join(import.meta.dirname, '../transport/toy-engine.ts'), [], events),
    failed: expect.unreachable,
  });
  options = { port: 0, assets: openAssets(root), attach: (channel) => supervisor.attach(channel) };
  server = await startServer(options);
  url = new URL(server.url);
  token = url.searchParams.get('token');
});

afterAll(async () => {
  await server.close();
  await supervisor.stop();
  rmSync(folder, { recursive: true });
});

/** Sends the path as it is, where `fetch` would tidy it. */
async function get(path: string, headers = {}, method = 'GET') {
  const [response] = await once(
    request({ host: url.hostname, port: url.port, path, headers, method }).end(),
    'response',
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const socket = (query: string, headers = {}) => new WebSocket(`ws://${url.host}/engine${query}`, { headers });
const openWindow = () =>
  openTestWindow(async () => socketChannel(socket(`?token=${token}`, { origin: url.origin })));
const cookie = async () => (await get(`/?token=${token}`)).headers['set-cookie'][0].split(';')[0];

async function expectRefused(query: string, headers = {}) {
  expect((await get(`/${query}`, headers)).status).toBe(403);
  const [error] = await once(socket(query, headers), 'error');
  expect(error.message).toContain('403');
}

test('the URL is on loopback, and each server has a token of its own', async () => {
  const other = await startServer(options);
  await other.close();
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
  expect(other.url).not.toContain(token);
});

test('the page comes with a policy that allows only its own scripts', async () => {
  const { status, body, headers } = await get(`/?token=${token}`);
  expect([status, body]).toEqual([200, 'the page']);
  expect(headers['content-security-policy'].split('; ')).toEqual(
    expect.arrayContaining(["default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"]),
  );
  expect(headers['referrer-policy']).toBe('no-referrer');
});

test('a missing or wrong token is refused', async () => {
  for (const wrong of ['', token.slice(1), `${token}0`, '0'.repeat(48)])
    await expectRefused(`?token=${wrong}`);
  await expectRefused('');
  expect((await get('/assets/app.js')).status).toBe(403);
});

test('a foreign Host or Origin is refused even with the token', async () => {
  for (const host of [
    `other.test:${url.port}`,
    `localhost.other.test:${url.port}`,
    `${url.host}@other.test`,
  ]) {
    await expectRefused(`?token=${token}`, { host });
  }
  for (const origin of ['http://other.test', 'null', 'http://127.0.0.1:1', `https://${url.host}`]) {
    await expectRefused(`?token=${token}`, { origin });
  }
});

test('a tunnel from another local port is accepted', async () => {
  const headers = { host: 'localhost:9000', origin: 'http://localhost:9000' };
  expect((await get(`/?token=${token}`, headers)).status).toBe(200);
});

test("the page's cookie opens its assets, but neither the page nor the engine", async () => {
  const headers = { cookie: `other=1; ${await cookie()}` };
  expect(await get('/assets/app.js', headers)).toMatchObject({
    body: 'the script',
    headers: { 'content-type': 'text/javascript; charset=utf-8' },
  });
  await expectRefused('', headers);
  await expectRefused(`?token=${headers.cookie.split('=').at(-1)}`, headers);
});

test.each([
  '/../private/notes.txt',
  '/%2e%2e/private/notes.txt',
  '/assets/..%2f..%2fprivate%2fnotes.txt',
  '/..\\private\\notes.txt',
  '/link/notes.txt',
  '/assets',
  '/%00',
  '/%',
  '//',
])('%s is not an asset', async (path) => {
  expect((await get(`${path}?token=${token}`)).status).toBe(404);
});

test('nothing can be posted', async () => {
  expect((await get(`/?token=${token}`, {}, 'POST')).status).toBe(405);
});

test('a port in use is named, with what to do', async () => {
  await expect(startServer({ ...options, port: Number(url.port) })).rejects.toThrow(
    `port ${url.port} is in use: choose another`,
  );
});

test('a call of 120 MB arrives whole', async () => {
  expect(await openWindow().api.size('x'.repeat(120 * 2 ** 20))).toBe(120 * 2 ** 20);
});

test('a call past the limit is refused before it is sent, and the connection stays', async () => {
  const { api, heard } = openWindow();
  await expect(api.size('x'.repeat(MAX_MESSAGE_LENGTH))).rejects.toThrow('at most 256 MB');
  expect(await api.echo(1)).toBe(1);
  expect(heard.states).toEqual(['connecting', 'connected']);
});

test('a socket reconnects after the engine has died', async () => {
  const { api } = openWindow();
  await expect(api.die()).rejects.toThrow('The engine stopped');
  expect(await api.echo('back')).toBe('back');
});
