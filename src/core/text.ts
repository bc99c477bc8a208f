/** `pageSize` gives `page-size`. */
export const kebab = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** `fill('filter[{}]', 'city')` gives `filter[city]`. */
export const fill = (template: string, value: string): string => template.split('{}').join(value);

/** The reverse of `fill`, in any letter case. Undefined where the text does not fit the template. */
export function unfill(template: string, text: string): string | undefined {
  const [before, after = ''] = template.split('{}');
  const value = text.slice(before.length, text.length - after.length);
  return fill(template, value).toLowerCase() === text.toLowerCase() ? value : undefined;
}

/** Reads digits alone. `-1`, `1e9`, `2.5` and anything past 2^53 − 1 give undefined. */
export function toWhole(value: unknown): number | undefined {
  const isWhole = /^\s*\d+\s*$/.test(String(value)) && Number.isSafeInteger(Number(value));
  return isWhole ? Number(value) : undefined;
}

const LONGEST_EXCERPT = 60;

/** A user's value, cut short enough to quote in a message. */
export function excerpt(value: unknown): string {
  const text = String(value);
  return text.length > LONGEST_EXCERPT
    ? `${text.slice(0, LONGEST_EXCERPT).replace(/\p{Surrogate}$/u, '')}…`
    : text;
}
