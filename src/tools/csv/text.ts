// A file's text, without what was added to it for a spreadsheet's or an editor's sake.

/** Excel's note of the separator. A spreadsheet that saves the file again may quote it or pad it. */
const SEPARATOR_LINE = /^("?)sep=([^\n"])\1[,;\t ]*(?=\n)/i;
/** How a workbook or another ZIP archive begins, and a PDF. */
const BINARY_START = /^(PK\p{Cc}{2}|%PDF-)/u;
const CONTROL = /[^\P{Cc}\t\n\r]/gu;
/** An export puts an apostrophe before what a spreadsheet would run. A carriage return has become `\n` by now. */
const GUARDED_FORMULA = /^'+(?:[\t\n]|\s*[-=+@＝＋－＠])/;
/** `="007"` is how many programs keep a spreadsheet from dropping zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;

function checkIsText(text: string): void {
  const start = text.slice(0, 1000);
  const controls = start.match(CONTROL)?.length ?? 0;
  if (BINARY_START.test(start) || controls > 4 + start.length / 20) {
    throw new Error('The file is not text. If it is an Excel workbook or an archive, save its rows as CSV.');
  }
}

/** Every line ends in `\n`. Byte-order marks go, and so does the mark that DOS put at a file's end. */
function tidy(text: string): string {
  const end = text.endsWith('\x1a') ? -1 : undefined;
  return `${text.slice(0, end)}\n`.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

/** Rows that were copied out of Markdown may still have its fences around them. */
function withoutFences(text: string): string {
  const end = text.lastIndexOf('\n```');
  const isFenced = text.startsWith('```') && end > 0 && text.slice(end).trim() === '```';
  return isFenced ? text.slice(text.indexOf('\n'), end + 1) : text;
}

/** A file's text as the parser needs it, and the separator that it names. Every line keeps its number. */
export function prepareText(raw: string): { text: string; separator?: string } {
  checkIsText(raw);
  const whole = withoutFences(tidy(raw));
  const body = whole.replace(SEPARATOR_LINE, '');
  if (!/[^\s,;|]/.test(body)) throw new Error('The file is empty.');
  return { text: body, separator: SEPARATOR_LINE.exec(whole)?.[2] };
}

export function plainText(cell: string): string {
  if (GUARDED_FORMULA.test(cell)) return cell.slice(1);
  return TEXT_FORMULA.exec(cell)?.[1] ?? cell;
}
