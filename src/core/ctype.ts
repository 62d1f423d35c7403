/** Character classes as the kernel has them: Latin-1, so some bytes of UTF-8 count as letters or spaces. */

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isAlnum(code: number): boolean {
  if (code >= 0xc0) return code !== 0xd7 && code !== 0xf7;
  return isDigit(code) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a);
}

export function isSpace(code: number): boolean {
  return code === 0x20 || (code >= 0x09 && code <= 0x0d) || code === 0xa0;
}

export function isPrintableAscii(code: number): boolean {
  return code >= 0x20 && code < 0x7f;
}

export function isPrint(code: number): boolean {
  return isPrintableAscii(code) || code >= 0xa0;
}
