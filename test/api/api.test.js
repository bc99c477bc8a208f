// The public names, against snapshot.json. After a change that is meant: UPDATE=1 node --test test/api/api.test.js
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { format, resolveConfig } from 'prettier';
import { tsImport } from 'tsx/esm/api';
import { launch, open, root, serve } from '../support/browser.js';

const { readApi } = await tsImport('../../scripts/reference/api.ts', import.meta.url);
const api = readApi();
const browser = await launch();
const origin = await serve((url) => `<!doctype html><script src="/dist${url.pathname}"></script>`);
const page = await open(browser);
const namesOf = (items) => items.map((item) => item.name);

const names = {
  'package exports': Object.keys(JSON.parse(readFileSync(new URL('package.json', root), 'utf8')).exports),
  elements: api.elements.map((element) => element.tag),
  labels: Object.keys(api.labels),
  dialects: api.dialectNames,
};

for (const [entry, exports] of Object.entries(api.entries)) {
  names[`${entry} values`] = Object.keys(await import(entry));
  names[`${entry} types`] = namesOf(exports.filter((it) => it.isType));
  for (const { name, isType, members } of exports) if (isType) names[`${name} members`] = namesOf(members);
}

// The full bundle comes last, and stays in the page.
for (const bundle of ['x-pager.links.min.js', 'x-pager.min.js']) {
  await page.goto(`${origin}/${bundle}`);
  names[`${bundle} globals`] = await page.evaluate(() => Object.keys(window.XPager));
}

for (const { tag, members, events, slots, parts, cssProperties } of api.elements) {
  Object.assign(names, {
    [`<${tag}> attributes`]: members.flatMap((member) => member.attribute ?? []),
    [`<${tag}> properties`]: namesOf(members.filter((member) => !member.signature)),
    [`<${tag}> methods`]: namesOf(members.filter((member) => member.signature)),
    [`<${tag}> events`]: namesOf(events),
    [`<${tag}> slots`]: namesOf(slots),
    [`<${tag}> parts`]: namesOf(parts),
    [`<${tag}> CSS properties`]: namesOf(cssProperties),
  });
}

const file = new URL('snapshot.json', import.meta.url);
if (process.env.UPDATE) {
  const groups = Object.keys(names)
    .filter((group) => names[group].length)
    .sort();
  const json = JSON.stringify(Object.fromEntries(groups.map((group) => [group, names[group].toSorted()])));
  writeFileSync(file, await format(json, { ...(await resolveConfig(file)), parser: 'json' }));
}
const snapshot = JSON.parse(readFileSync(file, 'utf8'));

const onlyIn = (one, other) =>
  Object.entries(one).flatMap(([group, list]) =>
    list.filter((name) => !other[group]?.includes(name)).map((name) => `${group}: ${name}`),
  );

test('no public name has gone', () => assert.deepEqual(onlyIn(snapshot, names), []));

test('no public name is missing from the snapshot', () => assert.deepEqual(onlyIn(names, snapshot), []));

// The names above come from types and comments, so these hold them against the code that ships.
for (const { tag, members } of api.elements) {
  test(`the minified <${tag}> has each documented member and attribute, and no other attribute`, async () => {
    const { observed, absent } = await page.evaluate(
      (tag, names) => ({
        observed: customElements.get(tag).observedAttributes,
        absent: names.filter((name) => !(name in document.createElement(tag))),
      }),
      tag,
      namesOf(members),
    );
    const propertyOnly = namesOf(members.filter((member) => !member.attribute));
    assert.deepEqual(absent, []);
    assert.deepEqual(
      observed.filter((name) => !propertyOnly.includes(name)).sort(),
      names[`<${tag}> attributes`].toSorted(),
    );
  });
}

test('the styles read each documented CSS property, and no other', () => {
  const used = readFileSync(new URL('dist/x-pager.min.js', root), 'utf8').match(/--x-pager-[a-z-]+/g);
  assert.deepEqual(new Set(used), new Set(api.elements.flatMap((element) => namesOf(element.cssProperties))));
});
