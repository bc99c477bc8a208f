// The page for a visitor's own file. The rows on screen are always those of the file that the input names.
import type { XTable } from 'x-pager';
import { explain } from './file-problems.ts';
import { listsIn } from './json-lists.ts';
import { languages, nameOf, setLanguage } from './locales.ts';

/** Regions that write dates or numbers unlike the rest of their language. */
const REGIONS = ['en-GB', 'en-IN', 'de-CH', 'es-MX', 'fr-CA'];
/** A blob's URL has no name, so its type must tell what the content cannot. */
const TYPES: Record<string, string> = { csv: 'text/csv', tsv: 'text/csv', jsonl: 'application/x-ndjson' };

const table = document.querySelector<XTable>('#own')!;
const input = document.querySelector<HTMLInputElement>('#file')!;
const langSelect = document.querySelector<HTMLSelectElement>('[name=lang]')!;
const listSelect = document.querySelector<HTMLSelectElement>('[name=list]')!;
const status = document.querySelector('#shown')!;
const failure = document.querySelector<HTMLElement>('#failure')!;
const sample = { src: table.getAttribute('src')!, status: status.textContent };

/** The visitor's file, or none while the sample shows. */
let opened: File | undefined;
/** Whether the table has been given that. Until then its events are about the file before. */
let isLoaded = true;

/** `German: 31.12.2026, 1.234,5` */
function languageOption(lang: string): HTMLOptionElement {
  const date = new Date(2026, 11, 31).toLocaleDateString(lang).replace(/\p{Cf}/gu, '');
  const text = `${nameOf(lang, 'en')}: ${date}, ${(1234.5).toLocaleString(lang)}`;
  return new Option(text, lang, lang === 'en', lang === 'en');
}

function offerLists(paths: string[]): void {
  listSelect.replaceChildren(...paths.map((path) => new Option(path)));
  listSelect.closest('label')!.hidden = paths.length < 2;
}

/** Another list has other columns, so the page, sort and search start afresh. */
const resetList = (): void => void table.navigate({ page: 1, sort: [], search: '' });

function showRows(): void {
  status.textContent = opened ? `Showing ${opened.name}.` : sample.status;
  failure.hidden = true;
  table.hidden = false;
}

/** The table is hidden, since it keeps the last file's rows beside an error. */
function showFailure(file: File, error: unknown): void {
  status.textContent = '';
  failure.hidden = false;
  failure.querySelector('[role=alert]')!.textContent = `${file.name} cannot be shown. ${explain(error)}`;
  table.hidden = true;
}

function load(src: string, lists: string[] = []): void {
  URL.revokeObjectURL(table.src!);
  offerLists(lists);
  Object.assign(table, { src, rowsPath: lists[0] });
  isLoaded = true;
}

/** The table gets a copy, since a browser refuses to read a file again once it has been edited. */
async function open(file: File): Promise<void> {
  try {
    const bytes = await file.arrayBuffer();
    if (file !== opened) return;
    const type = TYPES[file.name.split('.').at(-1)!.toLowerCase()] ?? file.type;
    const lists = type === TYPES.jsonl ? [] : listsIn(bytes);
    load(URL.createObjectURL(new Blob([bytes], { type })), lists);
  } catch (error) {
    if (file !== opened) return;
    offerLists([]);
    showFailure(file, error);
  }
}

/** A file that the browser put back after Back keeps the URL's page, sort and search. */
function followInput({ isRestored }: { isRestored: boolean }): void {
  const [file] = input.files!;
  if (file === opened) return;
  opened = file;
  isLoaded = false;
  if (!isRestored) resetList();
  if (file) void open(file);
  else load(sample.src);
}

function followLanguage(): void {
  if (langSelect.value !== (table.lang || 'en')) setLanguage(table, langSelect.value);
}

const options = [...languages, ...REGIONS].map(languageOption);
langSelect.append(...options.sort((a, b) => a.text.localeCompare(b.text, 'en')));
langSelect.addEventListener('change', followLanguage);

listSelect.addEventListener('change', () => {
  resetList();
  table.rowsPath = listSelect.value;
});

// To choose the same file again, as after correcting it, fires `cancel`.
for (const type of ['change', 'cancel'])
  input.addEventListener(type, () => followInput({ isRestored: document.readyState !== 'complete' }));
failure.querySelector('button')!.addEventListener('click', () => input.click());

addEventListener('pageshow', () => {
  followLanguage();
  followInput({ isRestored: true });
});
table.addEventListener('rows-load', () => isLoaded && showRows());
table.addEventListener('load-error', ({ detail }) => {
  if (!isLoaded) return;
  // The sample comes from the network, so there the table's own Retry is of use.
  if (opened) showFailure(opened, detail.error);
  else showRows();
});
