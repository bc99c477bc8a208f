/**
 * Reading cells is most of a first sort, so a long table's columns are read while the page is idle, one a task.
 * A short table has no need. The caps keep each task near 50 ms, and the whole to 100,000 cells.
 * `read` returns false to stop. The result tells whether anything is to be read.
 */
export function readAhead(fields: string[], rowCount: number, read: (field: string) => unknown): boolean {
  const left = rowCount < 1000 || rowCount > 20_000 ? [] : fields.slice(0, 100_000 / rowCount);
  // Safari has no idle callbacks.
  const next = (): unknown =>
    left[0] && (window.requestIdleCallback ?? setTimeout)(() => read(left.shift()!) && next());
  return !!next();
}
