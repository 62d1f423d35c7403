/** Seeded cases for every operation, in the format of `kprintf batch`. */
import { featuresOf } from "../src/kernel/history.js";
import { badPointer, randomPointer, randomText, type Target } from "./generate-pointers.js";
import { Random } from "./random.js";

export interface Case {
  readonly [key: string]: unknown;
  readonly op: "print" | "binary" | "scan" | "hexdump";
}

interface Call {
  fmt: string;
  args: unknown[];
}

const LITERALS = ["", " ", "|", ": ", "\n", "_x", " é ", "é", "×", "…", "/"];
const LENGTHS = ["", "", "", "hh", "h", "l", "ll", "L", "z", "t"];
const OVERSIZED = ["40000", "65537", "16777221", "4294967301", "4294967290"];

/** Flags, width and precision, with the arguments that their stars take. */
function field(random: Random, count: number | undefined): Call {
  if (count === undefined && random.chance(0.35)) return { fmt: "", args: [] };
  const args: number[] = [];
  const size = (most: number): string => {
    if (random.chance(0.6)) return String(random.between(1, most));
    args.push(random.chance(0.75) ? random.between(0, most) : -random.between(1, most));
    return "*";
  };
  const flags = random.chance(0.5) ? "" : random.word("-+ #0", 1, 3);
  const width = random.chance(count === undefined ? 0.7 : 0.95) ? size(count ?? 40) : "";
  const precision = random.chance(0.65) ? "" : `.${random.chance(0.3) ? random.pick(["", "0"]) : size(24)}`;
  return { fmt: flags + width + precision, args };
}

function specifier(random: Random, target: Target, depth: number): Call {
  const make = (conversion: string, value: unknown[], count?: number): Call => {
    const { fmt, args } = field(random, count);
    return { fmt: `%${fmt}${conversion}`, args: [...args, ...value] };
  };
  const stray = random.chance(0.03) ? random.pick(LENGTHS) : "";
  const roll = random.between(0, 99);
  if (roll < 22) return make(random.pick(LENGTHS) + random.pick("diuoxX"), [{ int: String(random.integer(64)) }]);
  if (roll < 31) return make(`${stray}s`, [random.chance(0.9) ? randomText(random) : badPointer(random)]);
  if (roll < 34) return make(`${stray}c`, [random.between(-200, 300)]);
  if (roll < 35) return make("%", []);
  if (roll < 36) return make(random.pick(["f", "n", "Zu", "hhhd", "lLd", "LLd", "qd", "jd", "$d", "é", "Hd"]), [7]);
  if (roll < 37) return { fmt: `%.${random.pick(OVERSIZED)}s`, args: [randomText(random)] };
  const nested = (): unknown => (depth < 2 ? { va: call(random, target, depth + 1, 2) } : null);
  const { suffix, argument, count } = randomPointer(random, target, nested);
  return make(`${stray}p${suffix}${random.chance(0.04) ? random.word("yzQ7", 1, 2) : ""}`, [argument], count);
}

function call(random: Random, target: Target, depth: number, most: number): Call {
  const parts = random.list(1, random.chance(0.6) ? 1 : most, () => specifier(random, target, depth));
  const fmt = random.pick(LITERALS) + parts.map((part) => part.fmt + random.pick(LITERALS)).join("");
  return { fmt, args: parts.flatMap((part) => part.args) };
}

function scanCase(random: Random): Case {
  const number = (): string => {
    const digits = random.chance(0.1)
      ? random.word("0123456789abcdef", 15, 26)
      : random.integer(64).toString(random.pick([8, 10, 10, 16]));
    return random.pick(["", "", "", "", "-", "-", "+", " "]) + random.pick(["", "", "", "0", "0x", "0X"]) + digits;
  };
  const word = (): string => random.pick(["abc", "a-c", "x", "", "%", "-", "0x", "é", "à b", " tab"]);
  let fmt = "";
  let input = "";
  for (let count = random.between(1, 5); count > 0; count--) {
    const width = random.chance(0.6) ? "" : random.pick(["1", "2", "3", "4", "9", "20", "0", "65538"]);
    const isNumber = random.chance(0.65);
    const conversion = isNumber
      ? random.pick(["", "", "hh", "h", "l", "ll", "L", "z"]) + random.pick("ddiiuoxX")
      : random.pick(["s", "s", "c", "n", "%", "[abc]", "[a-c]", "[^:, ]", "f"]);
    const separator = random.pick([" ", " ", ":", ",", "", "\n"]);
    fmt += `%${random.chance(0.07) ? "*" : ""}${width}${conversion}${separator}`;
    input += (isNumber && random.chance(0.95) ? number() : word()) + (random.chance(0.93) ? separator : "\t ");
  }
  // The probe has 128 bytes for each target.
  return { op: "scan", fmt, input: input.slice(0, 100) };
}

function hexdumpCase(random: Random): Case {
  return {
    op: "hexdump",
    bytes: random.hex(random.pick([0, 8, 16, 32, random.between(0, 40)])),
    rowsize: random.pick([16, 32, 16, 32, 8, 0]),
    groupsize: random.pick([1, 2, 4, 8, 3, 16, 0]),
    ascii: random.chance(0.5),
    size: random.pick([0, 200, random.between(1, 140)]),
  };
}

export function* generateCases(seed: number, target: Target): Generator<Case, never> {
  const random = new Random(seed);
  for (;;) {
    const roll = random.between(0, 99);
    if (roll < 10) yield scanCase(random);
    else if (roll < 13) yield hexdumpCase(random);
    else {
      const config = {
        kptrRestrict: random.between(0, 2),
        pointers: random.pick([
          "hashed",
          "hashed",
          "unseeded",
          featuresOf(target.release).rawPointers ? "raw" : "hashed",
        ]),
        context: random.pick(["privileged", "unprivileged", "irq"]),
      };
      yield {
        op: roll < 25 ? "binary" : "print",
        ...call(random, target, 0, 4),
        ...(random.chance(0.4) && { config }),
      };
    }
  }
}
