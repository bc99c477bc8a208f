import type { Network } from '../../../elements/table/options.js';
import { decode } from './decode.js';
import { secondsToWait, serverWords } from './failures.js';

type Init = RequestInit & { signal: AbortSignal };

/** Waits for one step of a request: its headers, or the next chunk of its body. */
type Wait = <T>(step: Promise<T>) => Promise<T>;

interface Fetched {
  text: string;
  status: number;
  headers: Headers;
}

const DEFAULT_TIMEOUT = 30_000;
const MAX_MEGABYTES = 256;
const MEGABYTE = 2 ** 20;
/** A reader would rather be told than wait for more seconds than this. */
const LONGEST_PAUSE = 10;
/** The status already names a failure, so its explanation gets only so many milliseconds. */
const EXPLANATION_TIMEOUT = 1000;

const ignore = (): void => undefined;

/** Settles as the promise does, unless that takes too long or the signal aborts. Either way no timer is left. */
export function inTime<T>(
  promise: T | PromiseLike<T>,
  { timeout = DEFAULT_TIMEOUT }: Network,
  signal: AbortSignal,
): Promise<T> {
  let stopWaiting: () => void;
  return new Promise<T>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`The request timed out after ${timeout} ms.`)), timeout);
    const handleAbort = (): void => reject(signal.reason);
    stopWaiting = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', handleAbort);
    };
    signal.addEventListener('abort', handleAbort);
    Promise.resolve(promise).then(resolve, reject);
    signal.throwIfAborted();
  }).finally(() => stopWaiting());
}

/**
 * Gets a URL's text. Each way to fail has a message that names it; an HTTP error also carries its `status`.
 * A busy server that states a short wait is asked once more.
 */
export async function getText(url: URL, init: Init, network: Network): Promise<Fetched> {
  try {
    return await getOnce(url, init, network);
  } catch (error) {
    const { retryAfter = Infinity } = (error ?? {}) as { retryAfter?: number };
    if (retryAfter > LONGEST_PAUSE) throw error;
    await inTime(new Promise(ignore), { timeout: retryAfter * 1000 }, init.signal).catch(ignore);
    init.signal.throwIfAborted();
    return getOnce(url, init, network);
  }
}

async function getOnce(url: URL, init: Init, network: Network): Promise<Fetched> {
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
    if (response?.ok === false && response.status !== undefined) throw await httpError(response, url, init);
    checkResponse(response);
    const text = await readText(response, url, wait);
    return { text, status: response.status, headers: response.headers };
  } catch (error) {
    // A fetcher may ignore the signal, and answer when nobody is left to read the body.
    pending.then((response) => response.body?.cancel()).catch(ignore);
    throw error;
  }
}

async function httpError(response: Response, url: URL, { signal }: Init): Promise<Error> {
  const { status, statusText = '' } = response;
  const words = await explanationOf(response, url, signal).catch(ignore);
  const retryAfter = secondsToWait(response);
  const failure = `${url.pathname} answered HTTP ${status} ${statusText}`.trim();
  const wait = retryAfter ? ` (try again in ${retryAfter} s)` : '';
  return Object.assign(new Error(failure + wait + (words ? `: ${words}` : '')), { status, retryAfter });
}

/** The server's own words, if its body is JSON. Some servers label that as plain text. */
async function explanationOf(response: Response, url: URL, signal: AbortSignal): Promise<string | undefined> {
  if (!/json|text\/plain/i.test(response.headers.get('content-type') ?? '')) return undefined;
  const deadline = Date.now() + EXPLANATION_TIMEOUT;
  const wait: Wait = (step) => inTime(step, { timeout: deadline - Date.now() }, signal);
  return serverWords(JSON.parse(await readText(response, url, wait)));
}

/** It goes by shape, not by class: a Response may come from another frame, or from a wrapper of `fetch`. */
function checkResponse(response: Partial<Response> | undefined): void {
  const { ok, headers, body, bodyUsed } = response ?? {};
  const hasStream = body === null || typeof body?.getReader === 'function';
  if (!ok || !hasStream || typeof headers?.get !== 'function') {
    const got = response === null ? 'null' : typeof response;
    throw new Error(`fetcher must give a Response, as fetch does; got ${got}. For other data, use load.`);
  }
  if (bodyUsed || body?.locked) {
    throw new Error('fetcher gave a Response whose body was already read. Give its clone().');
  }
}

async function readText({ body, headers }: Response, url: URL, wait: Wait): Promise<string> {
  checkSize(Number(headers.get('content-length')), url);
  if (!body) return '';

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
  return decode(new Uint8Array(await new Blob(chunks).arrayBuffer()), headers.get('content-type'));
}

function checkSize(bytes: number, url: URL): void {
  if (bytes > MAX_MEGABYTES * MEGABYTE) {
    throw new Error(`${url.pathname} is over ${MAX_MEGABYTES} MB. Page it with "server".`);
  }
}
