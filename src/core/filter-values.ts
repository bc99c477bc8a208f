import type { UrlFormat } from './settings.js';
import { attempt } from './attempt.js';
import { fill, unfill } from './text.js';

export const quote: (text: string) => string = JSON.stringify;

export const unquote = (text: string): string =>
  (text[0] === '"' && attempt((): string => JSON.parse(text))) || text;

/** The parameter that holds a field's filter. */
export const filterName = (field: string, { filterParam, nest }: UrlFormat): string =>
  fill(filterParam, field.replaceAll('.', nest));

/** `in.(Oslo,"Paris, TX")` gives `Oslo` and `Paris, TX`. */
export function parseFilter(values: string[], { equals, anyOf, quoted }: UrlFormat): string[] {
  return values
    .flatMap((value) => {
      const items = anyOf && unfill(anyOf, value);
      if (!items) return unfill(equals, value) ?? [];
      return quoted ? (items.match(/"(\\.|[^"])*"|[^,]+/g) ?? []).map(unquote) : items.split(',');
    })
    .filter(Boolean);
}

export function formatFilter(values: string[], { equals, anyOf, quoted }: UrlFormat): string[] {
  const chosen = values.map(String).filter(Boolean);
  return anyOf && chosen[1]
    ? [fill(anyOf, chosen.map((value) => (quoted && /\W/.test(value) ? quote(value) : value)).join())]
    : chosen.map((value) => fill(equals, value));
}
