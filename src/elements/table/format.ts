import { memo } from '../../core/text.js';
import { readColumn } from '../../rows/column.js';
import { textOf } from '../../rows/fields.js';

const formats = memo((lang: string) => ({
  number: new Intl.NumberFormat(lang, { maximumFractionDigits: 12 }),
  date: memo((timeZone?: string) => new Intl.DateTimeFormat(lang, { dateStyle: 'medium', timeZone })),
}));

/** A value as its header's `data-format` asks. One that does not fit, or has a unit, is shown as it is. */
export function formatted(value: unknown, format: string | undefined, lang: string): string {
  const text = textOf(value);
  if (format !== 'date' && (format !== 'number' || /[^-\d.e]/.test(text))) return text;
  const [key] = readColumn([value], (it) => it, format === 'date' ? lang : 'en', format).keys;
  if (key === undefined || typeof key === 'string') return text;
  if (format === 'number') return formats(lang).number.format(key);
  // A date with no zone is that same day everywhere.
  const isInstant = typeof value === 'string' ? /:.*(z|[-+]\d+:?\d+)$/i.test(value) : Number(key) % 864e5;
  const date = new Date(Number(key));
  return isNaN(+date)
    ? text
    : formats(lang)
        .date(isInstant ? undefined : 'UTC')
        .format(date);
}
