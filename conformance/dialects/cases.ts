/** Seeded cases for C's printf and PHP's. */
import { ptr } from "../../src/index.js";
import { randomText } from "../generate-pointers.js";
import type { Random } from "../random.js";

/** Numbers are text, because JSON has no -0, no infinity and no 64-bit integer. */
export type DialectArgument = string | boolean | null | { int: string } | { float: string } | { ptr: string };

export interface DialectCase {
  readonly fmt: string;
  readonly args: readonly DialectArgument[];
}

export function toJavaScript(argument: DialectArgument): unknown {
  if (typeof argument !== "object" || argument === null) return argument;
  return "int" in argument
    ? BigInt(argument.int)
    : "ptr" in argument
      ? ptr(BigInt(argument.ptr))
      : Number(argument.float);
}

const EDGES = [
  0.5,
  1.5,
  2.5,
  0.125,
  0.1,
  9.5,
  99.99,
  999999.5,
  1e-4,
  9.9999e-5,
  1e-5,
  1e15,
  1e17,
  1e21,
  1e23,
  2 ** 63,
  2 ** 64,
  1.96875,
];
const EXTREMES = [0, Number.MIN_VALUE, 2.2250738585072014e-308, Number.MAX_VALUE, Number.POSITIVE_INFINITY];

function randomFloat(random: Random): number {
  const anyBits = (): number =>
    new Float64Array(Uint32Array.of(random.uint32(), random.between(0, 0x7fefffff)).buffer)[0];
  const magnitude = random.pick([
    anyBits,
    () => random.pick(EDGES),
    () => random.pick(EXTREMES),
    () => random.between(0, 1e6) / 10 ** random.between(0, 9),
    () => random.between(0, 4096) / 2 ** random.between(0, 12),
    () => Number(random.integer(64)),
  ])();
  return random.chance(0.02) ? Number.NaN : random.chance(0.3) ? -magnitude : magnitude;
}

function float(value: number): DialectArgument {
  return { float: Object.is(value, -0) ? "-0" : String(value) };
}

function int(value: number | bigint): DialectArgument {
  return { int: String(value) };
}

/** With positions, the arguments are passed in reverse. */
function assemble(random: Random, make: (take: (argument: DialectArgument) => string) => string): DialectCase {
  const args: DialectArgument[] = [];
  const take = (argument: DialectArgument): string => `\0${args.push(argument)}\0`;
  const text = random.list(1, random.pick([1, 1, 3]), () => make(take) + random.pick(["", "|", " é ", "%%"])).join("");
  const hasPositions = random.chance(0.15);
  const fmt = text
    .split("\0")
    .map((part, index) => (index % 2 === 0 ? part : hasPositions ? `${args.length + 1 - Number(part)}$` : ""));
  return { fmt: fmt.join(""), args: hasPositions ? args.reverse() : args };
}

function field(random: Random, take: (argument: DialectArgument) => string, lowestStar: number): string {
  const size = (most: number): string =>
    random.chance(0.8) ? String(random.between(1, most)) : `*${take(int(random.between(lowestStar, 30)))}`;
  const width = random.chance(0.5) ? size(30) : "";
  return random.chance(0.5)
    ? width
    : `${width}.${random.chance(0.25) ? random.pick(["", "0"]) : size(random.pick([8, 20, 20, 70, 400]))}`;
}

export function cCase(random: Random): DialectCase {
  return assemble(random, (take) => {
    const middle = (random.chance(0.4) ? "" : random.word("-+ #0'", 1, 3)) + field(random, take, -12);
    const integer = (): [string, DialectArgument] => [
      random.pick(["", "", "hh", "h", "l", "ll", "j", "z", "t", "L", "q"]) + random.pick("diouxX"),
      int(BigInt.asIntN(64, random.chance(0.15) ? 0n : random.integer(64))),
    ];
    const floating = (): [string, DialectArgument] => [
      random.pick(["", "", "", "l", "L"]) + random.pick("fFeEgGaA"),
      float(randomFloat(random)),
    ];
    const [conversion, argument] = random.pick<() => [string, DialectArgument]>([
      ...Array(3).fill(integer),
      ...Array(4).fill(floating),
      () => ["s", random.chance(0.15) ? null : randomText(random)],
      () => ["c", int(random.between(0, 300))],
      () => ["p", { ptr: String(random.chance(0.2) ? 0 : random.integer(64)) }],
    ])();
    return `%${take(argument)}${middle}${conversion}`;
  });
}

const NUMERIC_STRINGS = [
  "12",
  " 12",
  "12 ",
  "12abc",
  "-3.7",
  "+.5e1x",
  "1e3",
  "1e",
  "1.",
  ".",
  "0x1A",
  "012",
  "-0",
  "\n7",
  "- 1",
  "1e999",
  "-1e999",
  "1e30",
  "9223372036854775807",
  "9223372036854775808",
  "-9223372036854775809",
  "INF",
  "a\0b",
];

function phpArgument(random: Random): DialectArgument {
  const value = randomFloat(random);
  return random.pick<DialectArgument>([
    int(BigInt.asIntN(64, random.integer(64))),
    int(random.between(-200, 200)),
    // JavaScript cannot tell the float 3.0 from the int 3.
    ...Array(3).fill(Number.isSafeInteger(value) && !Object.is(value, -0) ? int(value) : float(value)),
    random.pick(NUMERIC_STRINGS),
    randomText(random),
    random.pick([true, false, null]),
  ]);
}

export function phpCase(random: Random): DialectCase {
  const made = assemble(random, (take) => {
    const flags = random
      .list(0, random.pick([0, 3]), () => random.pick(["-", "+", " ", "0", "0", "'*", "'0", "'."]))
      .join("");
    const middle = flags + field(random, take, -2) + (random.chance(0.03) ? "l" : "");
    const conversion = random.chance(0.03) ? random.pick("i#pa%$") : random.pick("bcdduoxXsseEffFgGhH");
    return `%${take(phpArgument(random))}${middle}${conversion}`;
  });
  if (random.chance(0.02)) return { ...made, args: made.args.slice(0, -1) };
  if (random.chance(0.02))
    return {
      fmt: made.fmt + random.pick(["%", "%'", "%0$s", "%2147483647d", "%.2147483647f", "%*d"]),
      args: [...made.args, "1"],
    };
  return made;
}
