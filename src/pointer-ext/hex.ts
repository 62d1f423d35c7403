/** `%ph`: a short buffer in hex. */
import type { Extension } from "../core/extension.js";
import { type Bytes, readBytes, SOME_BYTES } from "../structs/scalars.js";

export const MAX_HEX_BYTES = 64;

function byteCount(width: number): number {
  return width < 0 ? 1 : Math.min(width, MAX_HEX_BYTES);
}

export const hexBuffer: Extension<string, Bytes, Uint8Array> = {
  letters: ["h"],
  summary: "up to 64 bytes in hex; the width is the number of bytes",
  argument: {
    cType: "const u8 *",
    jsType: SOME_BYTES,
    size: ({ width }) => byteCount(width),
    read: (argument, _, { width }) => readBytes(argument, byteCount(width), SOME_BYTES),
    notation: "bytes",
  },
  since: "3.6",
  field: "bytes",
  modifiers: {
    C: { summary: "colons between the bytes" },
    D: { summary: "dashes between the bytes" },
    N: { summary: "nothing between the bytes" },
  },
  examples: [
    { format: "%*ph", args: ["3", "c0ffee"], output: "c0 ff ee" },
    { format: "%3phC", args: ["c0ffee"], output: "c0:ff:ee" },
    { format: "%3phD", args: ["c0ffee"], output: "c0-ff-ee" },
    { format: "%3phN", args: ["c0ffee"], output: "c0ffee" },
    { format: "%ph", args: ["c0ffee"], output: "c0" },
  ],
  shape({ width, modifiers }) {
    const length = Math.max(modifiers.startsWith("N") ? 2 * byteCount(width) : 3 * byteCount(width) - 1, 0);
    return {
      min: length,
      max: length,
      pattern: /(?:[\da-f]{2}[ :-]?)*/,
      exact: true,
      asTyped: (output) => `{"bytes":"${output}"}`,
    };
  },
  write(out, bytes, { width, modifiers }) {
    const modifier = modifiers.charAt(0);
    const separator = modifier === "C" ? ":" : modifier === "D" ? "-" : modifier === "N" ? "" : " ";
    out.hex(bytes, 0, byteCount(width), separator);
  },
};
