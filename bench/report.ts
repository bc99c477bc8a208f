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

export interface Table {
  head: string[];
  rows: string[][];
}

/** What a suite gives. */
export interface Section {
  title: string;
  blocks: (Table | string)[];
}

export const table = (head: string[], rows: string[][]): Table => ({ head, rows });
export const section = (title: string, ...blocks: Section['blocks']): Section => ({ title, blocks });

/** The columns that tell a maintainer how a figure stands to its aim. The manual leaves them out. */
const JUDGING = ['Mark', 'Met', 'Busy first'];

function withoutMarks({ head, rows }: Table): Table {
  const isFigure = (_: string, at: number): boolean => !JUDGING.includes(head[at]);
  return { head: head.filter(isFigure), rows: rows.map((row) => row.filter(isFigure)) };
}

/** A Markdown table that also lines up in a terminal. */
function tableText({ head, rows }: Table): string {
  const widths = head.map((_, at) => Math.max(3, ...[head, ...rows].map((row) => row[at].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`)
    .join('\n');
}

export function markdown({ title, blocks }: Section, { hasMarks }: { hasMarks: boolean }): string {
  const texts = blocks.map((block) =>
    typeof block === 'string' ? block : tableText(hasMarks ? block : withoutMarks(block)),
  );
  return [`### ${title}`, ...texts].join('\n\n');
}
