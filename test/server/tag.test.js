import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tag } from 'x-pager/server';

const HOSTILE = `<b a="1" b='2'>&`;
const ESCAPED = '&lt;b a=&quot;1&quot; b=&#39;2&#39;&gt;&amp;';

for (const [behaviour, built, expected] of [
  ['calls chain', tag('a').attr('href', '/2').addClass('n').text('Old'), '<a href="/2" class="n">Old</a>'],
  ['text is escaped', tag('p').text(HOSTILE), `<p>${ESCAPED}</p>`],
  ['an attribute is escaped', tag('p').attr('title', HOSTILE), `<p title="${ESCAPED}"></p>`],
  ['a class is escaped', tag('p').addClass('"><i>'), '<p class="&quot;&gt;&lt;i&gt;"></p>'],
  ['append escapes all but tags', tag('p').append(HOSTILE, tag('br')), `<p>${ESCAPED}<br></p>`],
  ['an object cannot pose as a tag', tag('p').append({ toString: () => HOSTILE }), `<p>${ESCAPED}</p>`],
  ['append spreads arrays and skips blanks', tag('p').append([0, [1]], null, false, undefined), '<p>01</p>'],
  ['html is written as it is', tag('p').html('<b>x</b>'), '<p><b>x</b></p>'],
  ['true writes a name alone', tag('input').attr('disabled', true), '<input disabled>'],
  ['zero and empty text are values', tag('p').attr('a', 0).attr('b', ''), '<p a="0" b=""></p>'],
  ['false and null remove', tag('p').attr('a', 1).attr('a', false).attr('b', null), '<p></p>'],
  ['classes merge', tag('p').attr('class', 'a').addClass('b a', false, '', 'c'), '<p class="a b c"></p>'],
  ['no class writes no attribute', tag('p').addClass(undefined), '<p></p>'],
]) {
  test(behaviour, () => assert.equal(String(built), expected));
}

for (const name of ['', 'a b', 'a>', 'a onclick=x', 'a\n']) {
  test(`${JSON.stringify(name)} is refused as a name`, () => {
    assert.throws(() => tag(name), /a tag name must match/);
    assert.throws(() => tag('a').attr(name, 1), /an attribute name must match/);
  });
}
