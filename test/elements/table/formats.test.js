import { expect } from '@open-wc/testing';
import { column, messages } from '../../support/harness.js';
import { list, mount, navigate } from './support.js';

const FILTER = '<x-filter><input name="q"><input type="date" name="value"></x-filter>';

function open(format, values, lang = 'en') {
  const head = `<thead><tr><th data-field="id">Id<th data-field="value" data-format="${format}">Value</thead>`;
  const rows = values.map((value, at) => ({ id: 'abcdefghij'[at], value }));
  return mount('', list(`${FILTER}<table>${head}</table>`, `lang="${lang}"`), { rows });
}

const shown = () => column(1).map((text) => text.replace(/\s/g, ' '));
const written = (time, options, lang = 'en') =>
  new Intl.DateTimeFormat(lang, { dateStyle: 'medium', ...options }).format(time).replace(/\s/g, ' ');

describe('data-format', () => {
  for (const [format, lang, values, texts] of [
    ['currency:EUR', 'en', [1200.5, -3, 0, -0.001], ['€1,200.50', '-€3.00', '€0.00', '€0.00']],
    ['currency:eur', 'de', [1200.5, '19.9'], ['1.200,50 €', '19,90 €']],
    ['currency:JPY', 'en', [1200], ['¥1,200']],
    ['currency:EUR', 'en', ['1.200,50', '1.250', '3,5'], ['€1,200.50', '€1,250.00', '€3.50']],
    ['currency:EUR', 'en', [null, '', 'pending', '$5', true], ['', '', 'pending', '$5', 'true']],
    ['number:2', 'en', [1, '2.345', ' 7 ', '1e3', '12 kg'], ['1.00', '2.35', '7.00', '1,000.00', '12 kg']],
    ['number:2', 'de', ['1.250', '0.5'], ['1,25', '0,50']],
    ['number:0', 'en', [12345678901234567891n, 2.6], ['12,345,678,901,234,567,891', '3']],
    ['number:2', 'en', ['12345678901234567.89'], ['12,345,678,901,234,567.89']],
    ['number:1', 'en', ['2024-05-10', '1.2.3'], ['2024-05-10', '1.2.3']],
    ['percent', 'en', [0.25, 0.256, '1', '12%'], ['25%', '25.6%', '100%', '12%']],
    ['percent:1', 'fr', [0.25], ['25,0 %']],
    ['datetime', 'en', [null, 'soon', '2024-05-10'], ['', 'soon', 'May 10, 2024']],
    ['number', 'en', [1200.5, '1,5'], ['1,200.5', '1,5']],
  ]) {
    it(`${format} in ${lang} writes ${texts.join(' | ')}`, async () => {
      await open(format, values, lang);
      expect(shown()).to.eql(texts);
      expect(messages).to.eql([]);
    });
  }

  it("datetime shows an instant in the reader's zone, and a time with no zone as written", async () => {
    const time = Date.UTC(2024, 4, 10);
    const instants = [time, new Date(time), '2024-05-10T02:00+02:00', 'Fri, 10 May 2024 00:00:00 GMT'];
    await open('datetime', [...instants, '2024-05-10 00:00']);
    const local = written(time, { timeStyle: 'short' });
    const asWritten = written(time, { timeStyle: 'short', timeZone: 'UTC' });
    expect(shown()).to.eql([...instants.map(() => local), asWritten]);
  });

  it('datetime reads a column of Unix seconds', async () => {
    await open('datetime', [1715380200]);
    expect(shown()).to.eql([written(1715380200_000, { timeStyle: 'short' })]);
  });

  for (const lang of ['en', 'de', 'ja', 'ar-EG', 'fa', 'th', 'ko', 'vi', 'fi']) {
    it(`a date filter takes the day that datetime shows in ${lang}`, async () => {
      const [before, first, last, after] = [-1, 0, 1439, 1440].map((at) => new Date(2024, 4, 10, 0, at));
      const midnight = new Date(Date.UTC(2024, 4, 10));
      await open('datetime', [before, first.toJSON(), last, after.toJSON(), midnight], lang);
      await navigate({ filters: { value: ['2024-05-10'] } });
      expect(column()).to.eql(midnight.getDate() === 10 ? ['b', 'c', 'e'] : ['b', 'c']);
    });
  }

  for (const [format, lang, values, search] of [
    ['currency:EUR', 'en', [7, 1200.5], '€1,200.50'],
    ['currency:EUR', 'de', [7, 1200.5], '1.200,50 €'],
    ['currency:EUR', 'fr', [7, 1200.5], '1 200,50 €'],
    ['percent', 'en', [0.5, 0.256], '25.6%'],
    ['number:2', 'en', [1, 2.999], '3.00'],
    ['datetime', 'en', ['2024-05-10 09:00', '2024-05-10 15:30'], '3:30 PM'],
  ]) {
    it(`a search finds ${search}`, async () => {
      await open(format, values, lang);
      await navigate({ search });
      expect(column()).to.eql(['b']);
    });
  }

  for (const format of [
    'money',
    'currency',
    'currency:EURO',
    'currency:ERU',
    'number:x',
    'number:99',
    'date:2',
  ]) {
    it(`${format} gets one message with the choices, and the values still show`, async () => {
      const table = await open(format, [1200.5, 3]);
      expect(shown()).to.eql(['1200.5', '3']);
      expect(table.readColumn('value').format).to.equal(undefined);
      expect(messages).to.have.length(1);
      expect(messages[0]).to.include(`"${format}"`).and.include('currency:EUR').and.include('datetime');
    });
  }

  it('is given by readColumn', async () => {
    const { format } = (await open('currency:USD', [1])).readColumn('value');
    expect([0.3, '1234.5', 5n, undefined].map(format)).to.eql(['$0.30', '$1,234.50', '$5.00', '']);
  });
});
