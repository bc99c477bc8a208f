// SQLite sorts text by its bytes, which puts `Å` after `Z`, and sql.js takes no collation of ours.
// So each text is stored with its rank in the order of `Intl.Collator`, which is the order of a table in the browser.

const { compare } = new Intl.Collator('en', { numeric: true });

/** Gives a text's rank among `texts`. Any other text, as a cursor may hold, gets a rank between its neighbours'. */
export function ranking(texts: string[]): (text: string) => number {
  const sorted = [...new Set(texts)].sort(compare);
  const ranks = new Map(sorted.map((text, rank) => [text, rank]));

  function countBefore(text: string): number {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (compare(sorted[middle], text) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  return (text) => ranks.get(text) ?? countBefore(text) - 0.5;
}
