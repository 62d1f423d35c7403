import { expect, it } from "vitest";
import { c, php } from "../../src/dialects/index.js";
import { readRows } from "../replay.js";
import { toJavaScript } from "./cases.js";

function replyOf(dialect, { fmt, args }) {
  let reply = {};
  const write = (chunk) => {
    reply = typeof chunk === "string" ? { out: chunk } : { outHex: Buffer.from(chunk).toString("hex") };
  };
  try {
    dialect.vfprintf({ write }, fmt, args.map(toJavaScript));
    return reply;
  } catch (error) {
    return { error: error.reason };
  }
}

it.each([
  ["c", c],
  ["php", php],
])("%s prints what the real one did", (name, dialect) => {
  const rows = readRows(new URL(`${name}.jsonl.gz`, import.meta.url));
  expect(rows.length).toBeGreaterThanOrEqual(5000);
  const differing = rows
    .map((row) => ({ row, reply: replyOf(dialect, row) }))
    .filter(({ row, reply }) => ["out", "outHex", "error"].some((key) => row[key] !== reply[key]));
  expect(differing.slice(0, 5)).toEqual([]);
});
