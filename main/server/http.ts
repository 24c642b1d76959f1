import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { InputError } from '../../core/errors.ts';
import { socketChannel, type Channel } from '../transport/channel.ts';
import { MAX_MESSAGE_LENGTH, SOCKET_PATH, TOKEN_PARAMETER } from '../transport/messages.ts';
import { securityHeaders, type Assets } from './assets.ts';
import { Guard, localUrl } from './guard.ts';

export interface ServerOptions {
  /** 0 picks a free one. */
  readonly port: number;
  readonly assets: Assets;
  attach(channel: Channel): void;
}

export interface LoopbackServer {
  /** With the token. */
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { ...securityHeaders(), 'Content-Type': 'text/plain; charset=utf-8' });
  response.end(`${reason}\n`);
}

function listenError(error: NodeJS.ErrnoException, port: number): Error {
  const advice = 'choose another with --port, or leave that out for a free one';
  if (error.code === 'EADDRINUSE') return new InputError(`port ${port} is in use: ${advice}`);
  if (error.code === 'EACCES') return new InputError(`port ${port} is not open to this user: ${advice}`);
  return error;
}

export async function startServer({ port, assets, attach }: ServerOptions): Promise<LoopbackServer> {
  const guard = new Guard();

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = localUrl(request);
    if (!url) return refuse(response, 403, 'Coppice answers only its own page, on this machine.');
    const hasToken = guard.hasToken(url);
    const isPage = url.pathname === '/' || url.pathname.endsWith('.html');
    if (!hasToken && (isPage || !guard.hasAssetCookie(url, request))) {
      return refuse(
        response,
        403,
        'Open the whole address that Coppice printed. Its token is new at each start.',
      );
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'Only GET and HEAD are allowed.');
    }
    const asset = await assets(url.pathname);
    if (!asset) return refuse(response, 404, 'Not found.');
    response.writeHead(200, {
      ...securityHeaders(`ws://${url.host}`),
      ...(hasToken && { 'Set-Cookie': guard.assetCookie(url) }),
      'Content-Type': asset.type,
      'Content-Length': asset.body.length,
    });
    response.end(asset.body);
  }

  const server = createServer(respond);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_LENGTH });
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    const url = localUrl(request);
    if (url?.pathname !== SOCKET_PATH || !guard.hasToken(url)) {
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
      return;
    }
    sockets.handleUpgrade(request, stream, head, (socket) => {
      socket.on('error', () => socket.terminate());
      attach(socketChannel(socket));
    });
  });

  await once(server.listen(port, LOOPBACK), 'listening').catch((error) => {
    throw listenError(error, port);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?${TOKEN_PARAMETER}=${guard.token}`,
    async close() {
      const closed = once(server.close(), 'close');
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await closed;
    },
  };
}
