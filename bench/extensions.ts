/** Extensions beside the usual JavaScript for the same text, and 64-bit integers beside 32-bit ones. */
import { randomBytes } from "node:crypto";
import ipaddr from "ipaddr.js";
import { stringify } from "uuid";
import { snprintf, sprintf, uuid_gen } from "./built.js";
import { nanoseconds, table } from "./measure.js";

const many = <Item>(make: () => Item): Item[] => Array.from({ length: 2000 }, make);
const hexJoined =
  (separator: string) =>
  (bytes: Buffer): string =>
    (bytes.toString("hex").match(/../g) as string[]).join(separator);
const CASES: readonly [format: string, name: string, usual: (bytes: Buffer) => string, make: () => Buffer][] = [
  ["%pI4", "ipaddr.js", (bytes) => ipaddr.fromByteArray(bytes as unknown as number[]).toString(), () => randomBytes(4)],
  [
    "%pI6c",
    "ipaddr.js",
    (bytes) => ipaddr.fromByteArray(bytes as unknown as number[]).toString(),
    () => randomBytes(16).fill(0, 4, 10),
  ],
  ["%pM", "Buffer hex and join", hexJoined(":"), () => randomBytes(6)],
  ["%pU", "uuid's stringify", stringify, () => Buffer.from(uuid_gen())],
  ["%32ph", "Buffer hex and join", hexJoined(" "), () => randomBytes(32)],
];

table(
  "Extensions from bytes, ns a call",
  ["format", "sprintf", "the usual way", "which is"],
  CASES.map(([format, name, usual, make]) => {
    const inputs = many(make);
    if (sprintf(format, inputs[0]) !== usual(inputs[0])) throw new Error(`${name} prints something else for ${format}`);
    const times = nanoseconds(
      { ours: (bytes) => sprintf(format, bytes).charCodeAt(0), usual: (bytes) => usual(bytes).charCodeAt(0) },
      inputs,
    );
    return [`\`${format}\``, times.ours, times.usual, name];
  }),
);

const buf = new Uint8Array(64);
const values = many(() => ({ narrow: randomBytes(4).readUInt32LE(), wide: randomBytes(8).readBigUInt64LE() }));
const integerRow = (name: string, print: (format: string, value: unknown) => number): (string | number)[] => [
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
