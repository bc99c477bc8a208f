// Runs a function from URL to Response on Node's HTTP server.
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Writable } from 'node:stream';

export type Handler = (url: URL) => Promise<Response | undefined>;

/** What answers a posted form, by its path. */
export type Actions = Record<string, (form: URLSearchParams) => Promise<Response>>;

/** The most bytes that a form may have. */
const LONGEST_FORM = 1_000_000;

const plain = (status: number, text: string, headers = {}): Response =>
  new Response(`${text}\n`, { status, headers });

/** Any site can make a browser post to this one, so a form from another origin is refused. */
async function answerForm(act: Actions[string], request: IncomingMessage): Promise<Response> {
  const { origin, host, 'content-length': length } = request.headers;
  if (origin && origin !== `http://${host}`) return plain(403, 'Forbidden');
  if (!length) return plain(411, 'Length required');
  if (+length > LONGEST_FORM) return plain(413, 'The form is too long');
  return act(new URLSearchParams(Buffer.concat(await request.toArray()).toString()));
}

async function answer(handle: Handler, actions: Actions, request: IncomingMessage): Promise<Response> {
  const { method, url: target = '' } = request;
  const act = method === 'POST' && Object.hasOwn(actions, target) && actions[target];
  if (!act && method !== 'GET' && method !== 'HEAD')
    return plain(405, 'Method not allowed', { allow: 'GET, HEAD' });
  if (!target.startsWith('/')) return plain(400, 'Bad request');
  try {
    if (act) return await answerForm(act, request);
    // Joined as text, so that a path such as //a/b is not read as a host.
    return (await handle(new URL(`http://127.0.0.1${target}`))) ?? plain(404, 'Not found');
  } catch (error) {
    console.error(error);
    return plain(500, 'Server error');
  }
}

/** Listens on loopback, and returns the address. Port 0 takes any free one. */
export async function listen(port: number, handle: Handler, actions: Actions = {}): Promise<string> {
  const server = createServer(async (request, response) => {
    const reply = await answer(handle, actions, request);
    const headers = { ...Object.fromEntries(reply.headers), 'x-content-type-options': 'nosniff' };
    if (reply.body && reply.headers.has('content-disposition')) {
      // A download is sent as it is made. If that fails, or the visitor leaves, the connection is cut.
      return reply.body.pipeTo(Writable.toWeb(response.writeHead(reply.status, headers))).catch(() => {});
    }
    const body = Buffer.from(await reply.arrayBuffer());
    response.writeHead(reply.status, { ...headers, 'content-length': body.length }).end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
