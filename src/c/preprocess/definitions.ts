/** What a file tells its readers about names: its macros, its printing functions, and its types. */

import { type Macro, type Outline, SIZE_ENDINGS } from "../lex/outline.js";
import { closerOf, detached, splitAt, type Token, tokenize } from "../lex/tokens.js";
import type { Printer } from "./printer.js";

export interface Definitions {
  readonly macros: Macro[];
  readonly functions: Printer[];
  /** The text of each declaration that defines a `struct name`, a `union name` or a typedef. */
  readonly types: string[];
}

const LONGEST_DECLARATION = 1 << 16;
const MOST_DECLARATIONS = 200_000;
const SIZE_NAME = /* @__PURE__ */ new RegExp(`(?:${SIZE_ENDINGS})$|^MAX_`);
const MAY_PRINT = /\.\.\.|printf/;
const ATTRIBUTE = /\b(?:__printf\s*\(|_*format_*\s*\(\s*_*(?:gnu_)?printf_*\s*,)\s*(\d+)\s*,\s*(\d+)/;
const NOT_A_FUNCTION =
  /^_*(?:attribute|printf|scanf|format|acquires|releases|must_hold|must_not_hold|cond_\w+|section|aligned|alloc_size|diag_\w+|nonnull)_*$|PRINTF/;
const FORMAT_NAME = /^_*(?:p_?|sz|psz)?(?:\w*fmt|\w*format|f|msg|message)(?:_?str(?:ing)?)?_*$/i;
const AGGREGATE = /\b(struct|union)\s+(?:__packed\s+)?(\w+)\s*\{/g;
const TYPEDEF_NAME = /\b(\w+)\s*(?:\[[^\]]*\]\s*)?(?:__\w+\s*)?;$/;

export function isFormatName(name: string): boolean {
  return FORMAT_NAME.test(name);
}

/** The name and the parameters in the head of a function, whatever attributes stand around them. */
export function signatureOf(head: readonly Token[]): { name: string; parameters: Token[][] } | undefined {
  let found: ReturnType<typeof signatureOf>;
  for (let index = 1; index < head.length; index++) {
    if (head[index].text !== "(") continue;
    const close = closerOf(head, index);
    const { kind, text } = head[index - 1];
    const isAttribute = NOT_A_FUNCTION.test(text) && (text.startsWith("__") || found !== undefined || index === 1);
    if (kind === "name" && !isAttribute && head[index + 1]?.text !== "*")
      found = { name: text, parameters: splitAt(head.slice(index + 1, close), ",") };
    index = close;
  }
  return found;
}

/** A function prints if an attribute says so. One that takes `const char *fmt, ...` very likely does. */
function printerIn(text: string): Printer | undefined {
  const head = tokenize(text, 0);
  const signature = signatureOf(head);
  if (signature === undefined || head[0].text === "typedef") return undefined;
  const name = detached(signature.name);
  const [, format, first] = ATTRIBUTE.exec(head.map((token) => token.text).join(" ")) ?? [];
  if (format !== undefined)
    return { name, formatIndex: Number(format) - 1, firstArgument: first === "0" ? undefined : Number(first) - 1 };
  const { parameters } = signature;
  const last = parameters.at(-2)?.map((token) => token.text) ?? [];
  const takesFormat =
    parameters.at(-1)?.[0]?.text === "..." && last.includes("char") && isFormatName(last.at(-1) ?? "");
  if (!takesFormat || /scan|eval|pack/i.test(name)) return undefined;
  return { name, formatIndex: parameters.length - 2, firstArgument: parameters.length - 1, isPresumed: true };
}

function typeNamesIn(text: string): string[] {
  const names = text.includes("{")
    ? Array.from(text.matchAll(AGGREGATE), ([, keyword, tag]) => `${keyword} ${tag}`)
    : [];
  const [, alias] = (/^\s*typedef\b/.test(text) && TYPEDEF_NAME.exec(text.slice(-100))) || [];
  return alias === undefined ? names : [...names, alias];
}

export class DefinitionTable {
  readonly byName = new Map<string, Definitions>();

  /** A table that outlives the text of its file copies what it keeps, and keeps only the numbers that may be sizes. */
  constructor(source: string, { macros, declarations, functions }: Outline, isLasting: boolean) {
    const kept = isLasting ? detached : (text: string): string => text;
    const entry = (name: string): Definitions => {
      const known = this.byName.get(name) ?? { macros: [], functions: [], types: [] };
      if (!this.byName.has(name)) this.byName.set(kept(name), known);
      return known;
    };
    for (const macro of macros) {
      if (!isLasting) entry(macro.name).macros.push(macro);
      else if (isWorthKeeping(macro))
        entry(macro.name).macros.push({
          ...macro,
          name: kept(macro.name),
          parameters: macro.parameters?.map(kept),
          body: kept(macro.body),
        });
    }
    for (const list of [declarations, functions]) {
      for (let row = 0; row < Math.min(list.length, MOST_DECLARATIONS); row++) {
        if (list.middle(row) - list.start(row) > LONGEST_DECLARATION) continue;
        const text = source.slice(list.start(row), list.middle(row));
        const printer = !text.includes("{") && MAY_PRINT.test(text) ? printerIn(text) : undefined;
        if (printer !== undefined) entry(printer.name).functions.push(printer);
        const names = list === declarations ? typeNamesIn(text) : [];
        const copy = names.length > 0 ? kept(text) : text;
        for (const name of names) entry(name).types.push(copy);
      }
    }
  }
}

function isWorthKeeping({ name, parameters, body }: Macro): boolean {
  const isNumber =
    parameters === undefined && /^\s*(?:\(|-?\d|BIT\w*\(|GENMASK\w*\()/.test(body) && !body.includes('"');
  return !isNumber || SIZE_NAME.test(name);
}
