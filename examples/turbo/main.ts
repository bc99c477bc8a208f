import { visit } from '@hotwired/turbo';
import 'x-pager';

// Turbo follows page and sort links by itself. This gives it what is no link too, such as a filter.
document.addEventListener('before-navigate', (event) => {
  const { url, replace } = event.detail;
  // A table that pages in the browser needs no visit.
  if ((event.target as HTMLElementTagNameMap['x-pager']).navigation !== 'link') return;
  event.preventDefault();
  visit(url.href, { action: replace ? 'replace' : 'advance' });
});
