import type { ReactiveController } from 'lit';
import { activeElementOf } from '../browser/focus.js';
import { beforePaint } from '../browser/frames.js';
import { isFiltered } from '../core/is-filtered.js';
import { warn } from '../core/warn.js';
import { addFeature } from '../elements/table/parts.js';
import type { Table } from '../elements/table/context.js';
import { DATA_BODY } from '../core/tags.js';
import { PEEK } from '../elements/table/styles.js';

type Field = HTMLElement & { name?: string; reportValidity?(): boolean };

/**
 * Leads the reader to a field that keeps a form from being sent, where that field's row is off the page.
 *
 * `checkValidity()` fires `invalid` too, and must not turn the page. So the row is shown for less than a frame:
 * only a browser that is reporting the field then gives it the focus.
 */
function validation(table: Table): ReactiveController {
  const { host, list } = table;
  let isPeeking = false;

  async function handleInvalid(field: Element): Promise<void> {
    const row = field.closest(`[data-x-hidden],[${DATA_BODY}]>[hidden]`);
    // The browser reports only the first field that it can.
    if (isPeeking || !row || !host.contains(row)) return;
    isPeeking = true;
    row.toggleAttribute(PEEK, true);
    try {
      await beforePaint();
      const focused = activeElementOf(row);
      if (focused) await leadTo(focused, row);
    } finally {
      row.removeAttribute(PEEK);
      isPeeking = false;
    }
  }

  async function leadTo(field: Field, row: Element): Promise<void> {
    if (!(await table.showRow(row)) && !(await showUnfiltered(row))) {
      const wayOut = 'Give the table all its rows, or check a page before the reader leaves it.';
      warn(row, `The field "${field.name}" is not valid, and its row is on a server's other page. ${wayOut}`);
      return;
    }
    field.focus();
    field.reportValidity?.();
  }

  async function showUnfiltered(row: Element): Promise<boolean> {
    if (!isFiltered(list.state)) return false;
    list.navigate({ search: '', filters: {} });
    return table.showRow(row);
  }

  const listener = ({ target }: Event): void => void handleInvalid(target as Element);
  return { hostConnected: () => host.addEventListener('invalid', listener, true) };
}

addFeature('validation', validation);
