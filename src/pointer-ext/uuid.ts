/** `%pU`: UUIDs and GUIDs. */
import type { Extension } from "../core/extension.js";
import { GUID_ORDER, uuidArgument } from "../structs/addresses.js";
import type { Bytes } from "../structs/scalars.js";

const DASH = 0x2d;
const GROUP_ENDS = [4, 6, 8, 10, 16];
const args = ["00010203-0405-0607-0809-0a0b0c0d0e0f"];

export const uuid: Extension<string, Bytes | string, Uint8Array> = {
  letters: ["U"],
  summary: "a UUID or GUID",
  argument: uuidArgument,
  since: "2.6.33",
  modifiers: {
    b: { summary: "big-endian, the default" },
    B: { summary: "big-endian, in upper case" },
    l: { summary: "little-endian, for a guid_t" },
    L: { summary: "little-endian, in upper case" },
  },
  examples: [
    { format: "%pU", args, output: "00010203-0405-0607-0809-0a0b0c0d0e0f" },
    { format: "%pUB", args, output: "00010203-0405-0607-0809-0A0B0C0D0E0F" },
    { format: "%pUl", args, output: "03020100-0504-0706-0809-0a0b0c0d0e0f" },
  ],
  shape: () => ({ min: 36, max: 36, pattern: /[\da-f-]+/i, exact: true }),
  write(out, stored, { modifiers }) {
    const style = modifiers.charAt(0);
    const bytes = style === "l" || style === "L" ? Uint8Array.from(GUID_ORDER.map((at) => stored[at])) : stored;
    let start = 0;
    for (const end of GROUP_ENDS) {
      if (start > 0) out.byte(DASH);
      out.hex(bytes, start, end, "", style === "B" || style === "L");
      start = end;
    }
  },
};
