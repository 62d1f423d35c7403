/** The variables that are in scope at a place in a file: locals, parameters, and those of the file itself. */

import type { Span } from "../../analysis/spans.js";
import { agreedType, type CType, type Declared, declaredBy } from "../expression/declarations.js";
import { closerOf, type Token, tokenize } from "../lex/tokens.js";
import { signatureOf } from "../preprocess/definitions.js";
import type { CFile } from "./c-file.js";

interface Variable extends Declared, Span {}

type Variables = Map<string, Variable[]>;

/** Past these sizes, no types are known. */
const LONGEST_FUNCTION = 1 << 20;
const MOST_DECLARATIONS = 100_000;
const LONGEST_DECLARATION = 1 << 12;

const AGGREGATE = /^(?:struct|union|enum)$/;

function add(variables: Variables, variable: Variable): void {
  const earlier = variables.get(variable.name);
  if (earlier === undefined) variables.set(variable.name, [variable]);
  else if (earlier.length < 1000) earlier.push(variable);
}

/** As a parameter, an array is a pointer. */
function decayed({ name, type }: Declared): Declared {
  return { name, type: { ...type, derived: type.derived.map((step, index) => (index === 0 ? "*" : step)) } };
}

function localsOf(head: readonly Token[], body: readonly Token[], end: number): Variables {
  const variables: Variables = new Map();
  for (const declared of signatureOf(head)?.parameters.flatMap(declaredBy) ?? [])
    add(variables, { ...decayed(declared), start: 0, end });
  const blocks: Declared[][] = [];
  const starts = new Map<Declared, number>();
  const closeBlock = (at: number): void => {
    for (const declared of blocks.pop() ?? [])
      add(variables, { ...declared, start: starts.get(declared) ?? at, end: at });
  };
  let first = 0;
  for (let index = 0; index < body.length; index++) {
    const { text, at } = body[index];
    const before = body[index - 1]?.text;
    if (text === "{" && (before === "=" || AGGREGATE.test(before) || AGGREGATE.test(body[index - 2]?.text)))
      index = closerOf(body, index);
    else if (text === "{" || text === "}" || text === ";" || (text === "(" && before === "for")) {
      for (const declared of text === ";" ? declaredBy(body.slice(first, index)) : []) {
        blocks.at(-1)?.push(declared);
        starts.set(declared, at);
      }
      if (text === "{") blocks.push([]);
      if (text === "}") closeBlock(at);
      first = index + 1;
    }
  }
  while (blocks.length > 0) closeBlock(end);
  return variables;
}

export class VariableFinder {
  private readonly file: CFile;
  private globals: Variables | undefined;
  private locals: { readonly row: number; readonly variables: Variables } | undefined;

  constructor(file: CFile) {
    this.file = file;
  }

  /** Nothing if the name is not declared, or is declared in two ways, as under `#ifdef`. */
  typeOf(name: string, at: number): CType | undefined {
    const locals = this.localsAt(at);
    if (locals === undefined) return undefined;
    const visible = (variables: Variables): Variable[] =>
      variables.get(name)?.filter(({ start, end }) => start <= at && at < end) ?? [];
    const own = visible(locals);
    const candidates = own.length > 0 ? own : visible(this.fileScope());
    const innermost = Math.min(...candidates.map(({ end }) => end));
    return agreedType(candidates.filter(({ end }) => end === innermost));
  }

  private tokens(start: number, end: number): Token[] {
    return tokenize(this.file.source.slice(start, end), start);
  }

  private localsAt(at: number): Variables | undefined {
    const { functions } = this.file.outline;
    const row = functions.rowAt(at);
    if (row < 0 || at >= functions.end(row)) return new Map();
    const [start, body, end] = [functions.start(row), functions.middle(row), functions.end(row)];
    if (end - start > LONGEST_FUNCTION) return undefined;
    if (this.locals?.row !== row)
      this.locals = { row, variables: localsOf(this.tokens(start, body), this.tokens(body, end), end) };
    return this.locals.variables;
  }

  private fileScope(): Variables {
    if (this.globals !== undefined) return this.globals;
    const {
      outline: { declarations },
      source,
    } = this.file;
    this.globals = new Map();
    for (let row = 0; row < Math.min(declarations.length, MOST_DECLARATIONS); row++) {
      const start = declarations.start(row);
      const end =
        declarations.end(row) - start > LONGEST_DECLARATION ? declarations.middle(row) : declarations.end(row) - 1;
      const tokens = end - start > LONGEST_DECLARATION ? [] : this.tokens(start, end);
      for (const declared of tokens[0]?.text === "typedef" ? [] : declaredBy(tokens))
        add(this.globals, { ...declared, start, end: source.length });
    }
    return this.globals;
  }
}
