/** Extensions beside the usual JavaScript for the same text, and 64-bit integers beside 32-bit ones. */
import { randomBytes, randomInt } from "node:crypto";
import ipaddr from "ipaddr.js";
import { stringify } from "uuid";
import { IORESOURCE_MEM, snprintf, sprintf, uuid_gen } from "./built.js";
import { nanoseconds, table } from "./measure.js";

type Row = (string | number)[];

const many = <Item>(make: () => Item): Item[] => Array.from({ length: 2000 }, make);
const hexJoined =
  (separator: string) =>
  (bytes: Buffer): string =>
    (bytes.toString("hex").match(/../g) as string[]).join(separator);
const hex = (value: number | bigint, digits: number): string => value.toString(16).padStart(digits, "0");
const ipText = (bytes: Buffer): string => ipaddr.fromByteArray(bytes as unknown as number[]).toString();
const word = (): bigint => randomBytes(8).readBigUInt64LE();

/** Both ways print the value inside a sentence, as a log line does. */
function row<Value>(specifier: string, name: string, usual: (value: Value) => string, make: () => Value): Row {
  const format: string = `got ${specifier} from cpu %d`;
  const ours = (value: Value): string => sprintf(format, value, 3);
  const theirs = (value: Value): string => `got ${usual(value)} from cpu ${3}`;
  const inputs = many(make);
  if (ours(inputs[0]) !== theirs(inputs[0])) throw new Error(`${name} prints something else for ${specifier}`);
  const times = nanoseconds<Value>(
    { ours: (value) => ours(value).charCodeAt(0), usual: (value) => theirs(value).charCodeAt(0) },
    inputs,
  );
  return [`\`${specifier}\``, times.ours, times.usual, times.usual / times.ours, name];
}

table(
  "Extensions in a sentence, ns a call",
  ["specifier", "`sprintf`", "the usual way", "gain", "the usual way is"],
  [
    row("%pI4", "ipaddr.js", ipText, () => randomBytes(4)),
    row("%pI6c", "ipaddr.js", ipText, () => randomBytes(16).fill(0, 4, 10)),
    row("%pM", "`Buffer` hex, joined", hexJoined(":"), () => randomBytes(6)),
    row("%pU", "uuid's `stringify`", stringify, () => Buffer.from(uuid_gen())),
    row("%32ph", "`Buffer` hex, joined", hexJoined(" "), () => randomBytes(32)),
    row(
      "%pR",
      "`toString(16)` and `padStart`",
      ({ start, end }) => `[mem 0x${hex(start, 8)}-0x${hex(end, 8)}]`,
      () => ({ start: randomInt(2 ** 30), end: randomInt(2 ** 31, 2 ** 32), flags: IORESOURCE_MEM }),
    ),
    row("%pa", "the same, of a bigint", (value) => `0x${hex(value, 16)}`, word),
    row("%016llx", "the same, of a bigint", (value) => hex(value, 16), word),
  ],
);

const buf = new Uint8Array(64);
const values = many(() => ({ narrow: randomBytes(4).readUInt32LE(), wide: word() }));
const integerRow = (name: string, print: (format: string, value: unknown) => number): Row => [
  name,
  ...Object.values(
    nanoseconds(
      {
        x: ({ narrow }) => print("%x", narrow),
        llx: ({ wide }) => print("%llx", wide),
        llu: ({ wide }) => print("%llu", wide),
      },
      values,
    ),
  ),
];
table(
  "Random integers of full size, ns a call",
  ["function", "`%x`", "`%llx` of a bigint", "`%llu` of a bigint"],
  [
    integerRow("sprintf", (format, value) => sprintf(format, value).charCodeAt(0)),
    integerRow("snprintf", (format, value) => snprintf(buf, 64, format, value)),
  ],
);
