/** A phrase in quotes, or a word. A phrase that is not closed yet runs to the end. */
const PHRASE_OR_WORD = /"([^"]*)"?|[^\s,:"]+/g;

/** Splits a search on spaces, commas and colons, and keeps quoted phrases whole. */
export function searchWords(search: string): string[] {
  // Phones type curly quotes.
  const straight = search.replace(/[“”„]/g, '"');
  return [...straight.matchAll(PHRASE_OR_WORD)]
    .map(([word, phrase]) => (phrase ?? word).trim().replace(/\s+/g, ' '))
    .filter(Boolean);
}
