// Serves the host's handler to a browser on this machine, and to nothing else. The token is the first part of every
// path, so relative addresses carry it. A cookie would also be sent to every other server on the machine.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { MAX_FILE_BYTES } from '#runtime/project/limits.ts';
import { Failure, STATUS } from './failure.ts';
import { failureResponse, type Handler } from './handler.ts';

export interface BrowserServer {
  /** Ends in a slash. */
  readonly address: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
/** A save carries each file twice: as it was read, and as it is to be. */
const MAX_REQUEST_BYTES = 2 * MAX_FILE_BYTES;

export async function serveToBrowser(handle: Handler): Promise<BrowserServer> {
  const token = randomBytes(24).toString('hex');

  async function respond(incoming: IncomingMessage): Promise<Response> {
    // Browsers ask for this by themselves, and would log a refusal as an error.
    if (incoming.url === '/favicon.ico') return new Response(null, { status: 204 });
    const url = admit(incoming, token);
    const body = incoming.method === 'POST' ? await readBody(incoming) : undefined;
    return handle(new Request(url, { method: incoming.method, body }));
  }

  const server = createServer(async (incoming, outgoing) => {
    const response = await respond(incoming).catch(failureResponse);
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  });
  await once(server.listen(0, LOOPBACK), 'listening');

  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

/** Gives the request's address without its token, or refuses it. */
function admit({ headers: { host, origin }, socket, url = '' }: IncomingMessage, token: string): string {
  const refuse = (message: string): Failure => new Failure(message, { status: STATUS.forbidden });
  // Another site can point its own name at this machine, but cannot choose the Host header.
  if (![LOOPBACK, 'localhost'].some((name) => host === `${name}:${socket.localPort}`)) {
    throw refuse('This host name is not allowed.');
  }
  if (origin !== undefined && origin !== `http://${host}`) throw refuse('Requests from other sites are not allowed.');
  const expected = Buffer.from(`/${token}/`);
  const given = Buffer.from(url.slice(0, expected.length));
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
    throw refuse('The token is missing or wrong. Open the whole address that Wirework printed.');
  }
  return `http://${host}/${url.slice(expected.length)}`;
}

async function readBody(incoming: IncomingMessage): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  let size = 0;
  // The excess is read and dropped, since a sender that is cut off never sees the reason.
  for await (const chunk of incoming as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_REQUEST_BYTES) chunks.push(chunk);
  }
  if (size <= MAX_REQUEST_BYTES) return Buffer.concat(chunks);
  const message = `This is more than the ${MAX_REQUEST_BYTES / 1024 / 1024} MB that can be saved at once.`;
  throw new Failure(message, { status: STATUS.tooLarge });
}
