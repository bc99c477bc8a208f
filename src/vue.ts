// Types for the tags in Vue 3's templates. It holds no code, and registers no element.
/* eslint-disable @typescript-eslint/ban-ts-comment -- the build must pass with or without Vue */
// @ts-ignore -- Vue is in the user's project, not in this one.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { Events, Properties } from './attributes.js';
import type { XFilter, XPager, XSortableTh, XTable } from './index.js';
import type { XExport, XSelection, XTotal } from './tools.js';

/** `page-change` becomes `PageChange`. */
type Pascal<Name extends string> = Name extends `${infer Word}-${infer Rest}`
  ? `${Capitalize<Word>}${Pascal<Rest>}`
  : Capitalize<Name>;

/** Vue checks `@page-change` as `onPageChange`, and `page-size` as `pageSize`. */
type Listeners = {
  [Type in keyof Events as `on${Pascal<Type>}`]?: (event: Events[Type]) => void;
};

type Component<Element> = new () => Element & {
  $props: HTMLAttributes & PublicProps & Properties<Element> & Listeners;
};

// @ts-ignore -- As above.
declare module 'vue' {
  interface GlobalComponents {
    'x-pager': Component<XPager>;
    'x-sortable-th': Component<XSortableTh>;
    'x-table': Component<XTable>;
    'x-filter': Component<XFilter>;
    'x-selection': Component<XSelection>;
    'x-total': Component<XTotal>;
    'x-export': Component<XExport>;
  }
}
