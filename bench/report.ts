import { median } from './measure.js';
import type { Timing } from './model.js';

/** A step that fits one frame has met its mark, whatever the mark is. */
export const FRAME = 16;
/** Work that takes longer must show the busy state first. */
const LONG = 100;

export const whole = (value: number): string => Math.round(value).toLocaleString('en');
export const ms = (value: number): string => (value < 20 ? value.toFixed(1) : whole(value));
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;

/** "yes", or by how much a value is over its limit. */
export const verdict = (value: number, limit: number): string =>
  value <= limit ? 'yes' : `**no**, ${whole(Math.ceil((value / limit - 1) * 100))}% over`;

/** The verdict on a time, which may always take one frame. */
export const timeVerdict = (time: number, limit: number): string => verdict(time, Math.max(limit, FRAME));

/** Whether the runs of a step that took long drew the busy state before their rows. */
export function busyFirst(runs: Timing[][], step: number): string {
  const timings = runs.map((run) => run[step]);
  if (median(timings.map((timing) => timing.ms)) <= LONG) return 'not needed';
  const long = timings.filter((timing) => timing.ms > LONG);
  const missed = long.filter(({ busyAt = Infinity }) => busyAt > LONG).length;
  return missed ? `**no**, in ${missed} of ${long.length} runs` : 'yes';
}

/** A Markdown table that also lines up in a terminal. */
export function table(head: string[], rows: string[][]): string {
  const widths = head.map((_, at) => Math.max(3, ...[head, ...rows].map((row) => row[at].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`)
    .join('\n');
}

export const section = (title: string, ...blocks: string[]): string =>
  [`### ${title}`, ...blocks].join('\n\n');
