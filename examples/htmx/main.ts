import htmx from 'htmx.org';
import 'x-pager';

// hx-boost does not see links in a shadow root, so each new URL is handed to htmx.
document.addEventListener('before-navigate', (event) => {
  const { url, replace } = event.detail;
  event.preventDefault();
  void htmx.ajax('GET', url.href, {
    target: '#list',
    select: '#list',
    swap: 'outerHTML',
    [replace ? 'replace' : 'push']: 'true',
  });
});
