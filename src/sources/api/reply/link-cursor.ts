// A link to the next page may hold its cursor under a name that the dialect does not know. The page's URL then
// keeps the name with the value, as in `?cursor=after*42`. Anyone can write such a URL, so few names are allowed.

/** In lower case, without punctuation: `pagetoken` stands for `page_token`, `pageToken` and `page[token]`. */
const CURSOR_NAME =
  /^((page|start|starting|ending)?(after|before)|since|(after|before|since|min|max)id|(page|next|start)?cursor|(page|next|nextpage|skip|continuation)token|continuation|continue|marker|pageinfo)$/;
/** A name such as `after_name`, which may be one part of a cursor. */
const CURSOR_PART = /after|before|since|cursor/i;
const SEPARATOR = '*';

export type NamedCursor = [name: string, value: string];

const isCursorName = (name: string): boolean => CURSOR_NAME.test(name.toLowerCase().replace(/[-_$[\]]/g, ''));

/** `after*42` gives `after` and `42`. Any other cursor is the dialect's own, and gives undefined. */
export function splitCursor(cursor = ''): NamedCursor | undefined {
  const [name, ...rest] = cursor.split(SEPARATOR);
  return rest.length > 0 && isCursorName(name) ? [name, rest.join(SEPARATOR)] : undefined;
}

/** The parameters that a link adds to a request. A link also repeats the filters, and `since` may be one of those. */
export const addedParams = (link: URL, request: URL): NamedCursor[] =>
  [...link.searchParams].filter(([name, value]) => value && !request.searchParams.has(name));

/** The one cursor that a link adds to a request that has none. `inForce` is the cursor that led to the link. */
export function linkCursor(link: URL, request: URL, inForce?: string): string | undefined {
  let parts = addedParams(link, request).filter(([name]) => isCursorName(name) || CURSOR_PART.test(name));
  // A link to the page before may keep `after`, and add `before`.
  if (parts.length > 1) parts = parts.filter((part) => part.join(SEPARATOR) !== inForce);
  return parts.length === 1 && isCursorName(parts[0][0]) ? parts[0].join(SEPARATOR) : undefined;
}
