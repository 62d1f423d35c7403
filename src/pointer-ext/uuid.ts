/** `%pU`: UUIDs and GUIDs. */
import { LOWER_DIGITS, UPPER_DIGITS } from "../core/convert/digits.js";
import type { Extension } from "../core/extension.js";
import { GUID_ORDER, uuidArgument } from "../structs/addresses.js";
import type { Bytes } from "../structs/scalars.js";

const LAYOUT = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";
/** Where the two digits of each byte stand. */
const PLACES = Array.from(LAYOUT.matchAll(/xx/g), ({ index }) => index);
const codes = Array.from(LAYOUT, (char) => char.charCodeAt(0));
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
    const isGuid = style === "l" || style === "L";
    const digits = style === "B" || style === "L" ? UPPER_DIGITS : LOWER_DIGITS;
    for (let at = 0; at < PLACES.length; at++) {
      const byte = stored[isGuid ? GUID_ORDER[at] : at];
      codes[PLACES[at]] = digits[byte >> 4];
      codes[PLACES[at] + 1] = digits[byte & 15];
    }
    out.text(String.fromCharCode(...codes));
  },
};
