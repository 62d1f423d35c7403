import type { Span } from "../../analysis/spans.js";
import type { Macro } from "../lex/outline.js";
import type { Token } from "../lex/tokens.js";
import type { Printer } from "../preprocess/printer.js";
import { type FormatText, wholeText } from "./format-text.js";

export interface Argument {
  readonly tokens: readonly Token[];
}

/** A call that prints, as the printer underneath any wrappers receives it. */
export interface Call extends Span {
  /** The name that the source calls. */
  readonly name: string;
  readonly printer: Printer;
  /** The printer's arguments before the format, such as a buffer. */
  readonly before: readonly Argument[];
  /** With their macros expanded. There are none if the call is too large to read. */
  readonly formatTokens: readonly Token[];
  readonly format: FormatText;
  /** The format's arguments, up to any directive among them. */
  readonly args: readonly Argument[];
  /** How many of them come before any that may stand for a list, and so are surely in their places. */
  readonly placed: number;
  /** Bounds on the number of the format's arguments. */
  readonly atLeast: number;
  readonly atMost: number;
  /** The macro in whose definition it stands. */
  readonly within: Macro | undefined;
  /** Whether its closing parenthesis is missing. */
  readonly isCut: boolean;
}

/** Why a call could not be read whole, if it could not. */
export function whyUnread({ isCut, format, formatTokens }: Call): string | undefined {
  if (isCut) return "the call is not closed";
  if (formatTokens.length === 0) return "the call is too large";
  return wholeText(format) === undefined ? "its format is not wholly known" : undefined;
}
