// An array as a source.
import { addPart } from '../../elements/table/parts.js';
import { RowsSource } from './rows-source.js';

addPart('rows', (table) => {
  const rows = table.host.rows!;
  return new RowsSource(table, () => rows);
});
