/** Expands macros as far as a format and its arguments need it. */

import type { Macro } from "../lex/outline.js";
import {
  closerOf,
  isMemberName,
  joinedByCommas,
  nestingOf,
  spelled,
  splitAt,
  type Token,
  tokenize,
} from "../lex/tokens.js";
import type { Scope } from "./scope.js";

/** Thrown when macros grow past all reason, as those that double at each level do. */
export class TooLarge extends Error {}

/** Counts the tokens that the expansion of one call has made. */
export class Budget {
  private left: number;

  constructor(callLength: number) {
    this.left = 10_000 + 20 * callLength;
  }

  spend(tokens: number): void {
    this.left -= tokens + 1;
    if (this.left < 0) throw new TooLarge();
  }
}

export const DEEPEST_MACRO = 1000;

const bodies = /* @__PURE__ */ new WeakMap<Macro, readonly Token[]>();

export function bodyOf(macro: Macro): readonly Token[] {
  if (macro.body.length > 1 << 16) throw new TooLarge();
  const tokens = bodies.get(macro) ?? tokenize(macro.body);
  bodies.set(macro, tokens);
  return tokens;
}

function pasted(left: Token, right: Token): Token {
  const text = left.text + right.text;
  const isUnknown = left.kind === "parameter" || right.kind === "parameter";
  return { kind: isUnknown ? "parameter" : left.kind, text, at: -1 };
}

/** Puts a call's arguments in place of the parameters in `tokens`, which are part of the macro's body. */
export function substitute(
  tokens: readonly Token[],
  macro: Macro,
  args: readonly (readonly Token[])[],
  budget: Budget,
): Token[] {
  const { parameters = [], isVariadic } = macro;
  const rest = isVariadic ? joinedByCommas(args.slice(parameters.length - 1)) : [];
  const argumentFor = (token: Token | undefined): readonly Token[] | undefined => {
    const index = token?.kind === "name" ? parameters.indexOf(token.text) : -1;
    return index < 0 ? undefined : isVariadic && index === parameters.length - 1 ? rest : (args[index] ?? []);
  };
  const result: Token[] = [];
  let wasEmpty = false;
  for (let index = 0; index < tokens.length; index++) {
    const isPasted = tokens[index].text === "##" && index + 1 < tokens.length;
    const token = tokens[isPasted ? ++index : index];
    let value = argumentFor(token) ?? [token];
    if (token.text === "#" && argumentFor(tokens[index + 1]) !== undefined) {
      const operand = argumentFor(tokens[++index]) as readonly Token[];
      value = [
        {
          kind: operand.some(({ kind }) => kind === "parameter") ? "parameter" : "string",
          text: JSON.stringify(spelled(operand)),
          at: -1,
        },
      ];
    } else if (token.text === "__VA_OPT__") {
      const close = closerOf(tokens, index + 1);
      const inner = tokens.slice(index + 2, close).filter(({ text }) => text !== "__VA_OPT__");
      value = rest.length === 0 ? [] : substitute(inner, macro, args, budget);
      index = close;
    }
    budget.spend(value.length);
    const followsComma = result.at(-1)?.text === ",";
    // A comma before an empty rest goes, with or without ##: code that keeps it would not compile.
    if (value === rest && rest.length === 0 && followsComma) result.pop();
    const joins = isPasted && !wasEmpty && !followsComma && value.length > 0 && result.length > 0;
    if (joins) result.push(pasted(result.pop() as Token, value[0]));
    for (let at = joins ? 1 : 0; at < value.length; at++) result.push(value[at]);
    wasEmpty = value.length === 0 && (wasEmpty || !isPasted);
  }
  return result;
}

/** Stands for text that is not known, but is known to hold no specifier. */
export const SOME_TEXT = "\x02";
/** Stands for the module's name, which only the build knows. */
export const MODULE_NAME = "\x03";

const LEVELS = "EMERG ALERT CRIT ERR WARNING NOTICE INFO DEBUG".split(" ");

function builtInText(name: string): string | undefined {
  if (name === "KBUILD_MODNAME" || name === "KBUILD_BASENAME") return MODULE_NAME;
  if (name === "__FILE__" || name === "UTS_RELEASE") return SOME_TEXT;
  if (!name.startsWith("KERN_")) return undefined;
  const level = LEVELS.indexOf(name.slice("KERN_".length));
  return level >= 0 ? `\x01${level}` : { KERN_CONT: "\x01c", KERN_DEFAULT: "" }[name];
}

export class Expander {
  readonly scope: Scope;
  readonly budget: Budget;
  /** Where the call stands, which chooses among a file's successive definitions. */
  private readonly at: number;
  private readonly active: string[] = [];

  constructor(scope: Scope, at: number, budget: Budget) {
    this.scope = scope;
    this.at = at;
    this.budget = budget;
  }

  /**
   * Expands every macro up to the first comma, which ends the format, and after it only those that stand for lists.
   * A macro that has several definitions stays as it is. Nothing inside brackets is touched.
   */
  expand(tokens: readonly Token[], result: Token[] = [], state = { isFormat: true }): Token[] {
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      const end =
        nestingOf(token) > 0
          ? closerOf(tokens, index)
          : token.kind === "name" && !isMemberName(tokens, index)
            ? this.expandName(tokens, index, result, state)
            : index;
      if (token.kind !== "name" || isMemberName(tokens, index))
        for (let at = index; at <= end && at < tokens.length; at++) result.push(tokens[at]);
      if (token.text === ",") state.isFormat = false;
      index = end;
    }
    return result;
  }

  /** Those of a name's macros that can be in force at the call. */
  definitionsOf(name: string, macros: readonly Macro[]): readonly Macro[] {
    const current =
      macros.length === 1 ? macros : this.scope.macrosAt(name, this.at).filter((macro) => macros.includes(macro));
    return current.length > 0 ? current : macros;
  }

  /** As the preprocessor does before it hands an argument on, so that a list keeps its order among the others. */
  expandLists(tokens: readonly Token[]): readonly Token[] {
    if (tokens[0]?.kind !== "name" || tokens[1]?.text !== "(") return tokens;
    this.budget.spend(tokens.length);
    return this.expand(tokens, [], { isFormat: false });
  }

  /** Returns the index of the last token that it took. */
  private expandName(tokens: readonly Token[], index: number, result: Token[], state: { isFormat: boolean }): number {
    const token = tokens[index];
    const macros = this.active.includes(token.text) ? [] : this.scope.macrosAt(token.text, this.at);
    const isPlain =
      macros.length > 1 &&
      macros.every(({ body, parameters }) => !parameters && /^\s*"[^"%]*"\s*(?:\/[*/][^"]*)?$/.test(body));
    const text = state.isFormat ? (builtInText(token.text) ?? (isPlain ? SOME_TEXT : undefined)) : undefined;
    const [macro] = macros;
    const canExpand = macros.length === 1 && (macro.parameters === undefined || tokens[index + 1]?.text === "(");
    if (text !== undefined || !canExpand || !(state.isFormat || this.mayBeList(token.text))) {
      result.push(text === undefined ? token : { kind: "string", text: `"${text}"`, at: token.at, isExpanded: true });
      return index;
    }
    // An alias of a function-like macro takes the parentheses that follow it.
    const isAlias = macro.parameters === undefined && bodyOf(macro).length === 1 && tokens[index + 1]?.text === "(";
    const end = macro.parameters === undefined && !isAlias ? index : closerOf(tokens, index + 1);
    let args = splitAt(tokens.slice(index + 2, end), ",").map((argument) => this.expandLists(argument));
    // Its whole purpose is to expand its argument first.
    if (macro.name === "__stringify")
      args = args.map((argument) =>
        this.expand(argument).map((part) =>
          part.kind === "name" && /^[A-Z_]/.test(part.text) ? { ...part, kind: "parameter" } : part,
        ),
      );
    const body = [
      ...substitute(bodyOf(macro), macro, args, this.budget),
      ...(isAlias ? tokens.slice(index + 1, end + 1) : []),
    ];
    if (this.active.push(token.text) > DEEPEST_MACRO) throw new TooLarge();
    this.expand(
      body.map((part) => (part.at < 0 ? { ...part, at: token.at, isExpanded: true } : part)),
      result,
      state,
    );
    this.active.pop();
    return end;
  }

  /** Whether any definition of a macro has a comma outside brackets, or leads to one that has. */
  mayBeList(name: string): boolean {
    const names = new Set([name]);
    for (const each of names) {
      for (const macro of this.scope.macrosAt(each, this.at)) {
        const body = bodyOf(macro);
        this.budget.spend(1);
        for (let index = 0; index < body.length; index++) {
          const { kind, text } = body[index];
          const isRest = macro.isVariadic && text === macro.parameters?.at(-1);
          const callsParameter = macro.parameters?.includes(text) && body[index + 1]?.text === "(";
          if (text === "," || isRest || callsParameter) return true;
          if (nestingOf(body[index]) > 0) index = closerOf(body, index);
          else if (kind === "name" && !isMemberName(body, index) && !macro.parameters?.includes(text)) names.add(text);
        }
      }
    }
    return false;
  }
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a log level starts with one.
export const LEADING_LEVELS = /^(?:\x01[0-7c])+/;
