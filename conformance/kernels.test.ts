import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { answerer } from "../src/cli/answer.js";
import { createKernel, parseSymbols } from "../src/index.js";
import { generateCases } from "./generate.js";
import { disagreement, readRows } from "./replay.js";

const vectors = new URL("vectors/", import.meta.url);

describe.each(readdirSync(vectors))("Linux %s", (name) => {
  const [release, arch] = name.split("-");
  const inFolder = (file) => new URL(`${name}/${file}`, vectors);
  const answer = answerer({ release, arch, symbols: parseSymbols(readFileSync(inFolder("System.map"))) });
  const rows = readdirSync(inFolder(""))
    .filter((file) => file.endsWith(".jsonl.gz"))
    .flatMap((file) => readRows(inFolder(file)));
  const rowsOf = (op) => rows.filter((row) => (row.op ?? "print") === op);
  const expectAgreement = (asked) => {
    expect(asked.length).toBeGreaterThan(50);
    const differing = asked.map((row) => ({ row, reply: disagreement(answer, row) })).filter(({ reply }) => reply);
    expect(differing.slice(0, 3)).toEqual([]);
  };

  it.each(["print", "scan", "binary", "hexdump"])("answers %s as the kernel did", (op) => expectAgreement(rowsOf(op)));

  it("decodes the kernel's own records", () => {
    expectAgreement(rowsOf("binary").map(({ args, ...row }) => ({ ...row, op: "decode" })));
  });

  it("has the kernel's flag tables", () => {
    const { page, vma, gfp, pageFlagBits, pageFields } = JSON.parse(readFileSync(inFolder("flags.json"), "utf8"));
    expect(createKernel({ release, arch }).config.flags).toEqual({ page, vma, gfp, pageFlagBits, pageFields });
  });
});

it("generates the same cases from the same seed, and others from another", () => {
  const first = (seed) => {
    const cases = generateCases(seed, { release: "7.3", addresses: [0x1000n] });
    return Array.from({ length: 200 }, () => cases.next().value);
  };
  expect(first(1)).toEqual(first(1));
  expect(first(1)).not.toEqual(first(2));
});
