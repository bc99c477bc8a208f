/** A phrase in quotes, or what lies between spaces. A phrase that is not closed yet runs to the end. */
const PHRASE_OR_RUN = /"([^"]*)"?|(?:[^\s"]|(?<=\p{Nd})[\u00a0\u2007\u2009\u202f](?=\p{Nd}{3}(?!\p{Nd})))+/gu;
/** Digits with the marks between them, or else a comma or a colon. */
const DIGITS_OR_SEPARATOR = /\p{Nd}+(?:[.,'’]\p{Nd}+)*(?::(?=\p{Nd}))?|[,:]/gu;

/** The numbers that hold a comma, with 0 for each digit. */
const NUMBER_SHAPES = [
  // `1,250,300.75`, the Indian `12,50,300`, and `1,250,3` while it is typed.
  /^0{1,3}(,0{2,3})*,0{1,3}(\.0+)?$/,
  // `1.250,75` and `1250,75`.
  /^0+([.'’]000)*,0{1,3}$/,
  // `3,14159`.
  /^0{1,3},0+$/,
];
/** `May 5,2024`, with its space left out. */
const ENDS_WITH_YEAR = /,(19|20)\d\d$/;

/** Whether digits with commas are one number. `1,2,3` and `2023,2024` are lists. */
function isOneNumber(digits: string): boolean {
  const shape = digits.replace(/\p{Nd}/gu, '0').replace(/:$/, '');
  return NUMBER_SHAPES.some((pattern) => pattern.test(shape)) && !ENDS_WITH_YEAR.test(digits);
}

/** `a,b:c` gives three words. `4,50` and `20:45` give one each. */
function splitRun(run: string): string[] {
  // A run holds no line break, so one can stand for each cut.
  const cut = (found: string): string => (isOneNumber(found) ? found : found.replace(/,|^:/g, '\n'));
  return run.replace(DIGITS_OR_SEPARATOR, cut).split('\n');
}

/** Splits a search on spaces, commas and colons. It keeps quoted phrases, numbers and times whole. */
export function searchWords(search: string): string[] {
  // Phones type curly quotes.
  const straight = search.replace(/[“”„]/g, '"');
  return [...straight.matchAll(PHRASE_OR_RUN)]
    .flatMap(([run, phrase]) => phrase ?? splitRun(run))
    .map((word) => word.trim().replace(/\s+/g, ' '))
    .filter(Boolean);
}
