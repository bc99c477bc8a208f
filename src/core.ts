export { dialects } from './core/request-dialects.js';
export type { Condition, FieldType, FilterKind } from './core/conditions.js';
export { type Config, configure } from './core/configure.js';
export type { Dialect } from './core/dialects.js';
export type { Label, LabelName, Labels, LabelValues } from './core/labels.js';
export type { HeaderOptions, IndicatorName, PagerOptions, View, Wording } from './core/options.js';
export { type PageRange, pageRange, type RangeOptions } from './core/page-range.js';
export { readState } from './core/read-state.js';
export type {
  ApiQuestion,
  FilterSpellings,
  KindSpellings,
  Quoting,
  Spelling,
  Term,
} from './core/request-shape.js';
export { searchWords } from './core/search-words.js';
export type { Settings } from './core/settings.js';
export { stateUrl } from './core/state-url.js';
export type * from './core/types.js';
export { paginate, type RowOptions } from './rows/row-index.js';
