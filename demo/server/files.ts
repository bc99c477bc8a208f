// Serves the demo's own files, and nothing else of the checkout.
import { readFile, realpath } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = await realpath(fileURLToPath(new URL('../../', import.meta.url)));

const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.gif': 'image/gif',
  '.html': 'text/html; charset=utf-8',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ts': 'text/plain; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** Plain names only: none starts with a dot or holds an escape, so no path can lead out of its folder. */
const PUBLIC = /^\/(index\.html|(demo|dist)(\/(?!node_modules\/)\w[\w.-]*)+)$/;

/** These two folders are built into demo/data/. */
const BUILT = /^\/(?:demo\/(vendor)|(manual))\//;

/** The file at a URL's path, if it is public. */
export async function serveFile(pathname: string): Promise<Response | undefined> {
  // The manual's links are relative, so they need the slash.
  if (pathname === '/manual') return new Response(null, { status: 308, headers: { location: '/manual/' } });
  const path = pathname.replace(/\/$/, '/index.html').replace(BUILT, '/demo/data/$1$2/');
  const type = TYPES[extname(path)];
  if (!PUBLIC.test(path) || !type) return undefined;
  const file = join(root, path);
  try {
    // A symbolic link could point anywhere.
    if ((await realpath(file)) !== file) return undefined;
    return new Response(await readFile(file), { headers: { 'content-type': type } });
  } catch {
    return undefined;
  }
}
