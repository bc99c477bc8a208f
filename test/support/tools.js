// Loads the tools in the form in which the library was loaded: as modules, or by script tag.
import 'x-pager';

if (window.XPager) {
  const src = '/dist/x-pager.tools.min.js';
  await new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
  );
} else {
  await import('/dist/tools.js');
}
