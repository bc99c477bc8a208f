/** `0x1f`, `-0b101`, `0o17`, `0xffff_0000`, and the code point `u+00e9`. */
const RADIX_INTEGER = /^[-−+]?(0x[\da-f][\da-f_]*|0b[01][01_]*|0o[0-7][0-7_]*|u\+[\da-f]{4,6})$/;

/** Reads an integer whose prefix names its base. */
export function readRadix(text: string): number | bigint | undefined {
  const digits = RADIX_INTEGER.exec(text)?.[1];
  if (!digits) return undefined;

  const size = BigInt(digits.replace('u+', '0x').replaceAll('_', ''));
  const value = /^[-−]/.test(text) ? -size : size;
  return size <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}
