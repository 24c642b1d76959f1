import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';

/** Stands in for GitHub on loopback. `spoil(name, response, bytes)` may answer for a file in its place. */
export async function mockRepository(files, spoil = () => false) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    const name = request.url.startsWith('/raw/') ? request.url.slice(5) : 'listing';
    const bytes = Buffer.from(name === 'listing' ? JSON.stringify(listing) : files[name]);
    if (!spoil(name, response, bytes)) response.end(bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const listing = Object.entries(files).map(([name, text]) => ({
    name,
    type: 'file',
    size: Buffer.byteLength(text),
    sha: execFileSync('git', ['hash-object', '--stdin'], { input: text, encoding: 'utf8' }).trim(),
    download_url: `${url}/raw/${name}`,
  }));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url, requests, close };
}
