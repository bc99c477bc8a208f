/** What a decoder puts in place of bytes that it cannot read. */
const REPLACEMENT = '\ufffd';
/** A character past ASCII that was read well, such as `é`. */
const GOOD_ACCENT = /[^\0-\x7f\ufffd]/;

/** Text from bytes in UTF-8, UTF-16 or an older encoding. With no other clue, what is not UTF-8 is Windows text. */
export function decode(bytes: Uint8Array, contentType: string | null): string {
  const decodeAs = (encoding: string): string => new TextDecoder(encoding).decode(bytes);

  const utf16 = utf16Encoding(bytes);
  if (utf16) return decodeAs(utf16);

  const text = decodeAs('utf-8');
  if (!text.includes(REPLACEMENT)) return text;

  const declared = declaredEncoding(contentType);
  if (declared) return decodeAs(declared);

  // One bad byte among good accents is still UTF-8.
  return GOOD_ACCENT.test(text) ? text : decodeAs('windows-1252');
}

/** UTF-16 shows in its byte-order mark, or in the zero half of a first character such as `[`. */
function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff || second === 0) return 'utf-16le';
  if (first === 0xfe || first === 0) return 'utf-16be';
  return undefined;
}

/** An encoding other than Unicode's that the reply names, or else the page. */
function declaredEncoding(contentType: string | null): string | undefined {
  const inHeader = contentType?.match(/charset="?(?!utf)([\w-]+)/i)?.[1];
  if (inHeader) return inHeader;
  return document.characterSet === 'UTF-8' ? undefined : document.characterSet;
}
