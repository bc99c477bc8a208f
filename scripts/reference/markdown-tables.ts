// The pieces of Markdown that the sections of the reference page share.
import type { Member, Signature } from './members.ts';

export const code = (text?: string): string => (text ? `\`${text}\`` : '');

/** A table with no empty column, or nothing if it has no rows. */
export function table(headings: string[], rows: string[][]): string {
  const used = (_: string, at: number): boolean => rows.some((row) => row[at]);
  const line = (cells: string[]): string =>
    `| ${cells
      .filter(used)
      .map((cell) => cell.replaceAll('|', '\\|'))
      .join(' | ')} |`;
  return rows[0] ? [headings, headings.map(() => '---'), ...rows].map(line).join('\n') : '';
}

/** `stateUrl(url, change, settings?)` */
export const call = (name: string, signature?: Signature): string =>
  code(
    signature
      ? `${name}(${signature.parameters.map((it) => it.name + (it.optional ? '?' : '')).join(', ')})`
      : name,
  );

export const memberTable = (heading: string, members: Member[]): string =>
  table(
    [heading, 'Type', 'Default', 'Meaning'],
    members.map((it) => [call(it.name, it.signature), code(it.type), code(it.default), it.description]),
  );
