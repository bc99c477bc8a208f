// Generated tables, as arrays of rows of texts, for the guesses about totals.
import fc from 'fast-check';

const PLAIN_NAMES = ['Doom', 'Portal', 'Sugar', 'Butter', 'Legal', 'Oslo', 'Bergen', 'Fig'];
// prettier-ignore
const NAMES_WITH_A_WORD = [
  'All-purpose flour', 'All purpose flour', 'All Saints', 'All About Eve', 'Winner takes all', 'Total War',
  'Total Recall', 'Total 90', 'TotalEnergies', 'Sum 41', 'Dim Sum', 'Mean Girls', 'Mean', 'Average', 'Media',
  'Social media', 'Somme', 'Ensemble', 'Summa Theologica', 'Alle', 'Media Markt', 'Totally Spies', '総計画',
];
const LANGUAGES = ['en', 'en-GB', 'de', 'es', 'fr', 'it', 'pl', 'pt-BR', 'sv', 'ar', 'ja'];

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const columnOf = (value) => fc.array(value, { minLength: 2, maxLength: PLAIN_NAMES.length });
const small = fc.integer({ min: 0, max: 9 });

/** Small or constant numbers. The first or the last row has a misleading name, and often their very sum or mean. */
export const ordinarySheet = fc
  .record({
    values: fc.oneof(
      columnOf(small),
      fc.tuple(columnOf(small), fc.nat(5000)).map(([all, n]) => all.map(() => n)),
    ),
    name: fc.constantFrom(...NAMES_WITH_A_WORD),
    own: fc.constantFrom(
      sum,
      (values) => Math.round(sum(values) / values.length),
      (values) => values[0],
    ),
    beside: fc.constantFrom([], ['2024'], ['0'], ['1'], ['kg']),
    lang: fc.constantFrom(...LANGUAGES),
    isFirst: fc.boolean(),
  })
  .map(({ values, name, own, beside, lang, isFirst }) => {
    const rows = values.map((value, at) => [PLAIN_NAMES[at], String(value), ...beside]);
    rows.splice(isFirst ? 0 : rows.length, 0, [name, String(own(values)), ...beside]);
    return { rows, lang };
  });

// prettier-ignore
const TOTAL_NAMES = [
  ['en', 'Total'], ['en', 'TOTAL:'], ['en', 'Grand Total'], ['en', 'Total sales'], ['en', 'Total Revenue'],
  ['en', 'Total (EUR)'], ['en', 'All regions'], ['en', 'الإجمالي'], ['en', '合計'], ['en', 'Итого'], ['en', 'Gesamt'],
  ['de', 'Summe'], ['de-CH', 'Total'], ['fr', 'Total général'], ['pl', 'Razem'], ['ar-EG', 'المجموع'],
];

/** Amounts in a language's own notation, with their total first or last. `at` is its index. */
export const sheetWithTotal = fc
  .record({
    // The two that differ by one keep the amounts from being all alike, or all round.
    values: columnOf(fc.integer({ min: 100, max: 900_000 })).map((all) => [all[1] + 1, ...all.slice(1)]),
    named: fc.constantFrom(...TOTAL_NAMES),
    decimals: fc.constantFrom(0, 2),
    isFirst: fc.boolean(),
  })
  .map(({ values, named: [lang, name], decimals, isFirst }) => {
    const write = (value) =>
      (value / 10 ** decimals).toLocaleString(lang, { minimumFractionDigits: decimals });
    const rows = values.map((value, at) => [PLAIN_NAMES[at], write(value)]);
    const at = isFirst ? 0 : rows.length;
    rows.splice(at, 0, [name, write(sum(values))]);
    return { rows, lang, at, total: sum(values) / 10 ** decimals };
  });
