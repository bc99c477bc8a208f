// Types for the tags in Svelte 5's templates. It holds no code, and registers no element.
/* eslint-disable @typescript-eslint/ban-ts-comment -- the build must pass with or without Svelte */
// @ts-ignore -- Svelte is in the user's project, not in this one.
import type { HTMLAttributes } from 'svelte/elements';
import type { Attributes, Listeners, Properties } from './attributes.js';
import type { XFilter, XPager, XSortableTh, XTable } from './index.js';
import type { XExport, XSelection, XTotal } from './tools.js';

/** A component without runes listens with `on:page-change`. */
type Props<Element extends EventTarget> = HTMLAttributes<Element> &
  Properties<Element> &
  Attributes<Element> &
  Listeners<'on' | 'on:'>;

// @ts-ignore -- As above.
declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'x-pager': Props<XPager>;
    'x-sortable-th': Props<XSortableTh>;
    'x-table': Props<XTable>;
    'x-filter': Props<XFilter>;
    'x-selection': Props<XSelection>;
    'x-total': Props<XTotal>;
    'x-export': Props<XExport>;
  }
}
