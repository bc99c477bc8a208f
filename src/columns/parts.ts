// The parts of a cell, and how they are put together again: as one text, or as separate values.
import { tidy } from './cell-text.js';

export type PartType =
  | 'text'
  /** Seen, but never a value: a footnote mark, a nested table. */
  | 'note'
  /** Not read at all: a menu, code. */
  | 'skipped'
  | 'hidden'
  | 'invisible'
  /** For screen readers alone. */
  | 'spoken'
  | 'icon'
  | 'image'
  /** Seen, but marked as saying nothing. */
  | 'decoration'
  // Only a guess tells these two from text.
  | 'button'
  | 'struck';

/** A run of text in a cell. */
export interface Part {
  text: string;
  type: PartType;
  /** The element that the text is in. */
  element: Element;
  /** Parts with different numbers are on different lines. */
  line: number;
  /** The link, badge or button around the text. */
  chip?: Element;
  /** It is in a link or a button. */
  isClickable?: boolean;
}

/** What the cell reader asks of the guesses, if it has any. */
export interface PartGuesses {
  /** The type of an element that is seen, where that is not its parent's. */
  typeOf(element: Element, isStruck: boolean): PartType | undefined;
  isBadge(element: Element): boolean;
  /** The parts from which a cell's text and value are taken. */
  valueParts(cell: Element, parts: Part[]): Part[];
  /** The parts that a search may read. */
  searchedParts(cell: Element, parts: Part[]): Part[];
  /** What a cell sorts by in place of its text, given its `valueParts`. */
  sortKey(parts: Part[]): string | undefined;
}

const WORD = /[\p{L}\p{N}]/u;
const TWO_DIGITS = /\d\d/;

export const hasWords = (text: string): boolean => WORD.test(text);

export const ofType = (parts: Part[], ...types: PartType[]): Part[] =>
  parts.filter(({ type }) => types.includes(type));

export const onePerLine = (parts: Part[]): Part[] => parts.map((part, line) => ({ ...part, line }));

/** Two badges need no space in the markup to be two words. `$` and `5`, or `12` and `.50`, stay together. */
function needsSpace(before: Part, part: Part): boolean {
  if (before.line !== part.line) return true;
  const [last, first] = [before.text.slice(-1), part.text[0]];
  // `12<sup>1</sup>` is not 121.
  if (before.type !== part.type && TWO_DIGITS.test(last + first)) return true;
  const areTwoChips = !!before.chip && !!part.chip && before.chip !== part.chip;
  return areTwoChips && hasWords(last) && hasWords(first);
}

export function textOfParts(parts: Part[]): string {
  let text = '';
  parts.forEach((part, at) => {
    text += at > 0 && needsSpace(parts[at - 1], part) ? ` ${part.text}` : part.text;
  });
  return tidy(text);
}

/** Neighbours that have the same key. */
export function runsOf(parts: Part[], keyOf: (part: Part) => unknown): Part[][] {
  const runs: Part[][] = [];
  parts.forEach((part, at) => {
    if (at > 0 && keyOf(parts[at - 1]) === keyOf(part)) runs.at(-1)!.push(part);
    else runs.push([part]);
  });
  return runs;
}

/** `<a>hot</a>, <a>vegan</a>` is two values. `<a>New</a> York` is one. */
function valuesInLine(line: Part[]): string[] {
  const chips = line.filter((part) => part.chip);
  const hasLooseWords = line.some((part) => !part.chip && hasWords(part.text));
  const values = runsOf(chips, (part) => part.chip)
    .map(textOfParts)
    .filter(hasWords);
  return hasLooseWords || values.length < 2 ? [textOfParts(line)] : values;
}

export function valuesOfParts(parts: Part[]): string[] {
  return runsOf(parts, (part) => part.line)
    .flatMap(valuesInLine)
    .map((value) => value.replace(/[,;]$/, ''))
    .filter(Boolean);
}
