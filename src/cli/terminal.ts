/** Showing users' text on a terminal: no control sequence gets through, and carets line up. */
import { fstatSync } from "node:fs";
import { createRequire } from "node:module";
import { escapedText } from "../input/literals.js";

/** Control characters, and the invisible ones that reorder text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point.
const UNSAFE = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const NAMED_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\x1b": "\\e" };

function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** The text with its control characters spelled as C escapes. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (char) => NAMED_ESCAPES[char] ?? unicodeEscape(char).replace("u00", "x"));
}

/** Text or bytes as a C string literal, which shows padding and bytes that are not UTF-8. */
export function quoted(value: string | Uint8Array): string {
  return `"${visible(escapedText(value))}"`;
}

/** JSON that is also safe on a terminal. */
export function json(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, unicodeEscape);
}

/** Columns on a terminal, near enough: marks take none, and CJK and emoji two. */
export function columns(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\u1100-\u115f\u2e80-\ud7a3\uff01-\uff60\u{1f300}-\u{1faff}]/gu;
  return [...text.replace(/\p{M}/gu, "").replace(wide, "  ")].length;
}

const CONTEXT_CHARACTERS = 100;

/** A line, and under it a mark on `line[start, end)`. Of a long line, only the part near the mark is shown. */
export function marked(line: string, start: number, end: number): [text: string, mark: string] {
  const from = Math.max(start - CONTEXT_CHARACTERS, 0);
  const to = Math.min(end, start + CONTEXT_CHARACTERS);
  const before = (from > 0 ? "…" : "") + visible(line.slice(from, start));
  const inside = visible(line.slice(start, to));
  const after = visible(line.slice(to, to + CONTEXT_CHARACTERS)) + (line.length > to + CONTEXT_CHARACTERS ? "…" : "");
  return [before + inside + after, `${" ".repeat(columns(before))}^${"~".repeat(Math.max(columns(inside) - 1, 0))}`];
}

export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  // node:tty brings the whole of node:net with it, so it is only loaded for what may be a terminal.
  if (!fstatSync(descriptor).isCharacterDevice()) return false;
  return (createRequire(import.meta.url)("node:tty") as typeof import("node:tty")).isatty(descriptor);
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, cyan: 36 } as const;

export type Style = keyof typeof STYLES;
export type Paint = (style: Style, text: string) => string;

/** Colours text only on a terminal, and never under NO_COLOR. */
export function painter(descriptor: 1 | 2 = 1): Paint {
  const isPlain = Boolean(process.env.NO_COLOR) || process.env.TERM === "dumb" || !isTerminal(descriptor);
  return (style, text) => (isPlain || text === "" ? text : `\x1b[${STYLES[style]}m${text}\x1b[0m`);
}
