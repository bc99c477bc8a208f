// Stands in for the package, with what the script-tag bundle puts in its global.
await new Promise((onload, onerror) =>
  document.head.append(
    Object.assign(document.createElement('script'), { src: '/dist/x-pager.min.js', onload, onerror }),
  ),
);

export const { css, html, configure, dialects, pageRange, paginate, readState, searchWords, stateUrl } =
  window.XPager;
export const { joinRouter, XFilter, XPager, XSortableTh, XTable } = window.XPager;
