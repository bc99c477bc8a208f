// The server finds and sorts names as a table in the browser does.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { site } from './site.js';

const get = async (path, params) => (await fetch(`${site}${path}?${new URLSearchParams(params)}`)).json();
const { compare } = new Intl.Collator('en', { numeric: true });

for (const [q, name] of [
  ['wroclaw', 'Wrocław'],
  ['tromso', 'Tromsø'],
  ['giessen', 'Gießen'],
  ['diyarbakir', 'Diyarbakır'],
  ["xi'an", 'Xi’an'],
]) {
  test(`the server finds ${name} for ${q}`, async () => {
    assert.equal((await get('api/cities', { q })).rows[0].name, name);
  });
}

for (const [field, params] of [
  ['name', { country: 'Sweden' }],
  ['country', { q: 'islands' }],
]) {
  test(`the server sorts each ${field} alphabetically, by page number and by cursor`, async () => {
    const { rows } = await get('api/cities', { ...params, sort: field, size: 1000 });
    const texts = rows.map((row) => row[field]);
    assert.ok(texts.some((text) => text.startsWith('Å')));
    assert.deepEqual(texts, texts.toSorted(compare));

    const walked = [];
    for (let cursor = ''; cursor !== undefined;) {
      const reply = await get('api/cities/cursor', { ...params, sort: field, size: 50, cursor });
      walked.push(...reply.rows);
      cursor = reply.nextCursor;
    }
    assert.deepEqual(walked, rows);
  });
}
