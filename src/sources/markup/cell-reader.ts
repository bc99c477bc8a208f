// The one reading of a cell, which sorting, search and filters share.
//
//   cell-parts.ts takes the markup apart, with a role for each part from part-kinds.ts and part-roles.ts
//   cell-content.ts chooses the parts that count, and column-census.ts tells it what every row repeats
import type { CellReading } from '../../core/types.js';
import { type Content, contentOf, searchedIn, valueOf } from './cell-content.js';
import { headerTexts, type LabelContext } from './cell-labels.js';
import { partsOf } from './cell-parts.js';
import { givenValue } from './cell-value.js';
import { tidy } from '../../columns/cell-text.js';
import { censusTaker } from './column-census.js';
import { Kinds } from './part-kinds.js';
import { valuesOfParts } from './part-text.js';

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

const isPlain = (cell: Element): boolean => !cell.firstElementChild;
const plainText = (cell?: Element): string => (cell ? tidy(cell.textContent) : '');

/** A reader for the cells of one table. It keeps what it learns of the page's styles, so make one for each reading. */
export function cellReader(host: Element): CellReader {
  const kinds = new Kinds(host);
  const censusOf = censusTaker(host, kinds);
  let headers: Set<string> | undefined;

  const contextOf = (cell: Element): LabelContext => ({
    headers: () => (headers ??= headerTexts(host)),
    census: (part) => censusOf(cell, part),
  });
  const content = (cell: Element): Content => contentOf(partsOf(cell, kinds), contextOf(cell));

  const searchedText = (cell: Element): string =>
    isPlain(cell) ? plainText(cell) : searchedIn(content(cell), contextOf(cell));

  return {
    read(cell) {
      if (!cell) return { value: '', text: '' };
      const found = isPlain(cell) ? undefined : content(cell);
      const text = found?.text ?? plainText(cell);
      return { value: givenValue(cell) ?? (found ? valueOf(cell, found) : text), text };
    },
    value(cell) {
      if (!cell) return '';
      return givenValue(cell) ?? (isPlain(cell) ? plainText(cell) : valueOf(cell, content(cell)));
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
      return !cell || isPlain(cell) ? [plainText(cell)].filter(Boolean) : valuesOfParts(content(cell).shown);
    },
    texts(cell) {
      if (!cell || isPlain(cell)) return [plainText(cell)];
      const { text, shown } = content(cell);
      const values = shown.length > 1 ? valuesOfParts(shown) : [];
      return values.length > 1 ? [text, ...values] : [text];
    },
  };
}
