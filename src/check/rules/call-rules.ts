/** The rules about a whole call: its log level, its buffer, and what a trace event reads. */

import { boundsInWords, followsPointer, type LengthBounds } from "../../analysis/bounds.js";
import type { PlacedStep } from "../../analysis/spans.js";
import type { PlacedFinding } from "./finding.js";

const LEVEL = /* @__PURE__ */ new RegExp(`${"\x01"}[0-7]`, "g");

/** `hasLevel` says that the printer puts a level of its own first. */
export function levelTwice(format: string, hasLevel: boolean): PlacedFinding[] {
  return [...format.matchAll(LEVEL)].slice(hasLevel ? 0 : 1).map(({ index }) => ({
    rule: "level-twice",
    message:
      "the message already has a log level, so the kernel ignores this one, or prints it as a control character and a digit",
    span: { start: index, end: index + 2 },
    advice: "drop one of the levels",
    isUndefined: true,
  }));
}

export function levelBeforeComma(format: string, argumentCount: number): PlacedFinding | undefined {
  if (argumentCount === 0 || format.length !== 2 || !format.startsWith("\x01")) return undefined;
  const message = "a comma after the log level makes the level the whole format, so the kernel prints nothing";
  return { rule: "level-comma", message, span: { start: 0, end: 2 }, advice: "remove the comma", isUndefined: true };
}

export interface Target {
  /** The array, as the source names it. */
  readonly name: string;
  /** The bytes that may be written, with the NUL. */
  readonly room: number;
  /** Whether the printer stops at that size. */
  readonly isBounded: boolean;
}

export function bufferTooSmall(
  format: string,
  bounds: LengthBounds,
  { name, room, isBounded }: Target,
): PlacedFinding | undefined {
  const facts = `the format prints ${boundsInWords(bounds)} and a NUL, and ${name} has room for ${room}`;
  const common = { span: { start: 0, end: format.length }, isUndefined: true };
  const enough = `make it ${(Number.isFinite(bounds.max) ? bounds.max : bounds.min) + 1} bytes${Number.isFinite(bounds.max) ? "" : " or more"}`;
  if (bounds.min >= room) {
    const message = `${facts}, so the kernel always ${isBounded ? "cuts the text" : "writes past its end"}`;
    return { ...common, rule: "never-fits", message, advice: enough };
  }
  if (isBounded || bounds.max < room) return undefined;
  return {
    ...common,
    rule: "may-overflow",
    message: `${facts}, so the kernel may write past its end`,
    advice: `use scnprintf, or ${enough}`,
  };
}

/** `storedPointers` are the event's fields that hold only a pointer. */
export function readsStoredPointer(
  { step, span }: PlacedStep,
  argument: string,
  storedPointers: ReadonlySet<string>,
): PlacedFinding | undefined {
  const isFollowed = step.pointer !== null && followsPointer(step.pointer);
  for (const match of argument.matchAll(/(&\(?)?__entry->(\w+)(\)?(?:->|\[))?/g)) {
    const [whole, takesAddress, field, goesThrough] = match;
    const isWhole = argument.replace(/^\([\w\s]+\*\) ?/, "") === whole;
    const reads = goesThrough ? !takesAddress || isFollowed : isFollowed && isWhole && !takesAddress;
    if (!storedPointers.has(field) || !reads) continue;
    return {
      rule: "event-pointer",
      message: `the event stores only the pointer ${field}, and the kernel reads through it when the trace is shown, by which time the memory may be freed`,
      span,
      advice: "copy the data into the event, with __array, __string or __field",
      isUndefined: true,
    };
  }
  return undefined;
}

export function nonLiteralFormat(expression: string): PlacedFinding {
  const message = `the format ${expression} is not a literal and has no arguments, so the kernel takes any percent sign in it for a specifier`;
  return {
    rule: "non-literal-format",
    message,
    span: { start: 0, end: 0 },
    advice: `write "%s", ${expression}`,
    isUndefined: true,
  };
}
