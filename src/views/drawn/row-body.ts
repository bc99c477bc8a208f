// The <tbody> that rows of data are drawn into.
import { DATA_BODY } from '../../core/tags.js';
import { warn } from '../../core/warn.js';

function createBody(table: HTMLTableElement): HTMLTableSectionElement {
  const body = document.createElement('tbody');
  const last = [...table.tBodies].at(-1);
  if (last) last.after(body);
  else table.insertBefore(body, table.tFoot);
  return body;
}

/** The body to draw into. One that holds headers or pinned rows is the author's. */
export function bodyFor(table: HTMLTableElement): HTMLTableSectionElement {
  const bodies = [...table.tBodies];
  return (
    bodies.find((body) => body.hasAttribute(DATA_BODY)) ??
    bodies.find((body) => !body.querySelector('th,[data-pinned]')) ??
    createBody(table)
  );
}

/** Takes a body over, and removes all but the rows to keep. */
export function claimBody(body: HTMLTableSectionElement, kept: Set<Node>): void {
  const others = [...body.childNodes].filter((node) => !kept.has(node));
  // One row alone is a placeholder, such as "Loading".
  const hasMarkupRows =
    !body.hasAttribute(DATA_BODY) && others.filter((node) => node instanceof Element).length > 1;
  if (hasMarkupRows) {
    warn(
      body,
      '<x-table> has two sources: rows in its markup, and rows, src or load. The markup rows are replaced.',
    );
  }
  for (const node of others) node.remove();
  body.toggleAttribute(DATA_BODY, true);
}
