import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { english, languages } from './support.js';

const places = (text) => [...text.matchAll(/{(\w+)}/g)].map((match) => match[1]).sort();
const COUNTS = [...Array(1001).keys(), 1e6];

test('there are at least 14 languages', () => assert.ok(languages.length >= 14));

for (const lang of languages) {
  const { default: labels } = await import(`x-pager/locales/${lang}`);
  const rules = new Intl.PluralRules(lang);

  test(`${lang} has every label, with the places that English has`, () => {
    assert.deepEqual(Object.keys(labels).sort(), Object.keys(english).sort());
    for (const [name, label] of Object.entries(labels)) {
      const forms = typeof label === 'string' ? { other: label } : label;
      for (const [form, text] of Object.entries(forms)) {
        // A form that stands for one number alone may spell it out, as in Arabic and Hebrew.
        const isOneNumber = form !== 'other' && COUNTS.filter((n) => rules.select(n) === form).length === 1;
        assert.ok(text.trim(), `${name} is blank`);
        if (isOneNumber && !text.includes('{')) continue;
        assert.deepEqual(places(text), places(english[name].other ?? english[name]), `${name}.${form}`);
      }
    }
  });

  // One text serves where the noun does not change with the number.
  if (typeof labels.results === 'object') {
    test(`${lang} has each plural form of its language`, () => {
      const forms = Object.keys(labels.results);
      assert.deepEqual(forms.sort(), rules.resolvedOptions().pluralCategories.sort());
    });
  }

  test(`${lang} says that it is model-written`, () => {
    const source = readFileSync(new URL(`../../src/locales/${lang}.ts`, import.meta.url), 'utf8');
    assert.match(source, /Model-written/);
  });
}
