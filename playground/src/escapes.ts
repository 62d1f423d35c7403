const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" };

function escapeOf(char: string): string {
  const code = char.charCodeAt(0);
  return (
    NAMED[char] ?? (code < 0x80 ? `\\${code.toString(8).padStart(3, "0")}` : `\\u${code.toString(16).padStart(4, "0")}`)
  );
}

/** Spells out the characters that cannot be seen. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, escapeOf);
}

/** What to type to get this format: the reverse of `unescapeFormat`. */
export function typed(format: string | Uint8Array): string {
  if (typeof format === "string") return visible(format.replaceAll("\\", escapeOf));
  return Array.from(format, (byte) => (byte < 0x80 ? typed(String.fromCharCode(byte)) : `\\${byte.toString(8)}`)).join(
    "",
  );
}
