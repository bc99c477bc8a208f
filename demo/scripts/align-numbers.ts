// A visitor's own file has no `data-format` to say which columns are numbers, so the rows on screen tell.
const NUMBER = /^[-−+(\p{Sc}\s]*\d[\d.,'\s]*[%\p{Sc}]?\)?$/u;

function numberColumns(table: HTMLTableElement): number[] {
  const rows = [...table.querySelectorAll<HTMLTableRowElement>('tbody tr')];
  return [...(rows[0]?.cells ?? [])].flatMap((_, at) => {
    const texts = rows.map((row) => row.cells[at]?.textContent.trim()).filter(Boolean);
    return texts.length > 0 && texts.every((text) => NUMBER.test(text)) ? at + 1 : [];
  });
}

/** Sets the numbers of the table with this id flush right, except where its rows are stacked as cards. */
export function alignNumbers(id: string): void {
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets.push(sheet);
  addEventListener('rows-load', () => {
    const table = document.querySelector<HTMLTableElement>(`#${id} table`);
    const rules = (table ? numberColumns(table) : []).map(
      (column) => `#${id} tr > :nth-child(${column}) {
        text-align: end;
        & x-sortable-th::part(link) { flex-direction: row-reverse }
        & x-sortable-th::part(indicator) { direction: rtl }
      }`,
    );
    sheet.replaceSync(`@container x-table (width >= 36em) { ${rules.join('')} }`);
  });
}
