// The page that a user would write, the same for every server.
import { NOTES, ROWS } from './rows.js';

const escape = (text) => String(text).replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const KINDS = [...new Set(ROWS.map((row) => row.kind))];

/** What a server calls a control or a field, and the value that it takes for a choice. Most need neither. */
export const namesOf = ({ names = {}, choiceOf = (field, value) => value }) => ({
  nameOf: (name) => names[name] ?? name,
  choiceOf,
});

export function filterForm(list) {
  const { nameOf, choiceOf } = namesOf(list);
  const input = (type, name) => `<input type="${type}" id="${name}" name="${nameOf(name)}">`;
  const option = (kind) => `<option value="${escape(choiceOf('kind', kind))}">${kind}</option>`;
  const checkbox = (note, at) =>
    `<input type="checkbox" id="note-${at}" name="${nameOf('note')}" value="${escape(choiceOf('note', note))}">`;
  return `<x-filter><form>
    ${input('search', 'q')} ${input('text', 'name')}
    <select id="kind" name="${nameOf('kind')}"><option></option>${KINDS.map(option).join('')}</select>
    ${NOTES.map(checkbox).join('')}
    ${input('number', 'height_min')} ${input('number', 'height_max')}
    ${input('date', 'planted_min')} ${input('date', 'planted_max')}
    <button>Apply</button> <button type="reset">Reset</button>
  </form></x-filter>`;
}

export function sortHeaders(list) {
  const { nameOf } = namesOf(list);
  const header = (...fields) =>
    `<x-sortable-th id="by-${fields.join('-')}" field="${fields.map(nameOf).join(', ')}">${fields}</x-sortable-th>`;
  return [header('name'), header('planted'), header('kind', 'height')];
}

export const scripts = ({ dialect, loadsDialect }) => `<!doctype html><meta charset="utf-8">
<script src="/dist/x-pager.min.js"></script>
${loadsDialect ? `<script src="/dist/dialects/${dialect}.min.js"></script>` : ''}`;

export const apiMarkup = (list, src) => `${scripts(list)}
<x-table server src="${escape(src)}" src-dialect="${list.dialect}" ${list.attributes ?? ''}>
  ${filterForm(list)}
  <table><thead><tr><th>${sortHeaders(list).join('</th><th>')}</th></tr></thead></table>
  <x-pager summary></x-pager>
</x-table>`;
