/** How a table makes requests. Both are read at the time of each one. */
export interface Network {
  /** Replaces `fetch`, to add tokens or headers. */
  fetcher?: (url: string, init: RequestInit) => Promise<Response>;
  /** Milliseconds that a server may stay silent before the request fails. @default 30000 */
  timeout?: number;
}

const MOST_BYTES = 256 * 2 ** 20;

/** Fails if a promise takes too long. */
export function inTime<T>(promise: T | Promise<T>, { timeout }: Network): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`The request timed out after ${timeout} ms.`)), timeout);
    void Promise.resolve(promise)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/** By the byte-order mark, the zero bytes of UTF-16, or the header. Text that is not UTF-8 is taken for Windows text. */
function decode(bytes: Uint8Array, contentType: string | null): string {
  const [first, second] = bytes;
  const utf16 = first === 0xff || second === 0 ? 'utf-16le' : (first === 0xfe || first === 0) && 'utf-16be';
  const text = new TextDecoder(utf16 || undefined).decode(bytes);
  // One bad byte among good accents is still UTF-8.
  if (!text.includes('\ufffd') || utf16) return text;
  const declared =
    /charset="?(?!utf)([\w-]+)/i.exec(contentType!)?.[1] ??
    (document.characterSet === 'UTF-8' ? undefined : document.characterSet);
  return declared || !/[^\0-\x7f\ufffd]/.test(text)
    ? new TextDecoder(declared ?? 'latin1').decode(bytes)
    : text;
}

/** Gets a URL's text. Each way to fail has a message that names it; an HTTP error also carries its `status`. */
export async function getText(
  url: URL,
  init: RequestInit,
  network: Network,
): Promise<[text: string, headers: Headers]> {
  const fetcher = network.fetcher ?? fetch;
  const guarded = <T>(step: Promise<T>): Promise<T> =>
    inTime(step, network).catch((cause: unknown) => {
      throw cause instanceof TypeError
        ? new Error(`Network error for ${url.pathname}: ${cause.message}`, { cause })
        : cause;
    });
  const checkSize = (size: number): void => {
    if (size > MOST_BYTES) throw new Error(`${url.pathname} is over 256 MB. Page it with "server".`);
  };

  const { ok, status, statusText, headers, body } = await guarded(fetcher(url.href, init));
  if (!ok)
    throw Object.assign(new Error(`${url.pathname} answered HTTP ${status} ${statusText}`), { status });
  const reader = body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    checkSize(Number(headers.get('content-length')));
    for (let chunk; reader && (chunk = (await guarded(reader.read())).value);) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
  } finally {
    reader?.cancel().catch(() => undefined);
  }
  return [decode(new Uint8Array(await new Blob(chunks).arrayBuffer()), headers.get('content-type')), headers];
}
