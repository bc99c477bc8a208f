// Puts parts together again: as one text, or as the separate values of a cell.
import { hasWords, type Part } from './cell-parts.js';
import { tidy } from '../../columns/cell-text.js';

/** Two badges need no space in the markup to be two words. `$` and `5`, or `12` and `.50`, stay together. */
function needsSpace(before: Part, part: Part): boolean {
  if (before.line !== part.line) return true;
  const areTwoChips = !!before.chip && !!part.chip && before.chip !== part.chip;
  return areTwoChips && hasWords(before.text.slice(-1)) && hasWords(part.text[0]);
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
