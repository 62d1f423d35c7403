/** Compares kprintf's reply with what a kernel answered. */
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { gunzipSync } from "node:zlib";

export type Row = Readonly<Record<string, unknown>>;
export type Answerer = (question: unknown) => object;

export function parseRows(lines: string): Row[] {
  return lines
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export function readRows(path: string | URL): Row[] {
  return parseRows(gunzipSync(readFileSync(path)).toString());
}

/** The reply, if it is not the kernel's. */
export function disagreement(answer: Answerer, row: Row): object | undefined {
  const { out, outHex, len, count, values, record, truncatesToPrefix, ...question } = row;
  // The record is the answer to `binary`, and the question of `decode`.
  const isDecoding = question.op === "decode";
  const expected = JSON.parse(
    JSON.stringify({ record: isDecoding ? undefined : record, out, outHex, len, count, values }),
  );
  try {
    // A kernel does not say why it refuses a format.
    const { refused, ...reply } = answer(isDecoding ? { ...question, record } : question) as Row;
    return isDeepStrictEqual(reply, expected) && truncatesToPrefix !== false ? undefined : reply;
  } catch (error) {
    return { error: String(error) };
  }
}
