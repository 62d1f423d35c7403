import { expect, it } from "vitest";
import { createKernel, explain } from "../index.js";

it("places each piece in the format and, with arguments, in the output", () => {
  expect(
    explain("é=%*d%%%f lost", [4, 7]).map(({ kind, text, span, output }) => [
      kind,
      text,
      span.start,
      output.start,
      output.end,
    ]),
  ).toEqual([
    ["literal", "é=", 0, 0, 3],
    ["specifier", "%*d", 2, 3, 7],
    ["specifier", "%%", 5, 7, 8],
    ["specifier", "%f", 7, 8, 8],
    ["unreached", " lost", 9, 8, 8],
  ]);
});

it("names the types of every argument", () => {
  const slots = explain("%-*.*s %hhu %zd %pR").flatMap((piece) => piece.arguments);
  expect(slots.map(({ index, role, cType }) => `${index} ${role} ${cType}`)).toEqual([
    "0 width int",
    "1 precision int",
    "2 value const char *",
    "3 value unsigned char",
    "4 value ssize_t",
    "5 value struct resource *",
  ]);
});

it("dates an extension by its newest modifier", () => {
  expect(["%pM", "%pMRU", "%ptRs", "%d"].map((format) => explain(format)[0].since)).toEqual([
    "2.6.29",
    "7.2",
    "5.14",
    undefined,
  ]);
});

it("follows the kernel that was chosen", () => {
  expect(createKernel({ arch: "arm" }).explain("%lx")[0].meaning).toContain("32-bit");
  expect(createKernel({ release: "6.12" }).explain("%pMU")[0].meaning).toContain('"U" is swallowed');
});

it("has an example for every extension", () => {
  const spellings = createKernel().extensions.flatMap(({ letters }) => letters);
  expect(spellings.filter((letters) => explain(`%*p${letters}`)[0].example === undefined)).toEqual([]);
});
