/** Finds calls and macros in C as it is written, in one pass and without a preprocessor. */
import type { Span } from "../analysis/spans.js";

export interface Token extends Span {
  /** A `group` is everything in a pair of brackets. */
  readonly kind: "string" | "name" | "group" | "other";
}

export interface Macro extends Span {
  /** Absent for an object-like macro. */
  readonly parameters: readonly string[] | undefined;
}

export interface Call extends Span {
  readonly name: string;
  /** The tokens of each argument. */
  readonly args: readonly (readonly Token[])[];
  /** Whether `#if` or another directive stands inside it. */
  readonly hasDirective: boolean;
  /** The macro in whose body it stands. */
  readonly within: Macro | undefined;
}

export interface Scan {
  readonly calls: readonly Call[];
  /** Each definition of each macro, as the span of its body. */
  readonly macros: ReadonlyMap<string, readonly Macro[]>;
}

interface OpenBracket {
  readonly start: number;
  /** Set when the bracket opens a wanted call. */
  readonly callee: Span | undefined;
  readonly args: Token[][];
  readonly directivesBefore: number;
}

/** Outside a call, only these characters matter. */
const LANDMARK = /["'/#(]/g;
const VISIBLE = /[^\s\\]/g;
const WORD = /[\w$]+/y;
const DIRECTIVE = /#[ \t]*(\w*)[ \t]*/y;
const DEFINITION = /(\w+)(?:\(([^)#]{0,2000})\))?/y;
const CONDITIONAL = /^[ \t]*#[ \t]*(if|el|endif)/gm;

function isWordCode(code: number): boolean {
  return ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || (code >= 0x30 && code <= 0x39) || code === 0x5f;
}

class Scanner {
  readonly calls: Call[] = [];
  readonly macros = new Map<string, Macro[]>();
  private readonly source: string;
  private readonly isWanted: (name: string) => boolean;
  /** The brackets that are open, from the outermost wanted call inwards. */
  private open: OpenBracket[] = [];
  private macro: Macro | undefined;
  private directives = 0;

  constructor(source: string, isWanted: (name: string) => boolean) {
    this.source = source;
    this.isWanted = isWanted;
  }

  /** The kernel's largest files are register headers without one call, and this is far quicker than a scan. */
  private mayHaveCall(): boolean {
    for (let at = this.source.indexOf("("); at >= 0; at = this.source.indexOf("(", at + 1)) {
      if (this.wantedNameBefore(at) !== undefined) return true;
    }
    return false;
  }

  run(): void {
    if (!this.mayHaveCall()) return;
    for (let at = 0; ; ) {
      const search = this.open.length === 0 ? LANDMARK : VISIBLE;
      search.lastIndex = at;
      if (!search.test(this.source)) return;
      at = search.lastIndex - 1;
      if (this.macro !== undefined && at >= this.macro.end) {
        // A macro may open a call and leave it to its user to close.
        this.macro = undefined;
        this.open = [];
      } else at = this.token(at);
    }
  }

  /** Reads the token at `start`, and returns its end. */
  private token(start: number): number {
    const { source } = this;
    const char = source[start];
    if (char === '"' || char === "'") return this.add(char === '"' ? "string" : "other", start, this.quotedEnd(start));
    if (source.startsWith("/*", start)) return this.after("*/", start + 2);
    if (source.startsWith("//", start)) return this.lineEnd(start);
    if (char === "#" && this.macro === undefined) return this.directive(start);
    if ("([{".includes(char)) this.openBracket(start);
    else if (")]}".includes(char)) this.closeBracket(start + 1);
    else if (char === ",") this.open.at(-1)?.args.push([]);
    // Branches of #if can leave brackets unbalanced; a statement's end puts that right.
    else if (char === ";" && this.open.at(-1)?.callee !== undefined) this.open = [];
    else {
      WORD.lastIndex = start;
      if (!WORD.test(source)) return this.add("other", start, start + 1);
      return this.add(char <= "9" ? "other" : "name", start, WORD.lastIndex);
    }
    return start + 1;
  }

  private add(kind: Token["kind"], start: number, end: number): number {
    this.open.at(-1)?.args.at(-1)?.push({ kind, start, end });
    return end;
  }

  private openBracket(start: number): void {
    const callee = this.source[start] === "(" ? this.wantedNameBefore(start) : undefined;
    if (callee === undefined && this.open.length === 0) return;
    this.open.push({ start, callee, args: [[]], directivesBefore: this.directives });
  }

  private wantedNameBefore(bracket: number): Span | undefined {
    const { source } = this;
    let end = bracket;
    while (end > 0 && source.charCodeAt(end - 1) <= 0x20) end--;
    let start = end;
    while (start > 0 && isWordCode(source.charCodeAt(start - 1))) start--;
    const isMember = source[start - 1] === "." || (source[start - 1] === ">" && source[start - 2] === "-");
    return start < end && !isMember && this.isWanted(source.slice(start, end)) ? { start, end } : undefined;
  }

  private closeBracket(end: number): void {
    const { start, callee, args, directivesBefore } = this.open.pop() as OpenBracket;
    this.add("group", start, end);
    if (callee === undefined) return;
    const name = this.source.slice(callee.start, callee.end);
    const hasDirective = this.directives !== directivesBefore;
    this.calls.push({ name, start: callee.start, end, args, hasDirective, within: this.macro });
  }

  private directive(start: number): number {
    DIRECTIVE.lastIndex = start;
    const [head, keyword] = DIRECTIVE.exec(this.source) as RegExpExecArray;
    const rest = start + head.length;
    const end = this.directiveEnd(rest);
    this.directives++;
    if (keyword === "if" && /^0\s*(?:\/[*/]|$)/.test(this.source.slice(rest, end)))
      return this.add("other", start, this.deadBranchEnd(end));
    DEFINITION.lastIndex = rest;
    const definition = keyword === "define" && this.open.length === 0 ? DEFINITION.exec(this.source) : null;
    if (definition === null) return this.add("other", start, end);
    const [whole, name, parameters] = definition;
    this.macro = {
      start: rest + whole.length,
      end,
      parameters: parameters?.match(/[\w.]+(?:\s*\.\.\.)?/g) ?? (parameters === undefined ? undefined : []),
    };
    const earlier = this.macros.get(name);
    if (earlier === undefined) this.macros.set(name, [this.macro]);
    else earlier.push(this.macro);
    return this.macro.start;
  }

  /** Where the branch of an `#if 0` ends. */
  private deadBranchEnd(from: number): number {
    CONDITIONAL.lastIndex = from;
    let depth = 1;
    for (let match = CONDITIONAL.exec(this.source); match !== null; match = CONDITIONAL.exec(this.source)) {
      depth += match[1] === "if" ? 1 : match[1] === "endif" ? -1 : 0;
      if (depth === 0 || (depth === 1 && match[1] === "el")) return match.index;
    }
    return this.source.length;
  }

  /** A comment can carry a directive past the end of its line. */
  private directiveEnd(from: number): number {
    const { source } = this;
    let at = from;
    while (at < source.length && source[at] !== "\n") {
      const char = source[at];
      if (char === '"' || char === "'") at = this.quotedEnd(at);
      else if (char === "/" && source[at + 1] === "*") at = this.after("*/", at + 2);
      else if (char === "/" && source[at + 1] === "/") return this.lineEnd(at);
      else at += char === "\\" ? 2 : 1;
    }
    return at;
  }

  /** A literal that is not closed ends with its line. */
  private quotedEnd(start: number): number {
    const { source } = this;
    let at = start + 1;
    while (at < source.length && source[at] !== source[start] && source[at] !== "\n") at += source[at] === "\\" ? 2 : 1;
    return source[at] === source[start] ? at + 1 : Math.min(at, source.length);
  }

  private lineEnd(from: number): number {
    let at = this.source.indexOf("\n", from);
    while (at > 0 && this.source[at - 1] === "\\") at = this.source.indexOf("\n", at + 1);
    return at < 0 ? this.source.length : at;
  }

  private after(text: string, from: number): number {
    const at = this.source.indexOf(text, from);
    return at < 0 ? this.source.length : at + text.length;
  }
}

/** Lines must end in a bare newline. */
export function scan(source: string, isWanted: (name: string) => boolean): Scan {
  const scanner = new Scanner(source, isWanted);
  scanner.run();
  return scanner;
}
