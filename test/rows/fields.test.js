import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { paginate } from 'x-pager/core';
import { getter, textOf } from '../../dist/rows/fields.js';
import { indexRows } from '../../dist/rows/row-index.js';

const by = (field, direction = 'asc') => [{ field, direction }];

class Person {
  #name;
  constructor(name) {
    this.#name = name;
    this.tags = [name];
    this.roles = new Set(name);
    this.onClick = () => name;
  }
  get name() {
    return this.#name;
  }
  get size() {
    return this.#name.length;
  }
  greet() {}
}
const people = ['Cleo', 'Al', 'Bartholomew'].map((name) => new Person(name));

describe('a name that is not data', () => {
  for (const field of [
    'constructor',
    'constructor.caller',
    'constructor.name',
    '__proto__',
    '__proto__.name',
    'toString.arguments',
    'greet',
    'greet.caller',
    'onClick.name',
    'name.constructor',
    'name.0',
    'tags.map',
    'tags.__proto__.length',
  ]) {
    test(`${field} is ignored in a sort, a filter and a range`, () => {
      assert.equal(indexRows(people, {}).has(field), false);
      const state = { sort: by(field, 'desc'), filters: { [field]: ['x'], [`${field}_min`]: ['5'] } };
      assert.deepEqual(
        paginate(people, state).rows.map((person) => person.name),
        ['Cleo', 'Al', 'Bartholomew'],
      );
    });
  }

  test('a path cannot go round a circle for as long as it likes', () => {
    const row = { id: 1 };
    row.self = row;
    assert.equal(getter('self.self.id')(row), 1);
    assert.equal(getter(`${'self.'.repeat(1000)}id`)(row), undefined);
  });
});

for (const [what, field, row, expected] of [
  ["a getter of the user's class", 'name', people[0], 'Cleo'],
  ['such a getter with the name of a built-in one', 'size', people[0], 4],
  ["a getter of the platform's", 'link.hostname', { link: new URL('https://a.example/') }, 'a.example'],
  ['an item of a list', 'tags.0', people[0], 'Cleo'],
  ['the length of a text', 'name.length', { name: 'Ann' }, 3],
  ['the size of a Set', 'roles.size', { roles: new Set(['admin']) }, 1],
  ['the length of a list', 'tags.length', people[0], 1],
  ['a function that the row holds', 'onClick', people[0], people[0].onClick],
  ['an own key called constructor', 'car.constructor', { car: { constructor: 'Lotus' } }, 'Lotus'],
  ['an object with no prototype', 'a', Object.assign(Object.create(null), { a: 1 }), 1],
  ["a Map's entry", 'city', new Map([['city', 'Oslo']]), 'Oslo'],
  ["a nested Map's entry", 'a.b', { a: new Map([['b', 2]]) }, 2],
  ["a Map's entry called size", 'size', new Map([['size', 'XL']]), 'XL'],
  ["a Map's entry called keys", 'keys', new Map([['keys', 88]]), 88],
  ["a Map's entry under a number", '2024', new Map([[2024, 'leap']]), 'leap'],
]) {
  test(`a field reads ${what}`, () => assert.equal(getter(field)(row), expected));
}

class Written {
  constructor(text) {
    this.parts = [...text].reverse();
  }
  toString() {
    return this.parts.toReversed().join('');
  }
  valueOf() {
    throw new TypeError('As a Temporal date does');
  }
}
const circle = { name: 'a', list: ['b'] };
circle.list.push(circle, circle.list);

for (const [what, value, expected] of [
  ['a URL', new URL('https://a.example/b'), 'https://a.example/b'],
  ['an object with its own toString', new Written('2024-03-01'), '2024-03-01'],
  ['a Map', new Map(Object.entries({ a: 1, b: 'two' })), '1, two'],
  ['a Set', new Set(['a', new Written('b')]), 'a, b'],
  ['an object with no prototype', Object.assign(Object.create(null), { a: 1 }), '1'],
  ['an object from another frame', runInNewContext('({ a: 1 })'), '1'],
  ['an object whose toString throws', { a: 1, toString: () => assert.fail() }, '1'],
  ['an object whose toString is data', { toString: 'x' }, 'x'],
  ['a Symbol', [Symbol('s')], 'Symbol(s)'],
  ['a cycle', circle, 'a, b'],
  ['an invalid Date', new Date(NaN), ''],
  ['a typed array', new Uint8Array([1, 2]), '1, 2'],
]) {
  test(`${what} has a text, and can be sorted, searched and filtered`, () => {
    assert.equal(textOf(value), expected);
    const rows = [{ value: 'zzz' }, { value }];
    assert.equal(paginate(rows, { sort: by('value') }).rows.length, 2);
    assert.ok(paginate(rows, { search: expected }).rows.includes(rows[1]));
    assert.deepEqual(paginate(rows, { filters: { value: ['zzz'] } }).rows, [rows[0]]);
  });
}

for (const ascending of [
  ['-3', '0.25', '9.5', '10'],
  ['2023-12-31', '2024-02-01', '2024-10-01'],
  ['Tue, 14 Nov 2023 22:13:20 GMT', 'Fri, 01 Mar 2024 09:00:00 GMT'],
]) {
  test(`objects that write themselves like ${ascending[0]} sort by that value`, () => {
    const rows = ascending.toReversed().map((text) => ({ value: new Written(text) }));
    const sorted = paginate(rows, { sort: by('value') }).rows;
    assert.deepEqual(
      sorted.map((row) => String(row.value)),
      ascending,
    );
  });
}

test("a row's own toString does not hide its fields from a search", () =>
  assert.equal(paginate([{ city: 'Oslo', toString: () => 'Ada' }], { search: 'oslo ada' }).total, 1));

test('a filter chooses by any item of a Set', () => {
  const rows = [{ tags: new Set(['new', 'sale']) }, { tags: new Set(['old']) }];
  assert.deepEqual(paginate(rows, { filters: { tags: ['sale'] } }).rows, [rows[0]]);
});
