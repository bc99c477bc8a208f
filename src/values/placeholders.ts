// What a cell holds in place of a value.
import { initialRank } from './collate.js';
import { MAX_VALUE_LENGTH } from './reader.js';

/** Nothing, dashes, `?` or `n/a`, perhaps with a footnote. */
const BLANK = /^(\p{Pd}*|−|\?|#?n\/a|n\.a\.?)(\[.*\]|\*+)?$/iu;
const MAX_BLANK_LENGTH = 12;
/** `[DIR]` and `[0, 10]` say something. `[1]`, `[a]` and `[note 1]` are footnotes to an empty cell. */
const BRACKETED_TEXT = /^\[(?!(\d+|[a-z]|(note|nb|n) ?\d+)\])/i;

/** Whether a cell is blank in a column of any kind. */
export function isBlank(text: string): boolean {
  // Most cells start with two letters, as no blank does, and skip the pattern.
  const startsWithLetters = initialRank(text) > 0;
  if (startsWithLetters || text.length > MAX_BLANK_LENGTH) return false;
  return BLANK.test(text) && !BRACKETED_TEXT.test(text);
}

/** `#REF!`, `#NAME?`, `#¡DIV/0!`, `#ДЕЛ/0!`. The capitals tell it from a hashtag. */
const SPREADSHEET_ERROR = /^#[¡¿]?\p{Lu}[\p{Lu}\p{M}/0 ._]{0,30}[!?]$/u;

export const isSpreadsheetError = (text: string): boolean => text[0] === '#' && SPREADSHEET_ERROR.test(text);

const NO_VALUE_WORDS = /[-+]?nan|nat|na|n[./][adv]\.?|null|none|nil|undefined/;
const MISSING_WORDS = new RegExp(`${NO_VALUE_WORDS.source}|missing|no data|tb[acd]|t\\.b\\.[acd]\\.?`);
/** The word for an error in LibreOffice's languages. */
const ERROR_WORDS =
  /err(?:or|eur|ore|o)?|fehler|fout|fel|fejl|feil|virhe|chyba|błąd|hiba|hata|ошибка|エラー|错误|錯誤|오류/;

const MISSING_FORMS = [
  // NULL, <NA>, (null), [NULL]
  `[<([]?(?:${MISSING_WORDS.source})[>)\\]]?`,
  // #DIV/0!, #Div/0!, #NV, #Error, #GETTING_DATA, and the #### of a narrow column. #1 and #a1 are not errors.
  '#[¡¿]?\\p{L}[\\p{L}\\p{M}/ ._]*(?:/0)?[!?]?|##+',
  // Err:502
  `(?:${ERROR_WORDS.source}) ?: ?\\d{3}`,
  // The NaN of Microsoft's C library, the zero date of MySQL, and the NULL of a database dump.
  '-?1\\.#(?:ind|[qs]nan)\\d*|0000-00-00(?:[ t][0:.]+z?)?|\\\\n',
  // Statistical offices write dots.
  '\\.+|…',
];
const MISSING = new RegExp(`^(?:${MISSING_FORMS.join('|')})$`, 'iu');

/** `N/A #1`, `TBD 2025`, `Error 404`: the digits belong to a remark. */
const REMARK = new RegExp(`^(?:${MISSING_WORDS.source}|${ERROR_WORDS.source})[ :,(]`, 'iu');

/** Most values open with a figure from 1 to 9, as no placeholder but `1.#IND` does, and skip the patterns. */
function mayBePlaceholder(text: string): boolean {
  const opensWithFigure = text[0] >= '1' && text[0] <= '9';
  return text.length <= MAX_VALUE_LENGTH && (!opensWithFigure || text[2] === '#');
}

/** Whether a cell is blank in a column of values. Among words, `None` and `Nat` are words. */
export const isMissing = (text: string): boolean => mayBePlaceholder(text) && MISSING.test(text);

/** Whether a cell is no value of any kind, whatever digits it has. */
export const isPlaceholder = (text: string): boolean =>
  mayBePlaceholder(text) && (MISSING.test(text) || REMARK.test(text));

const NO_VALUE = new RegExp(`^(?:\\p{Pd}*|−|#?[<([]?(?:${NO_VALUE_WORDS.source})[>)\\]]?)$`, 'iu');

/** Whether a cell says only that it has no value, as `—`, `n/a` and `NULL` do. `TBD` and `#REF!` say more. */
export const saysNoValue = (text: string): boolean => NO_VALUE.test(text);
