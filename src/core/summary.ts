import type { LabelName } from './labels.js';
import type { Localizer } from './localizer.js';
import type { PagerOptions } from './options.js';
import type { Position } from './types.js';

/** "21–30 of 390", or as much of that as is known. */
function rowsLabel({ total, from, cursor }: Position): LabelName | undefined {
  if (from > 0) return total === undefined ? 'rows' : 'rowsOf';
  if (total === undefined) return undefined;
  return cursor || total === 0 ? 'results' : 'noRows';
}

/** "Page 3 of 39", or as much of that as is known and true. */
function pagesLabel({ page, pages, cursor }: Position): LabelName | undefined {
  if (pages === undefined) return cursor ? undefined : 'page';
  return page <= pages ? 'pageOf' : undefined;
}

/** What the `summary` option asks for. As a bare flag, that is the rows. */
function kindsOf(summary: PagerOptions['summary']): string[] {
  const text = String(summary ?? false);
  return text === 'false' ? [] : (text.match(/rows|pages/g) ?? ['rows']);
}

/** "21–30 of 390", "Page 3 of 39" or both. Where one cannot be told, the other stands in. */
export function summaryText(
  position: Position,
  summary: PagerOptions['summary'],
  localizer: Localizer,
): string {
  const rows = rowsLabel(position);
  const pages = pagesLabel(position);
  const labels = kindsOf(summary).map((kind) => (kind === 'rows' ? (rows ?? pages) : (pages ?? rows)));
  return [...new Set(labels)]
    .filter((name) => name !== undefined)
    .map((name) => localizer.label(name, position))
    .join(' · ');
}
