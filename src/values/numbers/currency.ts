import { memo } from '../../core/memo.js';
import { fold } from '../fold.js';

/** `$`, `us$`, and the currencies that are written as words. */
const SIGN = /^([a-z]{0,3}\p{Sc}[a-z]{0,2}|(kr|fr|rs|лв|руб|грн)\.?|zl|kc|lei|rp|rm|tl|円|元|원)$/u;

/** `EUR`. `Intl.NumberFormat` takes any three letters, so it would print the slip `ERU`. */
export const isCurrencyCode = memo(
  (code: string): boolean =>
    /^[A-Z]{3}$/.test(code) &&
    new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' }).of(code) !== undefined,
);

/** A code counts only in capitals, since `5 cup` is no Cuban money. So does the forint, which is not `ft`. */
export const isCurrency = (unit: string): boolean =>
  SIGN.test(fold(unit).normalize()) || unit === 'Ft' || isCurrencyCode(unit);
