/** A subclass that is registered under a tag of its own carries this attribute, with the tag that it extends. */
export const EXTENDS = 'data-x-is';

const selectorFor = (tag: string): string => `:is(${tag},[${EXTENDS}=${tag}])`;

// Selectors for the four elements, their subclasses included.
export const TABLE = selectorFor('x-table');
export const PAGER = selectorFor('x-pager');
export const HEADER = selectorFor('x-sortable-th');
export const FILTER = selectorFor('x-filter');

/** The tool that makes a column one of checkboxes. It may load after the table has read its headers. */
export const SELECTION = 'x-selection';

/** An element that Lit drew on a server carries this attribute, with the fingerprint of that drawing. */
export const DRAWN = 'data-x-drawn';

/** The drawing, where the parser has made no shadow root of it. */
export const SHADOW_TEMPLATE = 'template[shadowrootmode]';

/** Marks the body whose rows the table drew from data. They are never taken for rows of markup. */
export const DATA_BODY = 'data-x-rows';

/** Marks a table whose columns came from the rows, not from the author. */
export const MADE = 'data-x-made';
