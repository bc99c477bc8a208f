/** A value that starts with 16 digits. Every shorter integer fits in a number. */
const LONG_VALUE = /[:,[]\s*-?\d{16}/;

/** Puts in quotes each integer that a number would round: `[9100000000000000003]` gives `["9100000000000000003"]`. */
export function quoteLongIntegers(json: string): string {
  if (!LONG_VALUE.test(json)) return json;

  const quoteOrNumber = /"|-?\d[-+.\deE]*/g;
  const pieces: string[] = [];
  let copiedTo = 0;
  for (let match = quoteOrNumber.exec(json); match; match = quoteOrNumber.exec(json)) {
    const [token] = match;
    if (token === '"') {
      quoteOrNumber.lastIndex = endOfString(json, match.index);
    } else if (isUnsafeInteger(token)) {
      pieces.push(json.slice(copiedTo, match.index), `"${token}"`);
      copiedTo = quoteOrNumber.lastIndex;
    }
  }
  pieces.push(json.slice(copiedTo));
  return pieces.join('');
}

const isUnsafeInteger = (token: string): boolean =>
  !/[.eE]|\d[-+]/.test(token) && !Number.isSafeInteger(Number(token));

/** The index after a string's closing quote, or the end of the text. A pattern would overflow on a long string. */
function endOfString(json: string, openingQuote: number): number {
  for (let at = openingQuote + 1; at < json.length; at++) {
    if (json[at] === '"') return at + 1;
    if (json[at] === '\\') at++;
  }
  return json.length;
}
