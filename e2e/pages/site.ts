// The plainest of web servers: files below a subfolder, with no header but the types that a browser insists on.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const SUBFOLDER = '/games/by%20me/';

/** Gives the address of the folder, which ends in a slash. It serves until the tests end. */
export async function serveSite(folder: string): Promise<string> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1');
    const file = join(folder, decodeURIComponent(pathname.slice(SUBFOLDER.length)).replace(/(^|\/)$/, '$1index.html'));
    const bytes = pathname.startsWith(SUBFOLDER) && (await readFile(file).catch(() => undefined));
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    response.writeHead(bytes ? 200 : 404, { 'Content-Type': type }).end(bytes || '');
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUBFOLDER}`;
}
