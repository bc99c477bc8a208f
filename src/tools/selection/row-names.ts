/** The boxes whose names are ours, and so follow the row and the language. */
const named = new WeakSet<Element>();

const textIn = (element: Element): string => element.textContent.replace(/\s+/g, ' ').trim();

const hasOwnName = (box: HTMLInputElement): boolean =>
  box.matches('[aria-label],[aria-labelledby],[title]') || [...(box.labels ?? [])].some(textIn);

/** What a reader knows a row by: its row header, or else its first cell with text. */
function rowName(box: HTMLInputElement): string {
  const cells = [...(box.closest('tr')?.cells ?? [])];
  const headers = cells.filter((cell) => cell.localName === 'th');
  return [...headers, ...cells].map(textIn).find(Boolean) ?? box.value;
}

/** Names a row's checkbox for a screen reader, unless its author has. */
export function nameBox(box: HTMLInputElement, word: (text: string) => string): void {
  if (!named.has(box) && hasOwnName(box)) return;
  named.add(box);
  const name = word(rowName(box));
  if (box.ariaLabel !== name) box.ariaLabel = name;
}
