// A row's fields: how to name them, read them and write them as text.
export { slug, uniqueFields } from './field-names.js';
export { type Getter, getter } from './getter.js';
export { textOf } from '../values/text-of.js';
