import type { ListController } from '../controllers/list-controller.js';
import type { SourceController } from './source-controller.js';
import { showsPage } from '../../features/more/more.js';

/** Goes to the page that holds a row, and tells whether the row is then on screen. */
export async function showRow(
  row: unknown,
  source: SourceController,
  list: ListController,
  { replace = false } = {},
): Promise<boolean> {
  await source.settled();
  const page = source.pageOf(row);
  if (page === undefined) return false;
  if (!showsPage(source.pages.shown, page)) list.navigate({ page }, { replace });
  await source.settled();
  return showsPage(source.pages.shown, source.pageOf(row));
}
