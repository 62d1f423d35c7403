/** conformance/kernels.test.ts also reads each recorded answer backwards, and holds the bounds to it. */
import { describe, expect, it } from "vitest";
import { argumentTypes, createKernel, defineExtension, ERR_PTR, lengthBounds, match, vsprintf } from "../index.js";

const extension = (letter, more) =>
  defineExtension({
    letters: [letter],
    summary: "",
    argument: argumentTypes.integer("int *", 4),
    write: (out, value) => out.integer(value, "u"),
    ...more,
  });
const own = createKernel({
  extensions: [extension("Y"), extension("Z", { shape: () => ({ min: 1, max: 10, pattern: /\d+/ }) })],
});

describe("match", () => {
  it("gives each specifier's text, span and value", () => {
    expect(match("é %#06x%% %pe", "é 0x0501% -EIO")).toEqual({
      fields: [
        { specifier: "%#06x", text: "0x0501", span: { start: 2, end: 8 }, value: 0x501 },
        { specifier: "%pe", text: "-EIO", span: { start: 10, end: 14 }, value: ERR_PTR(-5) },
      ],
      args: [0x501, ERR_PTR(-5)],
    });
  });

  it.each([
    ["%s%d", "eth10", ["eth", "10"]],
    ["%d%s", "12ms", ["12", "ms"]],
    ["%s: %s", "a: b: c", ["a", "b: c"]],
    ["%-5s|%3d", "ab   |  7", ["ab   ", "  7"]],
    ["%*ph %d", "01 02 33", ["01 02", "33"]],
    ["%pMR %pI4h", "05:7a:fc:d6:48:2d 1.0.0.10", ["05:7a:fc:d6:48:2d", "1.0.0.10"]],
    ["%*pbl %.*s", "0-3,9 abc", ["0-3,9", "abc"]],
    ["%ptRr", "0118-10-26T05:35:43", ["0118-10-26T05:35:43"]],
    ["%pM", "(null)", ["(null)"]],
    ["%llu", "18446744073709551615", ["18446744073709551615"]],
  ])("divides %s of %j, into arguments that print it", (format, text, texts) => {
    const { fields, args } = match(format, text);
    expect([fields.map((field) => field.text), vsprintf(format, args)]).toEqual([texts, text]);
  });

  it.each([
    ["%d", "12q"],
    ["%d", "007"],
    ["%d", "2147483648"],
    ["%u", "-1"],
    ["%hhx", "100"],
    ["%x", "FF"],
    ["%04x", "ff"],
    ["%5d", "7"],
    ["%.2s", "abc"],
    ["%c", "ab"],
    ["%s", "a\0b"],
    ["%pM", "01:02:03:04:05"],
    ["%pM", "01-02-03-04-05-06"],
    ["%pI4", "1.2.3.256"],
    ["%pI6c", "fe80:0::1"],
    ["%pe", "-ENOSUCH"],
    ["%pGg", "banana"],
    ["%pR", "[mem 1-2]"],
    ["%p", "1234"],
    ["%4ph", "01 02"],
    ["a", "ab"],
  ])("knows that %s never prints %j", (format, text) => expect(match(format, text)).toBeNull());

  it("has a field and no value for a hashed pointer", () => {
    expect(match("%p", "000000009f1a8bad")).toEqual({
      fields: [{ specifier: "%p", text: "000000009f1a8bad", span: { start: 0, end: 16 } }],
    });
  });

  it("takes any text for an extension that gives no shape", () => {
    expect([own.match("%pY", "any").fields[0].text, own.match("%pZ", "any"), own.match("%pZ", "7").args]).toEqual([
      "any",
      null,
      [7n],
    ]);
  });

  it("does not try every division of a text that cannot match", () => {
    expect(match(`${"%s ".repeat(20)}!`, "a ".repeat(20_000))).toBeNull();
    expect(match(`${"%s".repeat(20)}%d`, "a".repeat(20_000))).toBeNull();
  });
});

describe("lengthBounds", () => {
  it.each([
    ["%d", "0", "-2147483648"],
    ["%+hhd%%", "+0%", "-128%"],
    ["%#llo", "0", "01777777777777777777777"],
    ["é%-3c", "éa  ", "éa  "],
    ["%2.4s", "  ", "abcd"],
    ["%pI6c", "::", "ffff:ffff:ffff:ffff:200:5efe:255.255.255.255"],
    ["%40pb", "00,00000000", "ff,ffffffff"],
    ["%pra", "[range 0x0000000000000000]", "[range 0x0000000000000000-0x0000000000000001]"],
    ["%2pE", "ab", "\\220\\220"],
    ["a%fb", "a", "a"],
  ])("of %s are those of %j and %j", (format, shortest, longest) => {
    expect(lengthBounds(format)).toEqual({ min: Buffer.byteLength(shortest), max: Buffer.byteLength(longest) });
  });

  it.each(["%s", "%*d", "%pd", "%*pb", "%pY"])("has no end for %s", (format) =>
    expect(own.lengthBounds(format).max).toBe(Number.POSITIVE_INFINITY),
  );

  it("follows the kernel's word", () =>
    expect(createKernel({ arch: "i386" }).lengthBounds("%lx %pa")).toEqual({ min: 12, max: 19 }));
});

it.each([
  ["%pD", "dev/zero"],
  ["%pd2", "memfd:/a/b"],
])("lets a name in %s hold a slash", (format, text) => expect(vsprintf(format, match(format, text).args)).toBe(text));
