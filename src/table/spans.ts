// `spans="split"`.
import { addPart } from '../elements/table/parts.js';
import { followEdits, followFields } from '../sources/markup/spans/copies.js';
import { splitSpans } from '../sources/markup/spans/split.js';

addPart('spans', { split: splitSpans, followFields, followEdits });
