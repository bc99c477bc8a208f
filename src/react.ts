// Types for the tags in React 19's JSX. It holds no code, and registers no element.
/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-namespace -- React's JSX is a namespace */
// @ts-ignore -- React is in the user's project, not in this one.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Attributes, Listeners, Properties } from './attributes.js';
import type { XFilter, XPager, XSortableTh, XTable } from './index.js';
import type { XExport, XSelection, XTotal } from './tools.js';

type Props<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element> &
  Properties<Element> &
  Attributes<Element> &
  Listeners<'on'>;

// @ts-ignore -- As above.
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'x-pager': Props<XPager>;
      'x-sortable-th': Props<XSortableTh>;
      'x-table': Props<XTable>;
      'x-filter': Props<XFilter>;
      'x-selection': Props<XSelection>;
      'x-total': Props<XTotal>;
      'x-export': Props<XExport>;
    }
  }
}
