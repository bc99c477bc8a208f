// Runs a function from URL to Response on Node's HTTP server.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

export type Handler = (url: URL) => Promise<Response | undefined>;

const plain = (status: number, text: string, headers = {}): Response =>
  new Response(`${text}\n`, { status, headers });

async function answer(handle: Handler, method = '', target = ''): Promise<Response> {
  if (method !== 'GET' && method !== 'HEAD') return plain(405, 'Method not allowed', { allow: 'GET, HEAD' });
  if (!target.startsWith('/')) return plain(400, 'Bad request');
  try {
    // Joined as text, so that a path such as //a/b is not read as a host.
    return (await handle(new URL(`http://127.0.0.1${target}`))) ?? plain(404, 'Not found');
  } catch (error) {
    console.error(error);
    return plain(500, 'Server error');
  }
}

/** Listens on loopback, and returns the address. Port 0 takes any free one. */
export async function listen(port: number, handle: Handler): Promise<string> {
  const server = createServer(async (request, response) => {
    const reply = await answer(handle, request.method, request.url);
    const body = Buffer.from(await reply.arrayBuffer());
    response.writeHead(reply.status, {
      ...Object.fromEntries(reply.headers),
      'content-length': body.length,
      'x-content-type-options': 'nosniff',
    });
    response.end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
