// A site with the files and endpoints that the examples name.
import { serve } from '../support/browser.js';

export const cities = Array.from({ length: 25 }, (_, index) => ({
  id: index + 1,
  name: `City ${index + 1}`,
  population: (index + 1) * 1000,
}));

const slice = (start, size, isReversed) =>
  (isReversed ? cities.toReversed() : cities).slice(start, start + size);

const endpoints = {
  '/cities.json': () => cities,
  '/api/cities'(query) {
    const size = Number(query.get('page_size'));
    const results = slice((query.get('page') - 1) * size, size, query.get('ordering') === '-name');
    return { results, count: cities.length };
  },
  '/api/orders': () => ({
    rows: [{ id: 1, customer: 'Ann', status: 'open', amount: 12.5 }],
    total: 1,
    meta: { sum: 12.5 },
    facets: { status: { open: 1 } },
  }),
  '/api/search'(query, body) {
    const { skip, take } = JSON.parse(body);
    return { items: slice(skip, take), count: cities.length };
  },
};

/** Returns `publish(html)`, which gives the URL of a page with that body, and the requests to endpoints. */
export async function startSite() {
  const bodies = new Map();
  const requests = [];
  const origin = await serve(async ({ pathname, search, searchParams }, response, request) => {
    if (bodies.has(pathname)) return bodies.get(pathname);
    if (endpoints[pathname]) {
      requests.push({ url: pathname + search, headers: request.headers });
      const reply = endpoints[pathname](searchParams, (await request.toArray()).join(''));
      response.setHeader('content-type', 'application/json').end(JSON.stringify(reply));
    } else if (pathname.endsWith('.svg')) {
      response.setHeader('content-type', 'image/svg+xml').end('<svg xmlns="http://www.w3.org/2000/svg"/>');
    } else if (/\.(js|css)$/.test(pathname)) {
      response.writeHead(302, { location: `/dist${pathname}` }).end();
    } else {
      response.writeHead(404).end();
    }
  });

  function publish(body) {
    const path = `/example-${bodies.size}`;
    bodies.set(path, `<!doctype html><html lang="en"><meta charset="utf-8"><title>Example</title>${body}`);
    return origin + path;
  }
  return { publish, requests };
}
