/** The rules about extensions that are spelled right and used wrongly. */

import { sampleOutput } from "../../analysis/samples.js";
import { NONE } from "../../core/format/field.js";
import { STAR_PRECISION, STAR_WIDTH } from "../../core/format/plan.js";
import { MAX_HEX_BYTES } from "../../pointer-ext/hex.js";
import type { Site, SiteRule } from "./finding.js";

/** The width, if the format or a literal argument gives it. */
export function knownWidth({ step, widthText = "" }: Site): number {
  if (!(step.flags & STAR_WIDTH)) return step.width;
  return /^-?(?:[1-9]\d{0,6}|0x[\da-f]{1,5})$/i.test(widthText) ? Number(widthText.replace("-", "")) : NONE;
}

export const escapedErrorPointer: SiteRule = ({ step, text, valueText = "" }) => {
  const isError = /^(?:\([^()]*\)\s*)?\(*\s*ERR_(?:PTR|CAST)\s*\(|^-E[A-Z\d_]+$/.test(valueText);
  if (step.pointer?.spec.letters !== "E" || !isError) return undefined;
  return {
    rule: "escaped-error-pointer",
    message: `${text} escapes a buffer; given an error pointer, it prints (efault)`,
    replacement: text.replace(/pE.*/, "pe"),
    samples: step.flags & STAR_WIDTH ? ["1", "-ENOMEM"] : ["-ENOMEM"],
  };
};

export const hexTooLong: SiteRule = (site) => {
  const width = knownWidth(site);
  if (site.step.pointer?.spec.letters !== "h" || width <= MAX_HEX_BYTES) return undefined;
  return {
    rule: "hex-too-long",
    message: `${site.text} stops at ${MAX_HEX_BYTES} bytes, so the other ${width - MAX_HEX_BYTES} are lost`,
    advice: "use print_hex_dump()",
    prints: sampleOutput(site.machine, site.text.replace(/^%.*?p/, `%${MAX_HEX_BYTES}p`)),
  };
};

export const bitmapWithoutWidth: SiteRule = ({ step, text }) => {
  if (step.pointer?.extension.field !== "bits" || step.width !== NONE || step.flags & STAR_WIDTH) return undefined;
  return {
    rule: "bitmap-without-width",
    message: `the width of ${text} is its number of bits, and without one it prints nothing`,
    replacement: `%*p${step.pointer.suffix}`,
    advice: step.flags & STAR_PRECISION ? undefined : "pass the number of bits before the bitmap",
  };
};

const LONGEST_ADDRESSES = [
  "255.255.255.255:65535",
  "[ffff:ffff:ffff:ffff:200:5efe:255.255.255.255]:65535/268435455%4294967295",
];

export const sockaddrOverrun: SiteRule = (site) => {
  const { step, text, machine } = site;
  if (step.pointer?.spec.letters.toUpperCase() !== "IS") return undefined;
  const { suffix } = step.pointer;
  const fixed = `%${Math.max(knownWidth(site), step.precision, 1)}p${suffix}`;
  if (LONGEST_ADDRESSES.every((address) => sampleOutput(machine, fixed, [address]) !== undefined)) return undefined;
  return {
    rule: "sockaddr-overrun",
    message: `${text} also pads the port to its field, which can overrun a buffer on the kernel's stack`,
    replacement: step.flags & (STAR_WIDTH | STAR_PRECISION) ? undefined : `%p${suffix}`,
    advice: "to align the address, print it into a buffer and pad that with %s",
    samples: step.flags & STAR_WIDTH ? [String(knownWidth(site)), LONGEST_ADDRESSES[0]] : [LONGEST_ADDRESSES[0]],
  };
};

export const unhashedPointer: SiteRule = ({ step, text }) =>
  step.pointer?.suffix === "x"
    ? { rule: "unhashed-pointer", message: `${text} reveals a kernel address`, replacement: text.slice(0, -1) }
    : undefined;
