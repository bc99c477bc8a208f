import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseJson } from '../../dist/sources/shared/json/json.js';

const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, name: `Town ${id}` }));
const lines = rows.map((row) => JSON.stringify(row));
const MILLIONS = 5_000_000;

/** A name, the text, its message, and the most parses of it that may fail. */
const broken = [
  ['indented JSON that is cut off', JSON.stringify(rows, null, 2).slice(0, -20), /not valid JSON/, 2],
  ['JSON on one line that is cut off', JSON.stringify(rows).slice(0, -20) + '\n', /not valid JSON/, 1],
  ['one row a line with commas, cut off', `[\n${lines.join(',\n')}`, /not valid JSON/, 2],
  ['JSON Lines with an early broken line', lines.with(1, '{"id":').join('\n'), /line 2 /, 2],
  ['JSON Lines with a late broken line', lines.with(-1, '{"id":').join('\r\n'), /line 20000 /, 2],
  ['a row above many lines of junk', lines[0] + '\njunk'.repeat(50_000), /line 2 /, 2],
  ['a huge run of digits', `[${'7'.repeat(MILLIONS)}`, /not valid JSON/, 1],
  ['an unclosed string of escapes', `[1234567890123456789,"${'\\"'.repeat(MILLIONS)}`, /not valid JSON/, 1],
];
for (const [name, text, message, mostFailures] of broken) {
  test(`refuses ${name}, and reads it at most twice`, (t) => {
    const parse = t.mock.method(JSON, 'parse');
    assert.throws(() => parseJson(text), message);
    const { calls } = parse.mock;
    assert.ok(calls.filter((call) => call.error).length <= mostFailures);
    assert.ok(calls.reduce((sum, call) => sum + call.arguments[0].length, 0) <= 2 * text.length);
  });
}

test('reads no line after the first broken one', (t) => {
  const parse = t.mock.method(JSON, 'parse');
  assert.throws(() => parseJson(lines.with(1, '{').join('\n')), /line 2 /);
  assert.equal(parse.mock.callCount(), 3);
});

test('keeps the digits of a long integer, and changes nothing around it', () => {
  const value = fc.oneof(
    fc.string(),
    fc.integer(),
    fc.constantFrom('\\', '":9100000000000000003', 1.5e300, 1e-7),
  );
  fc.assert(
    fc.property(value, value, (before, after) => {
      const text = `[${JSON.stringify(before)},-9100000000000000003,${JSON.stringify(after)}]`;
      assert.deepEqual(parseJson(text), [before, '-9100000000000000003', after]);
    }),
    { seed: 1 },
  );
});
