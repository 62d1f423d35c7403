/** Decides the conditions of `#if` that can be decided without a configuration. */

/** The macros whose state is known: the body of each, or `null` for one that is surely not defined. */
export type Facts = ReadonlyMap<string, string | null>;

/** What holds wherever Linux is compiled. Code that is shared with BSD or Solaris says `_KERNEL` or `KERNEL`. */
export const KERNEL_FACTS: Facts = /* @__PURE__ */ new Map([
  ["__KERNEL__", "1"],
  ["_KERNEL", "1"],
  ["KERNEL", "1"],
  ["__linux__", "1"],
  ["__cplusplus", null],
  ["__APPLE__", null],
  ["__FreeBSD__", null],
  ["__NetBSD__", null],
  ["__OpenBSD__", null],
  ["_WIN32", null],
]);

/** `undefined` is "it depends". */
export type Truth = boolean | undefined;
export type LookUp = (name: string) => string | null | undefined;

const LONGEST_CONDITION = 1000;
const COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*|\\\n/g;
const TOKEN = /defined\s*\(\s*\w+\s*\)|defined\s+\w+|\w+|&&|\|\||!=|\S/g;

/** How a driver for many releases tells them apart. */
export const VERSION_MACRO = "LINUX_VERSION_CODE";
const VERSION = "(LINUX_VERSION_CODE|KERNEL_VERSION *[(][ 0-9]+,[ 0-9]+,[ 0-9]+[)])";
const VERSION_TEST = /* @__PURE__ */ new RegExp(
  String.raw`(?<=(?:^|[(&|])\s*)${VERSION}\s*([<>]=?|[=!]=)\s*${VERSION}(?=\s*(?:[)&|]|$))`,
  "g",
);

/** As the kernel's `KERNEL_VERSION` packs one: a byte for each part. */
export function versionCode([major, minor, patch]: readonly number[]): number {
  return (major << 16) + (minor << 8) + Math.min(patch, 0xff);
}

/** Writes 1 or 0 for each test of the kernel's version, if that is known. */
function withVersionsTested(condition: string, lookUp: LookUp): string {
  const known = Number(lookUp(VERSION_MACRO) ?? Number.NaN);
  if (Number.isNaN(known)) return condition;
  const codeOf = (text: string): number =>
    text === VERSION_MACRO ? known : versionCode((text.match(/\d+/g) ?? []).map(Number));
  return condition.replace(VERSION_TEST, (_, left: string, operator: string, right: string) => {
    const relation = "<=>"[Math.sign(codeOf(left) - codeOf(right)) + 1];
    return String(Number(operator === "!=" ? relation !== "=" : operator.includes(relation)));
  });
}

function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

function isDefined(name: string, lookUp: LookUp): Truth {
  const body = lookUp(name);
  return body === undefined ? undefined : body !== null;
}

function truthOfWord(word: string, lookUp: LookUp): Truth {
  const [, tested] = /^defined\W+(\w+)/.exec(word) ?? [];
  if (tested !== undefined) return isDefined(tested, lookUp);
  const value = /^\d/.test(word) ? word : lookUp(word);
  if (value === null) return false;
  return value !== undefined && /^\d+$/.test(value) ? Number(value) !== 0 : undefined;
}

/** Splits at each operator that no parenthesis encloses. */
function operandsOf(words: readonly string[], operator: string): string[][] {
  const operands: string[][] = [[]];
  let depth = 0;
  for (const word of words) {
    depth += word === "(" ? 1 : word === ")" ? -1 : 0;
    if (depth === 0 && word === operator) operands.push([]);
    else operands[operands.length - 1].push(word);
  }
  return operands;
}

/** Only logic is followed: any other comparison or a sum depends on more than is known here. */
function truthOf(words: readonly string[], lookUp: LookUp): Truth {
  for (const operator of ["||", "&&"]) {
    const operands = operandsOf(words, operator);
    if (operands.length === 1) continue;
    const truths = operands.map((operand) => truthOf(operand, lookUp));
    const decisive = operator === "||";
    return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive;
  }
  if (words.length === 1) return truthOfWord(words[0], lookUp);
  if (words[0] === "!") return not(truthOf(words.slice(1), lookUp));
  const isEnclosed = words[0] === "(" && operandsOf(words, ")")[0].length === words.length - 1;
  return isEnclosed ? truthOf(words.slice(1, -1), lookUp) : undefined;
}

/** Whether the branch is taken that a directive such as `ifdef`, `elif` or `else` opens. */
export function isTaken(keyword: string, condition: string, lookUp: LookUp): Truth {
  if (keyword === "else") return true;
  if (keyword.endsWith("def")) {
    const truth = isDefined(/\w+/.exec(condition)?.[0] ?? "", lookUp);
    return keyword.endsWith("ndef") ? not(truth) : truth;
  }
  const text = condition.slice(0, 10 * LONGEST_CONDITION).replace(COMMENT, " ");
  if (text.length > LONGEST_CONDITION || text.includes("?")) return undefined;
  return truthOf(withVersionsTested(text, lookUp).match(TOKEN) ?? [], lookUp);
}
