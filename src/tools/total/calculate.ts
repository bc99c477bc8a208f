// From what an <x-total> asks for to the rows that answer it.
import { excerpt } from '../../core/text.js';
import type { XTable } from '../../elements/table/table.js';
import { checkField, everyRow } from '../shared/table.js';
import { readCells } from './cells.js';
import { countFigure, type Figure, figureOf, type Operation, OPERATIONS, zeroFigure } from './figure.js';
import { Problem } from './problem.js';
import { serverFigure } from './server-figure.js';

/** The attributes of an `<x-total>`, not yet checked. */
export interface Question {
  field?: string;
  path?: string;
  of: string;
  scope: string;
  lang: string;
}

const SCOPES = ['all', 'page'];
/** So many rows show how a column is written, where none of its cells match. */
const EXAMPLES = 20;

function checkChoice(name: string, given: string, choices: readonly string[]): void {
  if (!choices.includes(given))
    throw new Error(`"${name}" must be one of ${choices.join(', ')}; got "${excerpt(given)}".`);
}

/** Rejects with a `Problem` where the rows allow no figure, and with an `Error` for a mistake in the question. */
export async function calculate(table: XTable, question: Question, signal: AbortSignal): Promise<Figure> {
  const { field, path, of, scope, lang } = question;
  checkChoice('of', of, OPERATIONS);
  checkChoice('scope', scope, SCOPES);
  if (path && scope === 'page') throw new Error('"path" and scope="page" ask for two figures. Remove one.');
  if (path) return serverFigure(table, { ...question, path });
  if (!field && of !== 'count') throw new Error('"field" must name the column, as in field="amount".');
  if (scope === 'all' && !table.hasAllRows) {
    const wayOut =
      'A server pages this list. Set scope="page" for the rows on screen, or have the server give the total, and name its place in "path".';
    throw new Problem('totalPartial', '', wayOut);
  }

  const rows = scope === 'page' ? table.pageRows : await table.allRows({ sort: [], signal });
  if (!field) return countFigure(rows.length, lang);
  const column = { ...table.readColumn(field), lang };
  const cells = readCells(table, column, rows);
  if (cells.length === 0) {
    const others = table.hasAllRows ? await everyRow(table, signal) : rows;
    checkField(table, field, others);
    if (of === 'sum') return zeroFigure(readCells(table, column, others.slice(0, EXAMPLES)), column);
  }
  return of === 'count' ? countFigure(cells.length, lang) : figureOf(of as Operation, cells, column);
}
