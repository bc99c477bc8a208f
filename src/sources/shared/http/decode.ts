import { attempt } from '../../../core/attempt.js';

/** What a decoder puts in place of bytes that it cannot read. */
const REPLACEMENT = '\ufffd';
/** A character past ASCII that was read well, such as `é`. */
const GOOD_ACCENT = /[^\0-\x7f\ufffd]/;
/** How much of a text's start, or of its accents, is enough to judge its encoding by. */
const SAMPLE_SIZE = 1000;
/** The bytes of a tab, the line ends, a comma and a semicolon. */
const SEPARATORS = [0x09, 0x0a, 0x0d, 0x2c, 0x3b];

/** Text from bytes in UTF-8, UTF-16 or an older encoding. With no other clue, what is not UTF-8 is Windows text. */
export function decode(bytes: Uint8Array, contentType: string | null): string {
  const decodeAs = (encoding: string): string => new TextDecoder(encoding).decode(bytes);

  const utf16 = utf16Encoding(bytes);
  if (utf16) return decodeAs(utf16);

  const text = decodeAs('utf-8');
  if (!text.includes(REPLACEMENT)) return text;

  const declared = declaredEncoding(contentType);
  if (declared) return decodeAs(declared);

  return isDamagedUtf8(text) ? text : decodeAs('windows-1252');
}

/** A few bad bytes among good accents are still UTF-8. One good accent among many bad is chance, as `ß“` is. */
function isDamagedUtf8(text: string): boolean {
  const count = (pattern: RegExp | string): number => text.split(pattern, SAMPLE_SIZE).length - 1;
  return count(GOOD_ACCENT) * 4 >= count(REPLACEMENT);
}

/** UTF-16 shows in its byte-order mark, or in the zero halves of characters such as `[` and `,`. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';

  const [little, big] = [asciiLead(bytes, 0), asciiLead(bytes, 1)];
  const isUtf16 = first === 0 || second === 0 || Math.max(little, big) > 0;
  if (!isUtf16) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

/**
 * With the low byte of each pair at `low`: by how many ASCII characters outnumber what UTF-16 seldom has. That is a
 * separator beside another byte, as in UTF-8, or a control character, as in binary data.
 */
function asciiLead(bytes: Uint8Array, low: 0 | 1): number {
  let lead = 0;
  for (let index = 0; index + 1 < Math.min(bytes.length, SAMPLE_SIZE); index += 2) {
    const [code, high] = [bytes[index + low], bytes[index + 1 - low]];
    const isSeparator = SEPARATORS.includes(code);
    if (high === 0) lead += isSeparator || (code >= 0x20 && code < 0x7f) ? 1 : -1;
    else if (isSeparator) lead--;
  }
  return lead;
}

/** An encoding other than Unicode's that the reply names, or else the page. `unknown-8bit` and `binary` name none. */
function declaredEncoding(contentType: string | null): string | undefined {
  const inHeader = contentType?.match(/charset\s*=\s*["']?([\w:.-]+)/i)?.[1] ?? '';
  return [inHeader, document.characterSet]
    .map((label) => attempt(() => new TextDecoder(label).encoding))
    .find((encoding) => encoding && !encoding.startsWith('utf'));
}
