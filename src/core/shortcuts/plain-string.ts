/**
 * The shortcut to a string for plain formats.
 * It has no rules of its own. At anything unusual it gives up, and the call starts again through a sink.
 */
import { asciiLength } from "../bytes.js";
import { MOST_SPREAD, printToString } from "../collect.js";
import { type Format, type Plan, type Step, UPPER } from "../format/plan.js";
import type { Machine } from "../machine.js";
import { decimalText, hexText, plainDigitCount } from "../output/digits.js";
import { isPlainInteger, PLAIN_END, PLAIN_HEX, PLAIN_SIGNED, PLAIN_TEXT } from "./plain.js";

/** Longer strings go through a sink, which keeps to the limit on a result's size. */
const LONGEST_TEXT = 200;
const SHORTEST_ROPE = 13;

/** Whether a string comes back from the kernel as it went in. Past a few characters, the built-ins beat a loop. */
function isPlainText(argument: unknown): argument is string {
  if (typeof argument !== "string") return false;
  if (argument.length < 10) return asciiLength(argument, argument.length) === argument.length;
  return argument.length <= LONGEST_TEXT && !argument.includes("\0") && argument.isWellFormed();
}

/** A bigint that needs no wrapping is its own digits, if there is no padding or upper case to add. */
function isPlainWide(argument: unknown, { plain, size, flags }: Step): argument is bigint {
  if (typeof argument !== "bigint" || size !== 8 || (plain === PLAIN_HEX && flags !== 0)) return false;
  return argument === (plain === PLAIN_SIGNED ? BigInt.asIntN(64, argument) : BigInt.asUintN(64, argument));
}

function plainHex(value: number, step: Step): string {
  return hexText(value, (step.flags & UPPER) !== 0, plainDigitCount(value, 16, step.width));
}

/**
 * The loop stands in `sprintf` itself, and the arguments leave it only spread. That spares a call,
 * and lets the engine read the arguments from the stack without ever making their array.
 */
export function sprintfOf(machine: Machine): (format: Format, ...args: unknown[]) => string {
  const { plans } = machine;
  const throughSink = (plan: Plan, ...args: unknown[]): string => printToString(machine, plan, args);
  return (format, ...args) => {
    const plan = plans.get(format, machine);
    if (args.length > MOST_SPREAD) return printToString(machine, plan, args);
    if (!plan.isPlain) return throughSink(plan, ...args);
    let step = plan.first;
    let { literal: text, plain } = step;
    for (let index = 0; plain !== PLAIN_END; index++) {
      const argument = args[index];
      let piece: string;
      if (plain === PLAIN_TEXT) {
        if (!isPlainText(argument)) return throughSink(plan, ...args);
        piece = argument;
      } else if (isPlainInteger(argument, step)) {
        piece = plain === PLAIN_HEX ? plainHex(argument | 0, step) : decimalText(argument | 0, plain === PLAIN_SIGNED);
      } else if (isPlainWide(argument, step)) piece = argument.toString(step.base);
      else return throughSink(plan, ...args);
      // Short strings are joined by copying, which leaves one node fewer in the rope that the reader must flatten.
      if (step.afterLength === 0) text += piece;
      else if (text.length === 0) text = piece + step.after;
      else if (piece.length + step.afterLength < SHORTEST_ROPE) text += piece + step.after;
      else text = text + piece + step.after;
      plain = step.afterPlain;
      step = step.next as Step;
    }
    return text;
  };
}
