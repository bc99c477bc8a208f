// Reading cells is most of a first sort, so a long table's columns are read while the page is idle, one a task.

/** A shorter table sorts at once anyway. */
const FEWEST_ROWS = 1000;
/** This keeps each task near 50 ms. */
const MOST_ROWS = 20_000;
const MOST_CELLS = 100_000;

function whenIdle(task: () => void): void {
  // Safari has no idle callbacks.
  if (typeof requestIdleCallback === 'function') requestIdleCallback(task);
  else setTimeout(task);
}

/** The fields that are worth reading ahead in a table of this length. */
export function fieldsToReadAhead(sortFields: string[], rowCount: number): string[] {
  if (rowCount < FEWEST_ROWS || rowCount > MOST_ROWS) return [];
  return sortFields.slice(0, Math.floor(MOST_CELLS / rowCount));
}

/** Reads each field in turn, for as long as the host is in the page. */
export function readAhead(host: Element, fields: string[], read: (field: string) => void): void {
  if (fields.length === 0) return;
  whenIdle(() => {
    if (!host.isConnected) return;
    const [field, ...rest] = fields;
    read(field);
    readAhead(host, rest, read);
  });
}
