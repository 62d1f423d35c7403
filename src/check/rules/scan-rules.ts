/** The rules about the formats of sscanf, which has a grammar of its own. lib/sscanf.ts runs it. */

import type { Span } from "../../analysis/spans.js";
import { counted } from "../../analysis/words.js";
import type { KnownArguments } from "../check-format.js";
import type { Finding, PlacedFinding } from "./finding.js";
import type { ValueType } from "./value-type.js";

/** `%*` skips to the next space or percent sign, whatever follows it. */
const CONVERSION = /%(?:\*[^\s%]*|(\d*)(?:hh|ll|[hlLz])?(\[\^?[^\]]*\]?|.?))/gs;
const RANGE = /[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d/;

function spelledOut(range: string): string {
  const [first, last] = [range.charCodeAt(0), range.charCodeAt(2)];
  return String.fromCharCode(...Array.from({ length: Math.max(last - first + 1, 0) }, (_, index) => first + index));
}

function conversionFault(
  text: string,
  width: string,
  conversion: string,
  target: ValueType | undefined,
  name: string | undefined,
): Finding | undefined {
  const room = target?.kind === "array" && target.target?.bytes === 1 ? target.bytes : undefined;
  const isSet = conversion.startsWith("[");
  if (text.startsWith("%*") && text.includes("[")) {
    return {
      rule: "scan-set",
      message: `the kernel cannot skip a set, so sscanf stops at ${text}`,
      advice: "store it, with a width",
    };
  }
  if (isSet && width === "") {
    const cure =
      room === undefined
        ? { advice: "give a width that is one less than the buffer's size" }
        : { replacement: `%${room - 1}${conversion}` };
    return { rule: "scan-set", message: `the kernel needs a width for a set, so sscanf stops at ${text}`, ...cure };
  }
  const [range] = (isSet && RANGE.exec(conversion)) || [];
  if (range !== undefined) {
    const replacement = text.replace(new RegExp(RANGE, "g"), spelledOut);
    return {
      rule: "scan-set",
      message: `the kernel has no ranges in a set, so ${range} stands for just those three characters`,
      replacement,
    };
  }
  const stored = Number(width) + (conversion === "c" ? 0 : 1);
  if (room === undefined || !/^[sc[]/.test(conversion) || stored <= room) return undefined;
  const message = `${text} stores up to ${stored} bytes${conversion === "c" ? "" : " with the NUL"}, and ${name} has ${room}, so the kernel writes past its end`;
  return { rule: "scan-width", message, replacement: text.replace(width, String(Number(width) - (stored - room))) };
}

export function scanFindings(format: string, known: KnownArguments): PlacedFinding[] {
  const findings: PlacedFinding[] = [];
  let targets = 0;
  let starved: Span | undefined;
  for (const match of format.matchAll(CONVERSION)) {
    const [text, width = "", conversion = ""] = match;
    const span = { start: match.index, end: match.index + text.length };
    const stores = conversion !== "" && conversion !== "%";
    const finding = conversionFault(
      text,
      width,
      conversion,
      /^[sc[]/.test(conversion) ? known.typeOf?.(targets) : undefined,
      known.texts[targets],
    );
    if (finding !== undefined) findings.push({ ...finding, span });
    if (stores && ++targets > known.atMost) starved ??= span;
  }
  if (starved !== undefined || known.atLeast > targets) {
    const effect = starved ? "writes through whatever lies next in memory" : "leaves the rest unset";
    findings.push({
      rule: "scan-targets",
      message: `the format stores ${counted(targets, "value")}, and the call passes ${counted(known.atLeast, "target")}, so the kernel ${effect}`,
      span: starved ?? { start: format.length, end: format.length },
      advice: "pass one pointer for each conversion that has no *",
    });
  }
  return findings.map((finding) => ({ ...finding, isUndefined: true }));
}
