// Print: every matching row goes on paper, in its order.
import type { ReactiveController } from 'lit';
import { dataTable } from '../columns/column.js';
import { addFeature } from '../elements/table/parts.js';
import type { Table } from '../elements/table/context.js';

function printing(table: Table): ReactiveController {
  /** On paper, it says how many rows are left out. */
  let note: HTMLElement | undefined;

  function handlePrint({ type }: Event): void {
    const { source, shown, edits, localize, host } = table;
    if (!source?.isLocal || !shown) return;
    const { state, page } = shown;
    const onScreen = page.isCumulative ? { ...state, page: 1, pageSize: state.page * state.pageSize } : state;
    const isPrinting = type === 'beforeprint';
    edits.unobserved(() => {
      note?.remove();
      const printed = source.print(onScreen, isPrinting);
      if (!isPrinting || !printed?.hasNext) return;
      note = document.createElement('p');
      note.textContent = localize.localizer.label('rowsOf', printed);
      dataTable(host)?.before(note);
    });
  }

  const EVENTS = ['beforeprint', 'afterprint'];
  return {
    hostConnected: () => EVENTS.forEach((type) => addEventListener(type, handlePrint)),
    hostDisconnected: () => EVENTS.forEach((type) => removeEventListener(type, handlePrint)),
  };
}

addFeature('print', printing);
