/** The reader of C. It needs no build, and yields each call that prints, with its format and its arguments. */

import { partitionPoint } from "../../structs/sorted.js";
import { type Macro, type Outline, UNCLOSED } from "../lex/outline.js";
import { closerOf, isMemberName, joinedByCommas, splitAt, type Token, tokenize } from "../lex/tokens.js";
import { signatureOf } from "../preprocess/definitions.js";
import { Budget, bodyOf, Expander, substitute, TooLarge } from "../preprocess/macros.js";
import { folderOf } from "../preprocess/paths.js";
import type { Printer } from "../preprocess/printer.js";
import { Project } from "../preprocess/project.js";
import type { Scope } from "../preprocess/scope.js";
import type { Call } from "./call.js";
import { formatText } from "./format-text.js";
import { basicPrinter, printerByName } from "./printers.js";
import { type Printing, printingsOf, type Role, roleOf } from "./wrappers.js";

export interface ReadOptions {
  /** For text as it is logged: adds `pr_fmt`, and also yields what a macro prints with formats of its own. */
  readonly asLogged?: boolean;
}

interface Callee {
  readonly role: Role | null;
  readonly guess: Printer | undefined;
  /** Whether its macros are nested too deep to follow. */
  readonly isTooLarge: boolean;
}

type Place = Pick<Call, "name" | "start" | "end" | "within" | "isCut">;

const MOST_REMEMBERED = 100_000;
const MOST_PREFIXES = 3;
const NAMES_A_FORMAT = /(?:FMT|FORMAT|MSG|MESSAGE|STR|fmt|print[fk]|_dbg|_err|_warn|_info)\b/;
const LONGEST_CALL = 1 << 18;
/** Without its header, a name like these may be a macro that stands for several arguments. */
const LIST_LIKE = /(?:^|_)(?:ARGS?|PARAMS?|VALS?|FMT)(?:_|$)|_args$/;
const ONE_VALUE =
  /^(?:ERR_(?:PTR|CAST)|PTR_ERR\w*|IS_\w+|ARRAY_SIZE|BIT(?:_ULL)?|GENMASK\w*|FIELD_GET|DIV_\w+|MAJOR|MINOR|READ_ONCE|PCI_(?:SLOT|FUNC))$/;
const PROTOTYPE = /\.\.\.\s*$|\bva_list\s+\w*\s*$|^\s*(?:const\s+)?(?:char|struct\s+\w+)\s*\*/;

export function withBareNewlines(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function formatIndexOf({ printer, args }: Printing): number {
  return printer.formatIndex ?? args.findIndex((tokens) => tokens.some(({ kind }) => kind === "string"));
}

/** Whether the format, or part of it, was written in the call and not in a macro. */
function isForwarded(printing: Printing): boolean {
  return printing.args[formatIndexOf(printing)]?.some(({ at }) => at >= 0) === true;
}

export class CFile {
  readonly source: string;
  readonly outline: Outline;
  private readonly path: string;
  private readonly project: Project;
  private readonly isInTree: boolean;
  private knownScope: Scope | undefined;
  /** The first double quote at or after the last call that was looked at. */
  private nextQuote = -1;
  private lastFunction: { readonly row: number; readonly name: string | undefined } | undefined;
  private readonly callees = new Map<string, Callee | null>();

  constructor(text: string, path = "", project = new Project()) {
    this.source = withBareNewlines(text);
    this.outline = project.outlineOf(this.source);
    this.path = path;
    this.project = project;
    this.isInTree = project.headers.files.treeOf(folderOf(path)) !== undefined;
  }

  /** Most headers print nothing, and never need it. */
  get scope(): Scope {
    this.knownScope ??= this.project.scopeOf(this.path, this.source, this.outline);
    return this.knownScope;
  }

  *calls(options: ReadOptions = {}): Generator<Call> {
    this.nextQuote = -1;
    for (let row = 0; row < this.outline.calls.length; row++) {
      const calls = this.callsAt(row, options);
      if (calls !== undefined) yield* calls;
    }
  }

  /** The name of the function that an offset lies in. */
  functionAt(offset: number): string | undefined {
    const { functions } = this.outline;
    const row = functions.rowAt(offset);
    if (row < 0 || offset >= functions.end(row)) return undefined;
    if (this.lastFunction?.row !== row) this.lastFunction = { row, name: this.nameOfFunction(row) };
    return this.lastFunction.name;
  }

  private nameOfFunction(row: number): string | undefined {
    const { functions } = this.outline;
    const head = this.source.slice(Math.max(functions.start(row), functions.middle(row) - 4096), functions.middle(row));
    const { name, parameters } = signatureOf(tokenize(head, 0)) ?? {};
    return name?.includes("SYSCALL_DEFINE") ? `sys_${parameters?.[0][0]?.text}` : name;
  }

  private macroAround(offset: number): Macro | undefined {
    const { macros } = this.outline;
    const macro = macros[partitionPoint(macros.length, (index) => macros[index].at <= offset) - 1];
    return macro !== undefined && offset < macro.at + macro.body.length ? macro : undefined;
  }

  private callsAt(row: number, { asLogged = false }: ReadOptions): Call[] | undefined {
    const { calls } = this.outline;
    const [start, open, close] = [calls.start(row), calls.middle(row), calls.end(row)];
    const name = this.source.slice(start, open).trimEnd();
    const isCut = close === UNCLOSED;
    if (this.nextQuote < open) this.nextQuote = (this.source.indexOf('"', open) + 1 || Number.POSITIVE_INFINITY) - 1;
    const isPlain = this.isInTree && this.nextQuote > close && !isCut;
    if (isPlain && !this.mayPrintWithoutString(name, open, close, asLogged)) return undefined;
    const callee = this.calleeNamed(name);
    if (callee === null) return undefined;
    // A call that is cut off, as at the end of a hunk, runs to the end of its statement.
    const text = isCut
      ? this.source.slice(open + 1, open + 1024).split(/;\n/, 1)[0]
      : this.source.slice(open + 1, close);
    const end = open + 2 + text.length;
    const hasString = text.includes('"');
    const { role, isTooLarge } = callee;
    const isWanted =
      role !== null &&
      (role.formatIndex !== undefined ||
        role.printer !== undefined ||
        (role.isDynamic ? hasString : asLogged && this.scope.here(name) !== undefined));
    const guess = hasString && (asLogged || text.includes("%")) ? callee.guess : undefined;
    if (isTooLarge) return hasString ? [unreadCall(name, start, end, isCut)] : undefined;
    if ((!isWanted && guess === undefined) || (!hasString && PROTOTYPE.test(text))) return undefined;
    if (text.length > LONGEST_CALL) return [unreadCall(name, start, end, isCut)];
    const within = this.macroAround(start);
    if (isCut && within !== undefined) return undefined;
    try {
      const args = splitAt(this.tokensOf(text, open + 1, within, isCut), ",");
      const expander = new Expander(this.scope, within ? -1 : start, new Budget(text.length));
      const reached = isWanted
        ? printingsOf(name, args, expander, (printing) => !asLogged && isForwarded(printing))
        : [];
      const printings =
        reached.length === 0 && guess ? [{ printer: guess, args }] : asLogged ? reached : reached.filter(isForwarded);
      const logged = asLogged
        ? printings.flatMap((printing) => this.withPrefixes(printing, start, expander))
        : printings;
      return logged.map((printing) => this.unpack(printing, { name, start, end, within, isCut }, expander));
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      return [unreadCall(name, start, end, isCut)];
    }
  }

  /** A kernel tree has ten million calls with no string in them, and to follow each one's macros would double the time. */
  private mayPrintWithoutString(name: string, open: number, close: number, asLogged: boolean): boolean {
    if (basicPrinter(name) !== undefined || this.project.ownPrinters.has(name)) return true;
    if (NAMES_A_FORMAT.test(this.source.slice(open - name.length, Math.min(close, open + 200)))) return true;
    return asLogged && this.scope.here(name)?.macros.some(({ body }) => body.includes('"')) === true;
  }

  /** `null` for a name that has nothing to do with printing, as most have not. */
  private calleeNamed(name: string): Callee | null {
    let callee = this.callees.get(name);
    if (callee !== undefined) return callee;
    try {
      const [role, guess] = [roleOf(name, this.scope), printerByName(name)];
      callee = role === null && guess === undefined ? null : { role, guess, isTooLarge: false };
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      callee = { role: null, guess: undefined, isTooLarge: true };
    }
    if (callee !== null || this.callees.size < MOST_REMEMBERED) this.callees.set(name, callee);
    return callee;
  }

  private tokensOf(text: string, offset: number, within: Macro | undefined, isCut: boolean): Token[] {
    const tokens = tokenize(text, offset, within !== undefined);
    if (isCut) tokens.push({ kind: "directive", text: "", at: -1 });
    const parameters = within?.parameters;
    if (parameters === undefined) return tokens;
    // The rest of a macro's arguments may be any number, as what a directive encloses may.
    const kindOf = ({ kind, text: word }: Token): Token["kind"] =>
      word.startsWith("__VA_") || (within?.isVariadic && word === parameters.at(-1))
        ? "directive"
        : parameters.includes(word)
          ? "parameter"
          : kind;
    return tokens.map((token) => ({ ...token, kind: kindOf(token) }));
  }

  /** The printing with `pr_fmt` or `dev_fmt` applied, once for each definition that it may have. */
  private withPrefixes(printing: Printing, at: number, { budget }: Expander): Printing[] {
    const { printer, args } = printing;
    const name = printer.name.startsWith("_")
      ? undefined
      : printer.family === "pr"
        ? "pr_fmt"
        : printer.family === "dev"
          ? "dev_fmt"
          : undefined;
    if (name === undefined || this.scope.here(name) === undefined) return [printing];
    const index = formatIndexOf(printing);
    if (index >= args.length) return [];
    return this.scope
      .rivalMacros(name, at)
      .slice(0, MOST_PREFIXES)
      .map((macro) => {
        const body = substitute(bodyOf(macro), macro, [args[index]], budget);
        const format =
          macro.parameters === undefined ? [...body, ...tokenize("("), ...args[index], ...tokenize(")")] : body;
        return { printer, args: args.with(index, format) };
      });
  }

  private unpack(printing: Printing, place: Place, expander: Expander): Call {
    const { printer, args: given } = printing;
    const index = formatIndexOf(printing);
    const first = printer.formatIndex === undefined && !printer.isPresumed ? index + 1 : printer.firstArgument;
    const rest = given.slice(first ?? (printer.isPresumed ? index + 1 : given.length));
    const [formatTokens, ...parts] = splitAt(expander.expand(joinedByCommas([given[index] ?? [], ...rest])), ",");
    const isOpen = (tokens: readonly Token[]): boolean =>
      tokens.length === 0 || tokens.some(({ kind }) => kind === "directive");
    const open = given.slice(0, index + 1).some(isOpen) ? 0 : parts.findIndex(isOpen);
    const counted = open < 0 ? parts : parts.slice(0, open);
    const list = counted.findIndex((tokens) => this.mayBeList(tokens, expander));
    const isExact = first !== undefined && open < 0 && list < 0;
    return {
      ...place,
      printer,
      before: given.slice(0, Math.max(index, 0)).map((tokens) => ({ tokens })),
      formatTokens,
      format: formatText(formatTokens),
      args: counted.map((tokens) => ({ tokens })),
      placed: list < 0 ? counted.length : list,
      atLeast: first === undefined ? 0 : counted.length,
      atMost: isExact ? counted.length : Number.POSITIVE_INFINITY,
    };
  }

  /** An ordinary function call is one argument. A macro that is still there has several definitions, or none in sight. */
  private mayBeList(tokens: readonly Token[], expander: Expander): boolean {
    const [{ kind, text }, next] = tokens;
    const isCall = next?.text === "(" && closerOf(tokens, 1) === tokens.length - 1;
    if (kind === "name" && this.scope.lookUp(text).macros.length === 0 && (isCall || next === undefined)) {
      return isCall
        ? (/[A-Z]{2}/.test(text) || LIST_LIKE.test(text)) && !ONE_VALUE.test(text)
        : /^[A-Z]/.test(text) && LIST_LIKE.test(text);
    }
    return tokens.some(
      (token, index) =>
        token.kind === "name" &&
        (index === 0 || index === tokens.length - 1) &&
        !isMemberName(tokens, index) &&
        expander.mayBeList(token.text),
    );
  }
}

function unreadCall(name: string, start: number, end: number, isCut: boolean): Call {
  const unknown = { before: [], formatTokens: [], format: formatText([]), args: [], placed: 0, within: undefined };
  return {
    name,
    start,
    end,
    ...unknown,
    isCut,
    printer: { name },
    atLeast: 0,
    atMost: Number.POSITIVE_INFINITY,
  };
}
