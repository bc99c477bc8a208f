// Lets the look line up the columns whose kind nobody declared. It comes with the entries that detect values anyway.
import { addPart } from '../../elements/table/parts.js';
import { readSeries } from '../../values/series.js';

addPart('kindOf', (texts, lang) => readSeries(texts, String, lang).kind);
