/** `%p4c…`: four-character codes. */
import { isPrintableAscii } from "../core/ctype.js";
import type { Extension, Output } from "../core/extension.js";
import type { Integer } from "../core/values.js";
import { integerArgument } from "../structs/scalars.js";
import { prefixedHex } from "./fields.js";
import { misspelling } from "./misspelling.js";

const BIG_ENDIAN_FORMAT = 0x80000000;

function swapBytes(code: number): number {
  return ((code << 24) | ((code & 0xff00) << 8) | ((code >> 8) & 0xff00) | (code >>> 24)) >>> 0;
}

const codeArgument = integerArgument("const u32 *", 4);

function writeCode(out: Output, characters: number, remark: string, code: number): void {
  for (let shift = 24; shift >= 0; shift -= 8) {
    const byte = (characters >>> shift) & 0xff;
    out.byte(isPrintableAscii(byte) ? byte : 0x2e);
  }
  out.text(`${remark} (`);
  out.integer(code, "x", prefixedHex(8));
  out.text(")");
}

export const pixelFormat: Extension<string, Integer, bigint> = {
  letters: ["4cc"],
  summary: "a V4L2 or DRM pixel format",
  argument: { ...codeArgument, notation: "pixelFormat" },
  since: "5.13",
  examples: [
    { format: "%p4cc", args: ["NV12"], output: "NV12 little-endian (0x3231564e)" },
    { format: "%p4cc", args: ["0xb231564e"], output: "NV12 big-endian (0xb231564e)" },
  ],
  shape: () => ({ min: 28, max: 31, pattern: /.{0,5}\w+-endian \(0x\w{8}\)/, exact: true }),
  write(out, value) {
    const code = Number(value);
    const order = code & BIG_ENDIAN_FORMAT ? " big-endian" : " little-endian";
    writeCode(out, swapBytes(code & ~BIG_ENDIAN_FORMAT), order, code);
  },
};

export const fourcc: Extension<string, Integer, bigint> = {
  letters: ["4ch", "4chR", "4cl", "4cb"],
  summary: "a four-character code stored in host, reversed host, little-endian or big-endian order",
  argument: { ...codeArgument, notation: "fourcc" },
  since: "6.16",
  examples: [
    { format: "%p4ch", args: ["0x67503030"], output: "gP00 (0x67503030)" },
    { format: "%p4chR", args: ["0x67503030"], output: "00Pg (0x30305067)" },
    { format: "%p4cb", args: ["0x67503030"], output: "00Pg (0x30305067)" },
  ],
  shape: () => ({ min: 17, max: 17, pattern: /.{0,5}\(0x\w{8}\)/, exact: true }),
  write(out, value, { letters }, { arch }) {
    const swaps = letters === "4chR" || letters === (arch.byteOrder === "little" ? "4cb" : "4cl");
    const code = swaps ? swapBytes(Number(value)) : Number(value);
    writeCode(out, code, "", code);
  },
};

export const fourccMisspellings: readonly Extension[] = [
  misspelling("4", "(%p4?)", { testsPointer: false, since: pixelFormat.since }),
  misspelling("4c", "(%p4?)", { testsPointer: true, since: fourcc.since }),
];
