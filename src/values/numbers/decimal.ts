// Exact arithmetic on decimal numbers.

/** `12.50` is 1250 units, at 2 places. */
export interface Decimal {
  units: bigint;
  places: number;
}

export const ZERO: Decimal = { units: 0n, places: 0 };

/** A quotient gets so many more places than its dividend, which is more than a `number` can tell apart. */
const QUOTIENT_PLACES = 30;

const shifted = (units: bigint, places: number): bigint =>
  places === 0 ? units : units * 10n ** BigInt(places);

/** A number as it is printed, so 0.1 is one tenth and not the binary fraction nearest to that. */
export function decimalOf(value: number | bigint | string): Decimal {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return { units: BigInt(value), places: 0 };
  const [digits, exponent = 0] = String(value).split('e');
  const [whole, fraction = ''] = digits.split('.');
  const places = fraction.length - Number(exponent);
  const units = BigInt(whole + fraction);
  return places < 0 ? { units: shifted(units, -places), places: 0 } : { units, places };
}

export function add(a: Decimal, b: Decimal): Decimal {
  const places = Math.max(a.places, b.places);
  return { units: shifted(a.units, places - a.places) + shifted(b.units, places - b.places), places };
}

export function divide(a: Decimal, b: Decimal): Decimal {
  return {
    units: shifted(a.units, b.places + QUOTIENT_PLACES) / b.units,
    places: a.places + QUOTIENT_PLACES,
  };
}

/** A half goes away from zero, as in a spreadsheet. */
export function round(decimal: Decimal, places: number): Decimal {
  if (decimal.places <= places) return decimal;
  const step = shifted(1n, decimal.places - places);
  const half = decimal.units < 0n ? -step / 2n : step / 2n;
  return { units: (decimal.units + half) / step, places };
}

/** The digits before the point, and those after it with no zeros at the end. */
export function digitsOf({ units, places }: Decimal): [whole: string, fraction: string] {
  const digits = String(units < 0n ? -units : units).padStart(places + 1, '0');
  const point = digits.length - places;
  return [digits.slice(0, point), digits.slice(point).replace(/0+$/, '')];
}

/** `-12.5` */
export const decimalText = (decimal: Decimal): string =>
  (decimal.units < 0n ? '-' : '') + digitsOf(decimal).filter(Boolean).join('.');

export const toNumber = (decimal: Decimal): number => Number(decimalText(decimal));

/** The nearest `number`, or a `bigint` for a whole number that is too long for one. */
export function toValue(decimal: Decimal): number | bigint {
  const text = decimalText(decimal);
  return text.includes('.') || Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
}
