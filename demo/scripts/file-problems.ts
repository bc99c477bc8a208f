// The library's messages are for a developer, and name attributes. These say what a visitor can do.

/** The first pattern that fits the message gives the words. `$&` is what it matched. */
const EXPLANATIONS: [pattern: RegExp, words: string][] = [
  [/^The (quote|row) on line .*/, '$&'],
  [/^The file (is empty|has only empty cells|is not text).*/, '$&'],
  [/it is empty$/, 'The file is empty.'],
  [/line (\d+) is broken$/, 'Line $1 is not valid JSON. Correct it, and choose the file again.'],
  [/^HTML came/, 'It is a web page or XML. Save its rows as CSV or JSON.'],
  [/^Expected an array/, 'It holds no list of rows.'],
  [/"server"/, 'It is too large for a browser. Choose a smaller file.'],
  [/\bline (\d+) column (\d+)/, 'It is not valid CSV or JSON. Look at line $1, column $2.'],
];

export function explain(error: unknown): string {
  if (error instanceof DOMException) return 'It may have been changed or moved since you chose it.';
  const { message } = error as Error;
  for (const [pattern, words] of EXPLANATIONS) {
    const [matched] = pattern.exec(message) ?? [];
    if (matched) return matched.replace(pattern, words);
  }
  return 'It is not valid CSV, TSV or JSON.';
}
