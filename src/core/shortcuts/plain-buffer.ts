/** The shortcut into a buffer for plain formats. Like the one to a string, it gives up at anything unusual. */
import { isBytes, wordAt } from "../bytes.js";
import { MOST_SPREAD, printToBuffer, returnValue } from "../collect.js";
import { type Format, type Plan, type Step, UPPER } from "../format/plan.js";
import type { Machine } from "../machine.js";
import { digitCount, plainDigitCount, putDigits } from "../output/digits.js";
import { isPlainInteger, PLAIN_END, PLAIN_HEX, PLAIN_SIGNED, PLAIN_TEXT } from "./plain.js";

const GAVE_UP = -1;
/** The length of -2147483648. */
const LONGEST_INT = 11;
/** The last buffer stays reachable from here until the next call, so a large one is not kept. */
const LARGEST_KEPT = 1 << 20;

/** A view stores four bytes at once, but making one costs more than a call. So only a buffer that comes again gets one. */
const recent = { buffer: null as Uint8Array | null, length: 0, view: null as DataView | null };

function viewOf(buffer: Uint8Array | null): DataView | null {
  if (buffer === null) return null;
  // A buffer can be resized or detached between calls.
  if (buffer === recent.buffer && buffer.length === recent.length) {
    if (recent.length > 0) recent.view ??= new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
    return recent.view;
  }
  recent.buffer = isBytes(buffer) && buffer.length <= LARGEST_KEPT ? buffer : null;
  recent.length = recent.buffer === null ? 0 : buffer.length;
  recent.view = null;
  return null;
}

/** The last word overlaps the one before it, so there is no odd tail to copy. */
function packWords(step: Step): number[] {
  const { literal } = step;
  step.words = [];
  for (let at = 0; at < literal.length; at += 4) step.words.push(wordAt(literal, Math.min(at, literal.length - 4)));
  return step.words;
}

function putText(view: DataView, start: number, size: number, text: unknown): number {
  if (typeof text !== "string" || start + text.length >= size) return GAVE_UP;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0 || code > 0x7f) return GAVE_UP;
    view.setUint8(start + index, code);
  }
  return start + text.length;
}

function putInteger(buffer: Uint8Array, start: number, value: number, { plain, width, flags }: Step): number {
  if (plain === PLAIN_HEX) {
    const count = plainDigitCount(value, 16, width);
    putDigits(buffer, start, value, 16, (flags & UPPER) !== 0, count);
    return start + count;
  }
  const isNegative = plain === PLAIN_SIGNED && value < 0;
  if (isNegative) buffer[start] = 0x2d;
  const first = isNegative ? start + 1 : start;
  const magnitude = isNegative ? -value | 0 : value;
  const count = digitCount(magnitude, 10);
  putDigits(buffer, first, magnitude, 10, false, count);
  return first + count;
}

/** Built as `sprintfOf` is. When it gives up, what it has stored is the start of the right output, and is stored again. */
export function snprintfOf(
  machine: Machine,
): (buffer: Uint8Array | null, size: number, format: Format, ...args: unknown[]) => number {
  const { plans } = machine;
  const throughSink = (buffer: Uint8Array | null, size: number, plan: Plan, ...args: unknown[]): number =>
    returnValue(machine, printToBuffer(machine, buffer, size, plan, args));
  return (buffer, size, format, ...args) => {
    const plan = plans.get(format, machine);
    if (args.length > MOST_SPREAD) return returnValue(machine, printToBuffer(machine, buffer, size, plan, args));
    const view = plan.isPlain && typeof size === "number" && (size | 0) === size ? viewOf(buffer) : null;
    if (view === null || size > recent.length) return throughSink(buffer, size, plan, ...args);
    let at = 0;
    for (let step = plan.first, index = 0; at >= 0 && at + step.literalLength < size; step = step.next as Step) {
      const { plain, literalLength } = step;
      // Reading a string costs a test of its representation for every character, whereas a number gives four bytes.
      if (literalLength >= 4) {
        const words = step.words ?? packWords(step);
        const last = words.length - 1;
        for (let word = 0; word < last; word++) view.setInt32(at + 4 * word, words[word], true);
        view.setInt32(at + literalLength - 4, words[last], true);
      } else for (let byte = 0; byte < literalLength; byte++) view.setUint8(at + byte, step.head >> (8 * byte));
      at += literalLength;
      if (plain === PLAIN_END) {
        view.setUint8(at, 0);
        return at;
      }
      const argument = args[index++];
      if (plain === PLAIN_TEXT) at = putText(view, at, size, argument);
      else if (!isPlainInteger(argument, step) || at + LONGEST_INT >= size) break;
      else at = putInteger(buffer as Uint8Array, at, argument | 0, step);
    }
    return throughSink(buffer, size, plan, ...args);
  };
}
