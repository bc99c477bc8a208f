import type { XTable } from '../../elements/table/table.js';

interface Moment {
  version: number;
  state: string;
}

const CHANGED = 'The rows changed while they were read. Try again.';

const sourceOf = ({ src, load }: XTable): unknown => load ?? src;

/**
 * Makes the function that throws once a table's rows are no longer those of its first call, which would mix old and
 * new rows in one file. Another page, sort or filter is no such change: an export keeps the state that it began with.
 */
export function changeGuard(table: XTable): () => void {
  const source = sourceOf(table);
  const now = (): Moment => ({ version: table.rowsVersion, state: JSON.stringify(table.state) });
  let seen: Moment | undefined;

  return () => {
    const [before, after] = [(seen ??= now()), now()];
    if (sourceOf(table) !== source) throw new Error(CHANGED);
    if (after.version === before.version) return;
    // Each page from a server has a version of its own.
    const isMove = !table.hasAllRows && after.state !== before.state;
    if (!isMove) throw new Error(CHANGED);
    seen = after;
  };
}
