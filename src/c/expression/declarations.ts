/** Reads declarations: of variables, parameters, members and typedefs. What it does not understand, it leaves out. */
import { closerOf, spelled, splitAt, type Token } from "../lex/tokens.js";

export interface CType {
  /** `struct name`, a typedef's name, or keywords such as `unsigned long`. Empty if it has no name. */
  readonly base: string;
  /** From the declared name outwards: `*` for a pointer, or the tokens of an array's length. */
  readonly derived: readonly ("*" | readonly Token[])[];
  /** The body of a struct or union that is defined in place. */
  readonly body?: readonly Token[];
}

export interface Declared {
  /** Empty for a struct or union that has no name, and whose members count as the outer one's. */
  readonly name: string;
  readonly type: CType;
}

const QUALIFIER =
  /^(?:const|volatile|static|extern|register|auto|inline|typedef|restrict|__(?:iomem|user|rcu|percpu|force|bitwise|private|packed|nonstring|read_mostly|ro_after_init|\w*init(?:data|const)\w*|\w*unused|used|\w*aligned\w*|randomize_layout|attribute__|free|counted_by\w*|section|guarded_by)|__+cacheline\w+)$/;
const KEYWORD = /^(?:unsigned|signed|char|short|int|long|void|float|double)$/;
const STATEMENT = /^(?:return|goto|else|case|do|if|for|while|switch|break|continue|sizeof|default|asm)$/;

class DeclarationReader {
  private readonly tokens: readonly Token[];
  private at = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  get isDone(): boolean {
    return this.at >= this.tokens.length;
  }

  private get text(): string {
    return this.tokens[this.at]?.text ?? "";
  }

  private name(): string {
    return this.tokens[this.at]?.kind === "name" ? this.tokens[this.at++].text : "";
  }

  private group(): Token[] {
    const open = this.at;
    this.at = closerOf(this.tokens, open) + 1;
    return this.tokens.slice(open + 1, this.at - 1);
  }

  private skipQualifiers(): void {
    while (QUALIFIER.test(this.text)) {
      const takesArguments = this.name().startsWith("__");
      if (takesArguments && this.text === "(" && this.tokens[this.at + 1]?.text !== "*") this.group();
    }
  }

  specifiers(): CType | undefined {
    this.skipQualifiers();
    const words: string[] = [];
    for (; KEYWORD.test(this.text); this.skipQualifiers()) words.push(this.name());
    if (words.length > 0) return { base: words.join(" "), derived: [] };
    const first = this.name();
    if (first === "" || STATEMENT.test(first)) return undefined;
    if (/^_*typeof_*$/.test(first) && this.text === "(" && this.group()) return { base: "", derived: [] };
    if (!/^(?:struct|union|enum)$/.test(first)) return { base: first, derived: [] };
    this.skipQualifiers();
    const tag = this.name();
    const body = this.text === "{" ? this.group() : undefined;
    return first === "enum" ? { base: "enum", derived: [] } : { base: tag && `${first} ${tag}`, derived: [], body };
  }

  /** Also reads one without a name, as in a cast. A function or a pointer to one gets a type with no name. */
  declarator(type: CType): Declared {
    const pointers: "*"[] = [];
    for (this.skipQualifiers(); this.text === "*"; this.skipQualifiers())
      pointers.push(this.tokens[this.at++].text as "*");
    const isNested = this.text === "(" && this.tokens[this.at + 1]?.text === "*";
    const name = isNested ? (this.group().findLast(({ kind }) => kind === "name")?.text ?? "") : this.name();
    const arrays: Token[][] = [];
    while (this.text === "[") arrays.push(this.group());
    const isFunction = name !== "" && this.text === "(" && this.group().length >= 0;
    this.skipQualifiers();
    return {
      name,
      type: isNested || isFunction ? { base: "", derived: [] } : { ...type, derived: [...arrays, ...pointers] },
    };
  }

  /** Steps over an initializer or the width of a bit-field, and the comma after it. */
  nextDeclarator(): boolean {
    if (this.text !== "=" && this.text !== ":" && this.text !== ",") return false;
    while (!this.isDone && this.text !== ",") this.at = closerOf(this.tokens, this.at) + 1;
    this.at++;
    return true;
  }
}

/** `tokens` are one statement without its semicolon. Any other statement declares nothing. */
export function declaredBy(tokens: readonly Token[]): Declared[] {
  const reader = new DeclarationReader(tokens.filter(({ kind }) => kind !== "directive"));
  const type = reader.specifiers();
  if (type === undefined) return [];
  const declared: Declared[] = [];
  do {
    const next = reader.declarator(type);
    if ((next.name === "" && type.body === undefined) || !(reader.isDone || reader.nextDeclarator())) return [];
    declared.push(next);
  } while (!reader.isDone);
  return declared;
}

/** The type that a cast names, if the tokens can be one. */
export function typeNamedBy(tokens: readonly Token[]): CType | undefined {
  const reader = new DeclarationReader(tokens);
  const type = reader.specifiers();
  const declared = type && reader.declarator(type);
  return reader.isDone && declared?.name === "" ? declared.type : undefined;
}

/** Each statement of a struct's body, so that a caller can tell which of them were not understood. */
export function membersOf(body: readonly Token[]): Declared[][] {
  return splitAt(body, ";")
    .filter((tokens) => tokens.some(({ kind }) => kind !== "directive"))
    .map(declaredBy);
}

export function typeInWords({ base, derived }: CType): string {
  const marks = derived.map((step) => (step === "*" ? step : `[${spelled(step)}]`));
  return `${base || "an unnamed type"} ${marks.reverse().join("")}`.trim();
}

/** The type of several declarations of one name, if they agree. */
export function agreedType(candidates: readonly Declared[]): CType | undefined {
  return new Set(candidates.map(({ type }) => typeInWords(type))).size === 1 ? candidates[0].type : undefined;
}
