/** The messages that a file of C can log, each as one line of its format. */

import type { CFile } from "../../c/calls/c-file.js";
import type { Call } from "../../c/calls/call.js";
import { formatText, wholeText } from "../../c/calls/format-text.js";
import { LineCursor } from "../../c/lex/lines.js";
import { closerOf, spelled, splitAt, type Token } from "../../c/lex/tokens.js";
import { LEADING_LEVELS, SOME_TEXT } from "../../c/preprocess/macros.js";
import type { Family } from "../../c/preprocess/printer.js";

/** What is known of an argument: its expression, and the texts that it can only be. */
export type SiteArgument = readonly [expression: string, choices?: readonly string[]];

/** One line of what a call logs. The index stores these as JSON, so the names are short and the defaults absent. */
export interface Site {
  readonly line: number;
  readonly function?: string;
  /** The whole format, without its level. */
  readonly format: string;
  /** Which line of the format this is, from 0. */
  readonly part?: number;
  /** Absent for a function that may put anything before the text. */
  readonly family?: Family;
  readonly level?: number;
  /** The expression is empty for an argument that a wrapper added. */
  readonly args: readonly SiteArgument[];
}

const UNLOGGED: readonly (Family | undefined)[] = ["sprintf", "snprintf", "scan", "event", "unlogged", "silent"];
const LEVEL_IN_NAME = ["emerg", "alert", "crit", "err", "warn", "notice", "info", "dbg|debug|devel"].map(
  (word) => new RegExp(`_(?:${word})(?:_|$)`),
);
const LONGEST_FORMAT = 4096;
const MOST_CONDITIONS = 4;
const MOST_LINES = 64;
const LONGEST_EXPRESSION = 200;

function withoutParentheses(tokens: readonly Token[]): readonly Token[] {
  return tokens[0]?.text === "(" && closerOf(tokens, 0) === tokens.length - 1 ? tokens.slice(1, -1) : tokens;
}

function textOfLiteral(tokens: readonly Token[]): string | undefined {
  const bare = withoutParentheses(tokens);
  return bare[0]?.kind === "string" ? wholeText(formatText(bare)) : undefined;
}

/** The branches of `a ? b : c`, or else the expression itself. */
function branchesOf(tokens: readonly Token[]): (readonly Token[])[] {
  const bare = withoutParentheses(tokens);
  return bare.some(({ text }) => text === "?")
    ? splitAt(bare, ":").map((part) => splitAt(part, "?").at(-1) as Token[])
    : [bare];
}

/** A format with `#ifdef` in it, once for each way that its first few conditions can go. The rest go as the last. */
function configurationsOf(tokens: readonly Token[]): (readonly Token[])[] {
  const conditions = tokens.filter(({ kind, text }) => kind === "directive" && /^#\s*if/.test(text));
  const count = Math.min(conditions.length, MOST_CONDITIONS);
  return Array.from({ length: 2 ** count }, (_, choice) => {
    let isKept = true;
    return tokens.filter((token) => {
      if (token.kind !== "directive" || count === 0) return isKept;
      const index = conditions.indexOf(token);
      isKept = index >= 0 ? ((choice >> Math.min(index, count - 1)) & 1) === 0 : !/^#\s*el/.test(token.text) || !isKept;
      return false;
    });
  });
}

function argumentOf(tokens: readonly Token[], functionName: string | undefined): SiteArgument {
  const isOwn = tokens.some(({ at, isExpanded }) => at >= 0 && !isExpanded) && tokens.every(({ at }) => at >= 0);
  const expression = isOwn ? spelled(tokens).slice(0, LONGEST_EXPRESSION) : "";
  if (tokens.length === 1 && /^__(?:func|FUNCTION)__$/.test(tokens[0].text) && functionName !== undefined)
    return ["", [functionName]];
  if (tokens.length === 1 && /^(?:0|[1-9]\d{0,8}|0x[\da-f]{1,7})$/i.test(tokens[0].text)) return ["", [tokens[0].text]];
  const choices = tokens.some(({ kind }) => kind === "string") ? branchesOf(tokens).map(textOfLiteral) : [undefined];
  if (!choices.every((choice) => choice !== undefined) || choices.some((choice) => /[\cA\n]/.test(choice)))
    return [expression];
  return [choices.length > 1 ? expression : "", choices];
}

function sitesOfFormat(call: Call, tokens: readonly Token[], line: number, functionName: string | undefined): Site[] {
  const { segments, knownFromStart, knownToEnd } = formatText(tokens);
  const text = [
    ...(knownFromStart ? [] : [""]),
    ...segments.map((segment) => segment.text),
    ...(knownToEnd ? [] : [""]),
  ].join(SOME_TEXT);
  if (segments.length === 0 || text.length > LONGEST_FORMAT) return [];
  const [levels = ""] = LEADING_LEVELS.exec(text) ?? [];
  const format = text.slice(levels.length).replace(/\cA[0-7c]/g, "");
  const family = levels.includes("c") ? "cont" : call.printer.family;
  const level = /\d/.test(levels)
    ? Number(levels.replace(/\D/g, "")[0])
    : LEVEL_IN_NAME.findIndex((pattern) => pattern.test(call.printer.name));
  const args = call.args.slice(0, call.placed).map(({ tokens }) => argumentOf(tokens, functionName));
  const parts = format.split("\n").slice(0, MOST_LINES);
  return parts.flatMap((part, index) =>
    part === ""
      ? []
      : {
          line,
          function: functionName,
          format,
          part: index || undefined,
          family,
          level: level < 0 ? undefined : level,
          args,
        },
  );
}

/** Each site as a line of JSON. */
export function siteRowsOf(file: CFile): string[] {
  const rows = new Set<string>();
  const lines = new LineCursor(file.source);
  for (const call of file.calls({ asLogged: true })) {
    // A macro's own format is logged where the macro is used, and a wrapper's is only a part.
    if (UNLOGGED.includes(call.printer.family) || call.format.segments.length === 0 || call.within !== undefined)
      continue;
    const { line } = lines.moveTo(call.start);
    const functionName = file.functionAt(call.start);
    for (const tokens of configurationsOf(call.formatTokens).flatMap(branchesOf)) {
      for (const site of sitesOfFormat(call, tokens, line, functionName)) rows.add(JSON.stringify(site));
    }
  }
  return [...rows];
}
