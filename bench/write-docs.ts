import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const PATH = fileURLToPath(new URL('../docs/performance.md', import.meta.url));
const [START, END] = ['<!-- figures:start -->', '<!-- figures:end -->'];

/** Replaces the marked section of docs/performance.md. */
export async function writeDocs(figures: string): Promise<void> {
  const page = readFileSync(PATH, 'utf8');
  const [from, to] = [page.indexOf(START), page.indexOf(END)];
  if (from < 0 || to < from) throw new Error(`docs/performance.md must hold ${START} and then ${END}.`);
  const text = [page.slice(0, from) + START, figures, page.slice(to)].join('\n\n');
  writeFileSync(PATH, await format(text, { ...(await resolveConfig(PATH)), filepath: PATH }));
}
