import { decode } from './decode.js';

/** How a table makes requests. Both are read at the time of each one. */
export interface Network {
  /** Replaces `fetch`, to add tokens or headers. */
  fetcher?: (url: string, init: RequestInit) => Promise<Response>;
  /** Milliseconds that a server may stay silent before the request fails. @default 30000 */
  timeout?: number;
}

type Init = RequestInit & { signal: AbortSignal };

/** Waits for one step of a request: its headers, or the next chunk of its body. */
type Wait = <T>(step: Promise<T>) => Promise<T>;

const DEFAULT_TIMEOUT = 30_000;
const MAX_MEGABYTES = 256;
const MEGABYTE = 2 ** 20;

const ignore = (): void => undefined;

/** Settles as the promise does, unless that takes too long or the signal aborts. Either way no timer is left. */
export function inTime<T>(
  promise: T | PromiseLike<T>,
  { timeout = DEFAULT_TIMEOUT }: Network,
  signal?: AbortSignal,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => fail(new Error(`The request timed out after ${timeout} ms.`)), timeout);
    const handleAbort = (): void => fail(signal?.reason);

    function stopWaiting(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', handleAbort);
    }
    function succeed(value: T): void {
      stopWaiting();
      resolve(value);
    }
    function fail(reason: unknown): void {
      stopWaiting();
      reject(reason);
    }

    Promise.resolve(promise).then(succeed, fail);
    if (signal?.aborted) handleAbort();
    else signal?.addEventListener('abort', handleAbort);
  });
}

/** Gets a URL's text. Each way to fail has a message that names it; an HTTP error also carries its `status`. */
export async function getText(
  url: URL,
  init: Init,
  network: Network,
): Promise<{ text: string; headers: Headers }> {
  const wait: Wait = async (step) => {
    try {
      return await inTime(step, network, init.signal);
    } catch (cause) {
      // `fetch` reports a lost connection and a CORS refusal alike, as a TypeError.
      if (!(cause instanceof TypeError)) throw cause;
      throw new Error(`Network error for ${url.pathname}: ${cause.message}`, { cause });
    }
  };

  const fetcher = network.fetcher ?? fetch;
  const pending = Promise.resolve(fetcher(url.href, init));
  try {
    const response = await wait(pending);
    checkResponse(response, url);
    const bytes = await readBody(response, url, wait);
    return { text: decode(bytes, response.headers.get('content-type')), headers: response.headers };
  } catch (error) {
    // A fetcher may ignore the signal, and answer when nobody is left to read the body.
    pending.then((response) => response.body?.cancel()).catch(ignore);
    throw error;
  }
}

/** It goes by shape, not by class: a Response may come from another frame, or from a wrapper of `fetch`. */
function checkResponse(response: Partial<Response> | undefined, url: URL): void {
  const { ok, status, statusText = '', headers, body, bodyUsed } = response ?? {};
  if (ok === false && status !== undefined) {
    throw Object.assign(new Error(`${url.pathname} answered HTTP ${status} ${statusText}`), { status });
  }
  const hasStream = body === null || typeof body?.getReader === 'function';
  if (!ok || !hasStream || typeof headers?.get !== 'function') {
    const got = response === null ? 'null' : typeof response;
    throw new Error(`fetcher must give a Response, as fetch does; got ${got}. For other data, use load.`);
  }
  if (bodyUsed || body?.locked) {
    throw new Error('fetcher gave a Response whose body was already read. Give its clone().');
  }
}

async function readBody({ body, headers }: Response, url: URL, wait: Wait): Promise<Uint8Array> {
  checkSize(Number(headers.get('content-length')), url);
  if (!body) return new Uint8Array();

  const reader = body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    for (;;) {
      const { done, value: chunk } = await wait(reader.read());
      if (done) break;
      size += chunk.length;
      checkSize(size, url);
      chunks.push(chunk);
    }
  } finally {
    reader.cancel().catch(ignore);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function checkSize(bytes: number, url: URL): void {
  if (bytes > MAX_MEGABYTES * MEGABYTE) {
    throw new Error(`${url.pathname} is over ${MAX_MEGABYTES} MB. Page it with "server".`);
  }
}
