import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { TOKEN_PARAMETER } from '../transport/messages.ts';

/** Any port is accepted, so that an SSH tunnel may use another; a rebound DNS name is not. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/i;

function newSecret(): string {
  return randomBytes(24).toString('hex');
}

function sameSecret(given: string, secret: string): boolean {
  const [a, b] = [given, secret].map((text) => createHash('sha256').update(text).digest());
  return timingSafeEqual(a, b);
}

/** The URL of a request that names this machine and comes from no other site. */
export function localUrl({ headers: { host, origin }, url }: IncomingMessage): URL | null {
  if (host === undefined || !LOOPBACK_HOST.test(host) || !url?.startsWith('/')) return null;
  if (origin !== undefined && origin !== `http://${host}`) return null;
  return URL.parse(`http://${host}${url}`);
}

/**
 * The token opens the page and the engine. The page's scripts and fonts are fetched with a cookie instead.
 * A browser sends that cookie to every port of the host, so it holds a second secret that opens nothing else.
 */
export class Guard {
  readonly token = newSecret();
  readonly #assetKey = newSecret();

  hasToken(url: URL): boolean {
    return sameSecret(url.searchParams.get(TOKEN_PARAMETER) ?? '', this.token);
  }

  assetCookie(url: URL): string {
    return `${cookiePrefix(url)}${this.#assetKey}; Path=/; HttpOnly; SameSite=Strict`;
  }

  hasAssetCookie(url: URL, { headers }: IncomingMessage): boolean {
    const prefix = cookiePrefix(url);
    const cookie = headers.cookie?.split(/;\s*/).find((pair) => pair.startsWith(prefix));
    return sameSecret(cookie?.slice(prefix.length) ?? '', this.#assetKey);
  }
}

function cookiePrefix(url: URL): string {
  return `coppice-${url.port}=`;
}
