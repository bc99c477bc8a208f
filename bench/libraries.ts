import { readFileSync } from 'node:fs';
import type { Form, TextRules } from './model.js';

export interface Library extends TextRules {
  name: string;
  version: string;
  /** The published script and stylesheet, by extension. */
  files: { js: Buffer; css?: Buffer };
  forms: Form[];
}

/** Reads a file by its path from bench/. */
export const read = (path: string): Buffer => readFileSync(new URL(path, import.meta.url));

function published(folder: string, js: string, css?: string): Pick<Library, 'version' | 'files'> {
  return {
    version: JSON.parse(String(read(`${folder}/package.json`))).version,
    files: { js: read(`${folder}/${js}`), css: css ? read(`${folder}/${css}`) : undefined },
  };
}

export const xPager: Library = {
  name: 'x-pager',
  ...published('..', 'dist/x-pager.min.js', 'dist/x-pager.css'),
  forms: ['array', 'markup'],
  order: 'locale, numeric',
  blindToAccents: true,
};

export const markupScript: Library = {
  ...xPager,
  name: 'x-pager, markup script',
  files: { ...xPager.files, js: read('../dist/x-pager.markup.min.js') },
};

export const withTools: Library = {
  ...xPager,
  name: 'x-pager with tools',
  files: {
    ...xPager.files,
    js: Buffer.concat([xPager.files.js, Buffer.from('\n'), read('../dist/x-pager.tools.min.js')]),
  },
};

/** No library, only the script in page/drivers/bare.ts. */
export const bare: Library = { ...xPager, name: 'Floor', files: { js: Buffer.from('') } };

export const peers: Library[] = [
  {
    name: 'DataTables',
    ...published(
      'node_modules/datatables.net',
      'js/dataTables.min.js',
      '../datatables.net-dt/css/dataTables.dataTables.min.css',
    ),
    forms: ['array', 'markup'],
    order: 'code unit, lower case',
    blindToAccents: true,
  },
  {
    name: 'Grid.js',
    ...published('node_modules/gridjs', 'dist/gridjs.umd.js', 'dist/theme/mermaid.min.css'),
    forms: ['array', 'markup'],
    order: 'code unit',
    blindToAccents: false,
  },
  {
    name: 'Tabulator',
    ...published('node_modules/tabulator-tables', 'dist/js/tabulator.min.js', 'dist/css/tabulator.min.css'),
    forms: ['array', 'markup'],
    order: 'locale, lower case',
    blindToAccents: false,
  },
  {
    name: 'AG Grid',
    ...published('node_modules/ag-grid-community', 'dist/ag-grid-community.min.noStyle.js'),
    forms: ['array'],
    order: 'code unit',
    blindToAccents: false,
  },
  {
    name: 'simple-datatables',
    ...published('node_modules/simple-datatables', 'dist/umd/simple-datatables.js', 'dist/style.css'),
    forms: ['array', 'markup'],
    order: 'locale, no punctuation',
    blindToAccents: true,
  },
];
