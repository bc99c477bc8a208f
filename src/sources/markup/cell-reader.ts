// The one reading of a cell, which sorting, search, filters and the tools share. cells/parts.ts takes the markup
// apart, and this chooses the parts that count.
import { tidy } from '../../columns/cell-text.js';
import { type GuessOption, guessesFor } from '../../columns/guesses.js';
import {
  hasWords,
  ofType,
  onePerLine,
  type Part,
  type PartGuesses,
  textOfParts,
  valuesOfParts,
} from '../../columns/parts.js';
import type { CellReading } from '../../core/types.js';
import { type CellParts, partsOf } from './cells/parts.js';
import { givenValue, heldValue, unseenHolder } from './cells/value.js';
import { traitsReader } from './cells/traits.js';

export interface CellReader {
  read(cell?: Element): CellReading;
  /** What a search reads. */
  searched(cell?: Element): string;
  /** The `value` of `read`, for less work. */
  value(cell?: Element): string | number;
  /** The separate values: `<li>hot<li>vegan` gives `hot` and `vegan`. A blank cell gives none. */
  values(cell?: Element): string[];
  /** What a filter may choose: the whole text, then each value if there are several. */
  texts(cell?: Element): string[];
}

interface Content extends CellParts {
  /** The parts that make the text. */
  shown: Part[];
  text: string;
}

const isPlain = (cell: Element): boolean => !cell.firstElementChild;
const plainText = (cell?: Element): string => (cell ? tidy(cell.textContent) : '');

const hasText = (parts: Part[]): boolean => parts.some(({ text }) => text.trim());

/** A cell's text, or else what speaks for it: `<img alt="[DIR]">`, words for screen readers, or `★★★`. */
function shownAmong(parts: Part[]): Part[] {
  const own = ofType(parts, 'text', 'struck', 'button');
  if (hasText(own)) return own;
  const standIn = [ofType(parts, 'image'), ofType(parts, 'spoken')].find(hasText);
  return standIn ? onePerLine(standIn) : ofType(parts, 'decoration');
}

/**
 * A reader for the cells of one table. It keeps what it learns of the page's styles, so make one for each reading.
 * For cells that are drawn outside the page, `drawnColumn` gives others of their column.
 */
export function cellReader(host: Element & GuessOption, drawnColumn?: () => Iterable<Element>): CellReader {
  const allParts = (cell: Element): Part[] => partsOf(cell, traits).parts;
  const guesses: PartGuesses | undefined = guessesFor(host)?.parts(host, allParts, drawnColumn);
  const traits = traitsReader(host, guesses);

  function contentOf(cell: Element): Content {
    const { parts: all, holder, struckHolder } = partsOf(cell, traits);
    const parts = guesses?.valueParts(cell, all) ?? all;
    const shown = shownAmong(parts);
    return { holder, struckHolder, parts, shown, text: textOfParts(shown) };
  }

  function valueOf(cell: Element, { parts, shown, text, holder, struckHolder }: Content): string | number {
    const isWhollyStruck = text === '' || shown.some(({ type }) => type === 'struck');
    holder ??= (isWhollyStruck ? struckHolder : undefined) ?? unseenHolder(cell, text);
    if (holder) return heldValue(holder, text);
    // An icon's name is not seen, so it is not text. It still puts like icons together.
    return guesses?.sortKey(parts) ?? (text || textOfParts(onePerLine(ofType(parts, 'icon'))));
  }

  /** All that is seen, and the text too where that differs: `$<del>5</del>4` is found by `$4`. */
  function searchedText(cell: Element): string {
    if (isPlain(cell)) return plainText(cell);
    const all = allParts(cell);
    const parts = guesses?.searchedParts(cell, all) ?? all;
    const seenText = textOfParts(ofType(parts, 'text', 'struck', 'button', 'note'));
    if (seenText && parts.every(({ type }) => type === 'text' || type === 'hidden')) return seenText;
    const shown = shownAmong(guesses?.valueParts(cell, parts) ?? parts);
    // <span aria-hidden="true">3d</span><span class="sr-only">3 days</span>
    const shortForm = hasWords(seenText) ? '' : textOfParts(ofType(parts, 'decoration'));
    return [...new Set([textOfParts(shown), seenText, shortForm])].filter(Boolean).join('\n');
  }

  return {
    read(cell) {
      if (!cell) return { value: '', text: '' };
      const content = isPlain(cell) ? undefined : contentOf(cell);
      const text = content?.text ?? plainText(cell);
      return { value: givenValue(cell) ?? (content ? valueOf(cell, content) : text), text };
    },
    value(cell) {
      if (!cell) return '';
      return givenValue(cell) ?? (isPlain(cell) ? plainText(cell) : valueOf(cell, contentOf(cell)));
    },
    searched(cell) {
      if (!cell) return '';
      if (!cell.hasAttributes()) return searchedText(cell);
      const given = cell.getAttribute('data-search');
      if (given !== null) return given;
      // DataTables reads `data-filter` in place of the text. Other scripts use that name too, so here it only adds.
      const added = cell.getAttribute('data-filter');
      return added ? `${searchedText(cell)}\n${added}` : searchedText(cell);
    },
    values(cell) {
      if (!cell || isPlain(cell)) return [plainText(cell)].filter(Boolean);
      return valuesOfParts(contentOf(cell).shown);
    },
    texts(cell) {
      if (!cell || isPlain(cell)) return [plainText(cell)];
      const { text, shown } = contentOf(cell);
      const values = shown.length > 1 ? valuesOfParts(shown) : [];
      return values.length > 1 ? [text, ...values] : [text];
    },
  };
}
