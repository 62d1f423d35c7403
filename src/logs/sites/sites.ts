/** The sites of a file of C: each line of text that each of its calls can log. */

import type { CFile } from "../../c/calls/c-file.js";
import type { Call } from "../../c/calls/call.js";
import { formatText, wholeText } from "../../c/calls/format-text.js";
import { LineCursor } from "../../c/lex/lines.js";
import { closerOf, spelled, splitAt, type Token } from "../../c/lex/tokens.js";
import { LEADING_LEVELS, SOME_TEXT } from "../../c/preprocess/macros.js";
import type { Family } from "../../c/preprocess/printer.js";
import { LEVELS } from "../log-line.js";
import type { Definition } from "./definitions.js";
import { HintFinder, type Hints } from "./hints.js";
import { fixedTextsOf, letterCount, piecesOf, type Site, type SiteArgument } from "./site.js";

const UNLOGGED: readonly (Family | undefined)[] = ["sprintf", "snprintf", "scan", "bpf", "event", "unlogged", "silent"];
/** As in `dev_err`, `DRM_ERROR`, `WARN_ONCE` and `KERN_INFO`, in the order of the levels. */
const LEVEL_WORDS = ["emerg|panic", "alert", "crit|fatal", "err|error|exception", "warn|warning", "notice", "info"]
  .concat("v?dbg|debug|devel")
  .map((words) => new RegExp(`(?:^|_)(?:${words})(?:_|$)`, "i"));
/** An argument that puts a level at the start of a message, where a log does not show it. */
const LEVEL_ARGUMENT = /^(?:KERN_[A-Z]+|(?:log_?|kern_?)?(?:lvl|level))$/;
const LONGEST_FORMAT = 4096;
const MOST_CONDITIONS = 4;
const MOST_LINES = 64;
const LONGEST_EXPRESSION = 200;
/** A site with as many letters of its own needs no hints. */
const ENOUGH_LETTERS = 20;
/** An opening that so many formats of a file have is the file's, and not the call's. */
const FEWEST_SHARING = 3;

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

/** The texts that an argument can only be, if that is known. */
function choicesOf({ tokens }: Call["args"][number], functionName: string | undefined): readonly string[] | undefined {
  const word = tokens.length === 1 ? tokens[0].text : "";
  if (/^__(?:func|FUNCTION)__$/.test(word) && functionName !== undefined) return [functionName];
  if (/^(?:0|[1-9]\d{0,8}|0x[\da-f]{1,7})$/i.test(word)) return [word];
  const choices = tokens.some(({ kind }) => kind === "string") ? branchesOf(tokens).map(textOfLiteral) : [undefined];
  return choices.every((choice): choice is string => choice !== undefined && !/[\cA\n]/.test(choice))
    ? choices
    : undefined;
}

function argumentOf(argument: Call["args"][number], functionName: string | undefined): SiteArgument {
  const tokens = withoutParentheses(argument.tokens);
  const isOwn = tokens.some(({ at, isExpanded }) => at >= 0 && !isExpanded) && tokens.every(({ at }) => at >= 0);
  const expression = isOwn ? spelled(tokens).slice(0, LONGEST_EXPRESSION) : "";
  const choices = choicesOf(argument, functionName);
  return choices === undefined ? [expression] : [choices.length > 1 ? expression : "", choices];
}

/** From the format, from a `KERN_` argument before it, or from a name on the way to the printer. */
function levelOf(levels: string, call: Call, source: string): number | undefined {
  const [digit] = /\d/.exec(levels) ?? [];
  if (digit !== undefined) return Number(digit);
  const [given = ""] = /^[^";]*?\b(KERN_[A-Z]+)/.exec(source.slice(call.start, call.start + 200))?.slice(1) ?? [];
  return [given, call.printer.name, call.name]
    .map((name) => LEVEL_WORDS.findIndex((pattern) => pattern.test(name)))
    .find((level) => level in LEVELS);
}

function textOfFormat(tokens: readonly Token[]): string {
  const { segments, knownFromStart, knownToEnd } = formatText(tokens);
  const texts = segments.map(({ text }) => text);
  return [...(knownFromStart ? [] : [""]), ...texts, ...(knownToEnd ? [] : [""])].join(SOME_TEXT);
}

function sitesOfFormat(file: CFile, call: Call, tokens: readonly Token[], line: number): Site[] {
  const text = textOfFormat(tokens);
  if (text.length > LONGEST_FORMAT) return [];
  const [levels = ""] = LEADING_LEVELS.exec(text) ?? [];
  const format = text.slice(levels.length).replace(/\cA[0-7c]/g, "");
  const { name, family } = call.printer;
  const functionName = file.functionAt(call.start);
  const args = call.args.slice(0, call.placed).map((argument) => argumentOf(argument, functionName));
  if (/^%s(?!:)/.test(format) && LEVEL_ARGUMENT.test(args[0]?.[0])) args[0] = ["", [""]];
  // panic puts words of its own first, as a driver's printing function does.
  const isWrapped = family === undefined || name === "panic";
  const site = {
    line,
    function: functionName,
    format,
    family: levels.includes("c") ? "cont" : isWrapped ? undefined : family,
    printer: isWrapped ? name : undefined,
    level: levelOf(levels, call, file.source),
    args,
    isInMacro: call.within === undefined ? undefined : true,
  };
  const parts = format.split("\n", MOST_LINES);
  return parts.flatMap((part, index) =>
    part === "" || part === SOME_TEXT ? [] : { ...site, part: index || undefined },
  );
}

/** A macro that takes a format is only a part of the sites where it is used. */
function isLogged({ printer, format, within }: Call): boolean {
  if (UNLOGGED.includes(printer.family) || format.segments.length === 0) return false;
  return within === undefined || wholeText(format) !== undefined;
}

function openingOf({ format, part }: Site): string {
  return (part === undefined && /^[^%\n]{1,40}?: /.exec(format)?.[0]) || "";
}

/** Gives hints to the sites that need them. */
function hinter(file: CFile, definitions: readonly Definition[]): (site: Site, call: Call) => Site {
  let finder: HintFinder | undefined;
  const lastPrinted = new Map<string, Call>();
  const indentOf = ({ start }: Call): number => start - file.source.lastIndexOf("\n", start);
  return (site, call) => {
    const open = piecesOf(site.format).filter(
      ({ field, argument }) => field.endsWith("s") && !field.includes("p") && site.args[argument]?.length === 1,
    );
    if (open.length === 0 || site.isInMacro) return site;
    if (letterCount(fixedTextsOf(site).join("").slice(site.shared)) >= ENOUGH_LETTERS) return site;
    finder ??= new HintFinder(file, new Map(definitions.flatMap(({ name, body }) => (body ? [[name, body]] : []))));
    const hints: Hints = { texts: new Set(), helpers: new Set() };
    for (const { argument } of open) {
      const [expression] = site.args[argument];
      if (expression === "") continue;
      // A buffer is filled anew after it was printed, unless that was only in some branch.
      const earlier = lastPrinted.get(expression);
      const since =
        earlier !== undefined && earlier !== call && indentOf(earlier) <= indentOf(call) ? earlier.start : 0;
      finder.find(withoutParentheses(call.args[argument].tokens), call.start, since, hints);
      lastPrinted.set(expression, call);
    }
    const listed = (set: Set<string>): string[] | undefined => (set.size > 0 ? [...set] : undefined);
    return { ...site, hints: listed(hints.texts), helpers: listed(hints.helpers) };
  };
}

/** The openings that several different formats have. */
function sharedOpenings(sites: readonly Site[]): Set<string> {
  const formats = new Map<string, Set<string>>();
  for (const site of sites) {
    const opening = openingOf(site);
    if (opening !== "") formats.set(opening, (formats.get(opening) ?? new Set<string>()).add(site.format));
  }
  return new Set([...formats].flatMap(([opening, { size }]) => (size >= FEWEST_SHARING ? opening : [])));
}

export function sitesOf(file: CFile, definitions: readonly Definition[]): Site[] {
  const lines = new LineCursor(file.source);
  const found: [Site, Call][] = [];
  for (const call of file.calls({ asLogged: true })) {
    if (!isLogged(call)) continue;
    const { line } = lines.moveTo(call.start);
    for (const tokens of configurationsOf(call.formatTokens).flatMap(branchesOf))
      for (const site of sitesOfFormat(file, call, tokens, line)) found.push([site, call]);
  }
  const openings = sharedOpenings(found.map(([site]) => site));
  const withHints = hinter(file, definitions);
  return found.map(([site, call]) => {
    const opening = openingOf(site);
    return withHints(openings.has(opening) ? { ...site, shared: opening.length } : site, call);
  });
}
