// The rows that every server is given, and the plain filter and sort that say what it must answer.

/** Text that some query language gives a meaning, each with a look-alike that only that meaning would find. */
export const AWKWARD = {
  'an apostrophe': ["o'clock", 'clock'],
  'double quotes': ['say "when" now', 'say never'],
  'a comma': ['salt,pepper', 'salt'],
  brackets: ['f(x)[y]{z', 'fx'],
  'a backslash': ['back\\dash\\', 'back7ash'],
  'a percent sign': ['half%41off', 'halfAoff 41off'],
  'an underscore': ['snake_case', 'snakeycase'],
  'an asterisk': ['wild*card', 'wildycard'],
  'the signs of a regular expression': ['^dot.com|net?$', 'dotxcom'],
  'an ampersand': ['Tom&Jerry=1#2', 'Tom'],
  'a plus sign': ['plus+minus', 'plus'],
  accents: ['Malmö café', 'Malta cave'],
};

export const NOTES = [...Object.values(AWKWARD).flat(), 'tall', 'bent'];
const COUNT = 47;
const DAY = 86_400_000;

/** Names, heights and dates are all distinct, and each gives another order. A name's number settles its place in any collation. */
export const ROWS = Array.from({ length: COUNT }, (_, at) => {
  const note = NOTES[at] ?? ['tall', 'bent'][at % 2];
  return {
    id: at + 1,
    name: `Tree ${String((at * 29) % COUNT).padStart(2, '0')} ${note}`,
    kind: ['red oak', 'elm', 'birch'][at % 3],
    note,
    height: ((at * 17) % COUNT) * 5,
    planted: new Date(Date.UTC(2020, 0, 1) + ((at * 11) % COUNT) * 9 * DAY).toISOString().slice(0, 10),
  };
});

const has = (text, part) => text.toLowerCase().includes(part.toLowerCase());

/** What each control of the form keeps. */
const KEEPS = {
  q: (row, text) => text.split(' ').every((word) => has(`${row.name} ${row.kind}`, word)),
  name: (row, text) => has(row.name, text),
  kind: (row, kind) => row.kind === kind,
  note: (row, notes) => notes.includes(row.note),
  height_min: (row, least) => row.height >= least,
  height_max: (row, most) => row.height <= most,
  planted_min: (row, first) => row.planted >= first,
  planted_max: (row, last) => row.planted <= last,
};

/** The rows for a filled-in form, such as `{ kind: 'elm', height_min: 50 }`. */
export const matching = (form) =>
  ROWS.filter((row) => Object.entries(form).every(([control, value]) => KEEPS[control](row, value)));

const compare = (a, b) => Number(a > b) - Number(a < b);

export const sorted = (rows, ...fields) =>
  rows.toSorted((a, b) => fields.reduce((order, field) => order || compare(a[field], b[field]), 0));

/** Several values that a plain comma list cannot hold. */
export const isListWithComma = (values) => values.length > 1 && values.some((value) => value.includes(','));
