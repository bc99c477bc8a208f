// How the servers of the built-in dialects want their requests, and above all their filters. Only an API needs these keys.
import { addKeys, type Dialect } from './dialects.js';
import { replyDialects } from './reply-dialects.js';
import type { FilterSpellings, KindSpellings } from './request-shape.js';

const odataFilters: FilterSpellings = {
  expression: { param: '$filter', and: ' and ', or: ' or ' },
  quoting: { mark: "'", escapes: { "'": "''" }, bare: ['number', 'date', 'boolean', 'guid'] },
  contains: [
    { template: 'contains(tolower({field}),{value})', lowerCase: true, refuses: '[^ -~]' },
    // Some databases lower only ASCII letters, so both sides must be lowered by the same hand.
    'contains(tolower({field}),tolower({value}))',
  ],
  equals: '{field} eq {value}',
  oneOf: '{field} in ({values})',
  atLeast: '{field} ge {value}',
  atMost: '{field} le {value}',
  days: { equals: '{field} ge {value} and {field} lt {dayAfter}', atMost: '{field} lt {dayAfter}' },
  native: '^[$@]',
};

const postgrestFilters: FilterSpellings = {
  contains: [
    // PostgREST turns every * of a LIKE pattern into %, so text that has one goes as a regular expression.
    { template: '{field}=ilike.*{value}*', escaped: '\\%_', refuses: '\\*' },
    { template: '{field}=imatch.{value}', escaped: '\\^$.|?*+()[]{}' },
  ],
  equals: '{field}=eq.{value}',
  oneOf: {
    template: '{field}=in.({values})',
    quoting: { mark: '"', escapes: { '"': '\\"', '\\': '\\\\' }, bareWords: true },
  },
  atLeast: '{field}=gte.{value}',
  atMost: '{field}=lte.{value}',
  days: { equals: '{field}=gte.{value}&{field}=lt.{dayAfter}', atMost: '{field}=lt.{dayAfter}' },
  native: '(^|\\.)(and|or)$|^select$',
};

const ransackFilters: FilterSpellings = {
  nest: '_',
  contains: 'q[{field}_cont]={value}',
  equals: 'q[{field}_eq]={value}',
  oneOf: 'q[{field}_in][]={value}',
  atLeast: 'q[{field}_gteq]={value}',
  atMost: 'q[{field}_lteq]={value}',
  days: { equals: 'q[{field}_gteq]={value}&q[{field}_lt]={dayAfter}', atMost: 'q[{field}_lt]={dayAfter}' },
  native: '\\[',
};

const jsonServerFilters: FilterSpellings = {
  contains: { template: '{field}_like={value}', escaped: '\\^$.|?*+()[]{}' },
  equals: '{field}={value}',
  oneOf: '{field}={value}',
  atLeast: '{field}_gte={value}',
  atMost: '{field}_lte={value}',
  // It compares dates as text, and has no "less than".
  days: {
    equals: '{field}_gte={value}&{field}_lte={lastDay}T23:59:59Z',
    atMost: '{field}_lte={lastDay}T23:59:59Z',
  },
  native: '_(like|gte|lte|ne)$|^(q|_embed|_expand)$',
};

/** `after` and `before` leave out the moment that they name, and refuse a day with no time. */
function wordpressDays(prefix: string): KindSpellings {
  const atLeast = `${prefix}after={dayBefore}T23:59:59`;
  const atMost = `${prefix}before={dayAfter}T00:00:00`;
  return { days: { atLeast, atMost, equals: `${atLeast}&${atMost}` } };
}

const commaLists: KindSpellings = { equals: '{field}={value}', oneOf: '{field}={values}' };
/** A text box for one of these takes a whole slug or id. */
const WORDPRESS_KEYS = ['slug', 'status', 'author', 'parent', 'categories', 'tags'];
/** It would ignore a filter on one of these, and answer with every post. */
const WORDPRESS_TEXTS = ['title', 'content', 'excerpt'].flatMap((field) => [field, `${field}.rendered`]);

const wordpressFilters: FilterSpellings = {
  ...commaLists,
  fields: {
    id: { equals: 'include={value}', oneOf: 'include={values}' },
    date: wordpressDays(''),
    modified: wordpressDays('modified_'),
    ...Object.fromEntries(
      WORDPRESS_KEYS.map((field) => [field, { ...commaLists, contains: commaLists.equals }]),
    ),
    ...Object.fromEntries(WORDPRESS_TEXTS.map((field) => [field, {}])),
  },
  native: '(^|_)(after|before|include|exclude)$',
};

/** The dialects by name. One that you add here can be named in an attribute. */
export const dialects: Record<string, Dialect> = addKeys(replyDialects, 'request', {
  ransack: { filters: ransackFilters, ransackNames: true },
  odata: { filters: odataFilters, wordSeparator: ' ', params: '$count=true' },
  postgrest: { filters: postgrestFilters, headers: { Prefer: 'count=exact' } },
  'json-server': { filters: jsonServerFilters },
  wordpress: { filters: wordpressFilters, sortAs: { 'title.rendered': 'title' } },
});
