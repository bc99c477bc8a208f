import assert from 'node:assert/strict';
import { test } from 'node:test';
import { paginate } from 'x-pager/core';

const bySearch = (typed, name) => paginate([{ name }], { search: typed }).total === 1;
const byFilter = (typed, name, contains) =>
  paginate([{ name }], { filters: { name: [typed] } }, { contains }).total === 1;

for (const [what, ...forms] of [
  ['yeh', 'عل\u064a', 'عل\u06cc', 'عل\u0649'],
  ['kaf', '\u0643تاب', '\u06a9تاب'],
  ['alef', 'أحمد', 'احمد', 'إحمد', 'ٱحمد'],
  ['tatweel and vowels', 'محمد', 'محـــمد', 'مُحَمَّد'],
  ['ta marbuta and heh', 'فاطم\u0629', 'فاطم\u0647', 'فاطم\u06c1', 'فاطم\u06c0'],
  ['the half space', 'می\u200cروم', 'میروم'],
  ['comma and cedilla', 'Timișoara', 'Timişoara', 'Timisoara'],
  ['yo', 'Королёв', 'Королев'],
  ['ghe', 'Ґанок', 'ганок'],
  ['palochka', 'кӀант', 'кIант', 'кӏант'],
  ['dotted and dotless i', 'DİYARBAKIR', 'Diyarbakır', 'diyarbakir'],
  ['final sigma', 'ΟΔΟΣ', 'οδός', 'οδοσ'],
  ['full width', 'ＡＢＣ１２', 'abc12'],
  ['kana', 'ガイド', 'ｶﾞｲﾄﾞ', 'がいど'],
  ['small ke', '霞ヶ関', '霞ケ関'],
  ['the wave dash', '1〜3', '1～3'],
  ['Hebrew finals', 'שלום', 'שלומ', 'שָׁלוֹם'],
  ['geresh', 'ג׳ון', "ג'ון"],
  ['gershayim', 'צה״ל', 'צה"ל'],
  ['maqaf', 'תל־אביב', 'תל-אביב'],
  ['nukta', '\u095bरा', 'ज\u093cरा', 'जरा'],
  ['chandrabindu', 'गाँव', 'गांव'],
  ['chillu', 'അവൻ', 'അവന്\u200d'],
  ['khanda ta', 'হঠাৎ', 'হঠাত্\u200d'],
  ['sara ae', 'แม่', 'เเม่'],
  ['jamo', '서울', '서울'.normalize('NFD')],
  ['apostrophes', "O'Brien", 'O’Brien', 'O´Brien', 'O`Brien', 'OʼBrien'],
  ['okina', 'Hawaiʻi', "Hawai'i", 'Hawai‘i'],
  ['dashes', 'Baden-Baden', 'Baden–Baden', 'Baden\u2011Baden', 'Baden—Baden'],
  ['emoji style', '❤\ufe0f', '❤'],
]) {
  test(`each form of ${what} finds the others`, () => {
    for (const typed of forms) {
      for (const name of forms) {
        assert.ok(bySearch(typed, name), `${typed} finds ${name}`);
        assert.ok(byFilter(typed, name, ['name']), `${name} contains ${typed}`);
      }
    }
  });
}

for (const [typed, name] of [
  ['ガス', 'カス'],
  ['びょういん', 'びよういん'],
  ['कुल', 'कल'],
  ['گل', 'کل'],
  ['산', '사나'],
  ['cop', 'сор'],
  ["we'll", 'well'],
]) {
  test(`${typed} does not find ${name}, which is another word`, () => assert.ok(!bySearch(typed, name)));
}

test('a choice keeps its accents, however they are encoded', () =>
  assert.deepEqual([byFilter('Rosé', 'Rose\u0301'), byFilter('Rosé', 'Rose')], [true, false]));
