// What a whole file tells of its numbers. The cells themselves are read by the table.

/** `12,5` and `0,125`, but not `1,250`, which may be over a thousand. */
const DECIMAL_COMMA = /^-?(\d[\d. ]*,(\d\d?|\d{4,})|0,\d+)\s?[%\p{Sc}]?$/u;
const DECIMAL_POINT = /^-?\p{Sc}?(\d[\d, ']*\.(\d\d?|\d{4,})|0\.\d+)%?$/u;

const TOTAL =
  /^(grand )?(totals?|totaa?le?|sum|summe|gesamt|somme|suma|razem|toplam|итого|合計|合计|합계):?$/i;

/** The decimal mark of a file whose numbers agree on one. Without a sign, a file of commas has points. */
export function decimalMarkOf(rows: string[][], separator: string): ',' | '.' | undefined {
  const has = (number: RegExp): boolean => rows.some((cells) => cells.some((cell) => number.test(cell)));
  const [hasCommas, hasPoints] = [has(DECIMAL_COMMA), has(DECIMAL_POINT)];
  if (hasCommas) return hasPoints ? undefined : ',';
  return hasPoints || separator === ',' ? '.' : undefined;
}

/** `$1,200.50` gives 1200.5 where the mark is a point. A cell with no digits gives 0. */
function amountOf(cell = '', mark: string): number {
  const [whole, fraction = ''] = cell.split(mark, 2).map((part) => part.replace(/\D/g, ''));
  return Number(`0${whole}.${fraction}0`) * (/^\D*[-−(]/.test(cell) ? -1 : 1);
}

/** The ranks 1, 2, 3 end with their sum by chance. */
const numbersTheRows = (rows: string[][], column: number): boolean =>
  rows.every((cells, at) => Number(cells[column]) === Number(rows[0][column]) + at);

/** Whether the last row is called a total, and has the sum of a column. As a row, it would be counted twice. */
export function endsWithTotal(rows: string[][]): boolean {
  const last = rows.at(-1) ?? [];
  const label = last.find((cell) => cell.trim()) ?? '';
  if (rows.length < 3 || !TOTAL.test(label.trim())) return false;

  return ['.', ','].some((mark) => {
    const sums = last.map(() => 0);
    for (const cells of rows.slice(0, -1))
      cells.forEach((cell, index) => (sums[index] += amountOf(cell, mark)));
    const isSum = (cell: string, index: number): boolean =>
      /[1-9]/.test(cell) && Math.abs(amountOf(cell, mark) - sums[index]) < 0.005;
    return last.some((cell, index) => isSum(cell, index) && !numbersTheRows(rows, index));
  });
}
