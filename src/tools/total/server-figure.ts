// A figure that the server has worked out, and sent with the rows.
import { excerpt } from '../../core/text.js';
import type { XTable } from '../../elements/table/table.js';
import { getter } from '../../rows/fields.js';
import { decimalOf, toValue } from '../../values/numbers/decimal.js';
import { formsOf } from '../../values/numbers/forms.js';
import { holdsData, NEEDS_SERVER } from '../shared/table.js';
import { isAmount, readCells, type TotalColumn } from './cells.js';
import { type Figure, holdsDates, MEAN_PLACES, NO_FIGURE, SAFE_DIGITS } from './figure.js';
import { Problem, stray } from './problem.js';
import { write } from './write.js';

export interface ServerQuestion {
  path: string;
  field?: string;
  of: string;
  lang: string;
}

/** Servers send an exact amount as text: `"1234.50"`. */
const AMOUNT = /^-?\d+(\.\d+)?$/;

function valueAt(table: XTable, path: string): unknown {
  if (table.hasAllRows) throw new Error(`"path" ${NEEDS_SERVER} Remove it, and they are added up here.`);
  if (!holdsData(table)) {
    const wayOut = '"path" reads JSON, and this server sends HTML. Have it write the figure into the table.';
    throw new Problem('totalPartial', '', wayOut);
  }
  const value = getter(path)(table.reply);
  // A server may leave its figures out of a reply with no rows.
  if (value !== undefined || table.matchCount === 0) return value ?? null;
  const wayOut = `The reply has nothing at "${excerpt(path)}". Correct "path", or have the server send the figure with every page.`;
  throw new Problem('totalPartial', '', wayOut);
}

/** A sum of floats has a binary rest, as in 0.30000000000000004. */
const withoutRest = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(SAFE_DIGITS));

function amountFigure(amount: number | string, table: XTable, column: TotalColumn, of: string): Figure {
  const figure = decimalOf(typeof amount === 'number' ? withoutRest(amount) : amount);
  const forms = formsOf(readCells(table, column, table.pageRows).filter(isAmount), column);
  const places = of === 'mean' ? MEAN_PLACES : 0;
  const valuePlaces = of === 'mean' ? Math.max(0, ...forms.map(({ decimals }) => decimals)) : figure.places;
  return { value: toValue(figure), text: write(figure, column, { forms, places, valuePlaces }) };
}

/** Throws a `Problem` where the reply has no figure at the path. */
export function serverFigure(table: XTable, { path, field, of, lang }: ServerQuestion): Figure {
  // SQL's sum of no rows is NULL.
  const given = valueAt(table, path) ?? (of === 'sum' || of === 'count' ? 0 : undefined);
  if (given === undefined) return NO_FIGURE;
  const isNumeric = typeof given !== 'object' && (Number.isFinite(given) || AMOUNT.test(String(given)));
  const amount = typeof given === 'number' ? given : String(given);

  if (field && of !== 'count') {
    const column = { ...table.readColumn(field), lang };
    if (isNumeric && !holdsDates(column)) return amountFigure(amount, table, column, of);
    // A date, or an amount that the server has written with its unit.
    const value = typeof given === 'object' ? undefined : column.parse(given);
    if (typeof value === 'number') return { value, text: column.format?.(given) ?? String(given) };
  } else if (isNumeric) {
    const value = toValue(decimalOf(amount));
    return { value, text: value.toLocaleString(lang) };
  }
  const text = typeof given === 'object' ? JSON.stringify(given) : String(given);
  throw stray(text, `"path" must lead to one number in the reply; "${excerpt(path)}" does not.`);
}
