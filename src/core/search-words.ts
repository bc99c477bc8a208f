/** Splits a search on spaces, commas and colons, and keeps quoted phrases whole. */
export function searchWords(search: string): string[] {
  // Phones type curly quotes. A phrase that is not closed yet runs to the end.
  return [...search.replace(/[“”„]/g, '"').matchAll(/"([^"]*)"?|[^\s,:"]+/g)]
    .map(([word, phrase = word]) => phrase.trim().replace(/\s+/g, ' '))
    .filter(Boolean);
}
