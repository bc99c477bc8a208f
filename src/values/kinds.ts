import type { ValueType } from '../core/types.js';
import { date } from './dates/date.js';
import { duration } from './quantities/duration.js';
import { withFractions } from './numbers/fraction.js';
import { length, mass, volume } from './quantities/quantity.js';
import { month, weekday } from './dates/names.js';
import { number } from './numbers/number.js';
import type { Kind } from './reader.js';
import { size } from './quantities/size.js';
import { time } from './dates/time.js';

/** The kinds whose cells may differ in their unit, as `900 kB` and `2 MB` do. */
export const kindsWithUnits = {
  size,
  duration: withFractions(duration),
  length: withFractions(length),
  mass: withFractions(mass),
  volume: withFractions(volume),
};

/** Every kind of value, by its type's name. Where two read as many cells, the earlier one wins. */
export const kinds = {
  time,
  ...kindsWithUnits,
  number: withFractions(number),
  month,
  weekday,
  date,
} satisfies Record<Exclude<ValueType, 'text'>, Kind>;

export type KindName = keyof typeof kinds;
