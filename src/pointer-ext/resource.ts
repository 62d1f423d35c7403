/** `%pR`, `%pr` and `%pra`: resources and ranges. */
import type { Extension, Output } from "../core/extension.js";
import type { Field } from "../core/format/field.js";
import { unsigned } from "../core/values.js";
import {
  IORESOURCE_UNSET,
  type Range,
  RESOURCE_ATTRIBUTES,
  RESOURCE_KINDS,
  type Resource,
  rangeArgument,
  resourceArgument,
} from "../structs/resource.js";
import { prefixedHex, zeroPadded } from "./fields.js";

type NumberStyle = readonly [conversion: "u" | "x", field?: Field];

const STYLES: Readonly<Record<string, NumberStyle>> = {
  io: ["x", prefixedHex(4)],
  mem: ["x", prefixedHex(8)],
  irq: ["u"],
  dma: ["u"],
  bus: ["x", zeroPadded(2)],
};

function writeEnds(out: Output, { start, end }: Range<bigint>, style: NumberStyle): void {
  out.integer(start, ...style);
  if (end === start) return;
  out.text("-");
  out.integer(end, ...style);
}

export const resource: Extension<string, Resource, Resource<bigint>> = {
  letters: ["R"],
  summary: "a resource, with its flags as words",
  argument: resourceArgument,
  since: "2.6.28",
  examples: [
    { format: "%pR", args: ["mem 0x60000000-0x6fffffff pref"], output: "[mem 0x60000000-0x6fffffff pref]" },
    { format: "%pR", args: ["io 0x3f8-0x3ff"], output: "[io  0x03f8-0x03ff]" },
    { format: "%pR", args: ["irq 4"], output: "[irq 4]" },
  ],
  shape({ letters }, { arch }) {
    // An interrupt's ends are decimal, which is longer than hex.
    const ends = 1 + 2 * (arch.physAddrBytes === 8 ? 20 : 10);
    const flags = letters === "R" ? " 64bit pref window disabled".length : " flags 0x".length + 2 * arch.wordBytes;
    const min = (letters === "R" ? "[irq 0]" : "[irq 0 flags 0x400]").length;
    return {
      min,
      max: "[irq ]".length + ends + flags,
      pattern: /\[(?:io |mem|irq|dma|bus|\?\?\?) [-\w ]+\]/,
      exact: true,
    };
  },
  write(out, value, { letters }, { arch }) {
    const has = (flag: number): boolean => (value.flags & BigInt(flag)) !== 0n;
    const kind = Object.keys(RESOURCE_KINDS).find((name) => has(RESOURCE_KINDS[name]));
    const style = STYLES[kind ?? "mem"];
    const inWords = letters === "R" && kind !== undefined;
    out.text(`[${(kind ?? "???").padEnd(4)}`);
    if (inWords && has(IORESOURCE_UNSET)) {
      out.text("size ");
      out.integer(unsigned(value.end - value.start + 1n, arch.physAddrBytes), ...style);
    } else writeEnds(out, value, style);
    if (inWords) {
      for (const [word, flag] of Object.entries(RESOURCE_ATTRIBUTES)) if (has(flag)) out.text(` ${word}`);
    } else out.vprintf(" flags %#llx", [value.flags]);
    out.text("]");
  },
};

export const rawResource: typeof resource = {
  ...resource,
  letters: ["r"],
  summary: "a resource, with its flags as a number",
  since: "2.6.33",
  examples: [
    { format: "%pr", args: ["mem 0x60000000-0x6fffffff pref"], output: "[mem 0x60000000-0x6fffffff flags 0x2200]" },
  ],
};

export const range: Extension<string, Range, Range<bigint>> = {
  letters: ["ra"],
  summary: "a range of 64-bit values; only its start when the ends are equal",
  argument: rangeArgument,
  since: "6.13",
  examples: [
    { format: "%pra", args: ["0x60000000-0x6fffffff"], output: "[range 0x0000000060000000-0x000000006fffffff]" },
    { format: "%pra", args: ["0x60000000"], output: "[range 0x0000000060000000]" },
  ],
  shape: () => ({ min: 26, max: 45, pattern: /\[range [-\w]+\]/, exact: true }),
  write(out, value) {
    out.text("[range ");
    writeEnds(out, value, ["x", prefixedHex(16)]);
    out.text("]");
  },
};
