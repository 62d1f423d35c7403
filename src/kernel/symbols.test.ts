import { expect, it } from "vitest";
import { createKernel, parseSymbols } from "../index.js";

const KALLSYMS = `0000000000000000 A fixed_percpu_data
ffffffff81000000 T _stext
ffffffff81000000 T startup_64
ffffffff81000000 W a_weak_alias
ffffffff81000040 T vfs_read
ffffffff81000100 B _end
ffffffffc0001000 t ext4_sync\t[ext4]
ffffffffc0001020 t ext4_last\t[ext4]
ffffffffc0008000 t xfs_init\t[xfs]
`;
const ADDRESSES = [
  0x10n,
  0xffffffff81000001n,
  0xffffffff81000040n,
  0xffffffff81000200n,
  0xffffffffc0001001n,
  0xffffffffc0001030n,
  0xffffffffc0004000n,
];
const printed = (content) =>
  ADDRESSES.map((address) => createKernel({ symbols: parseSymbols(content) }).sprintf("%pS", address));

it.each([
  ["as the kernel writes it", KALLSYMS],
  ["with CRLF", KALLSYMS.replaceAll("\n", "\r\n")],
  ["with a byte-order mark", Buffer.from(`\ufeff${KALLSYMS}`)],
  ["in UTF-16LE", Buffer.from(`\ufeff${KALLSYMS}`, "utf16le")],
  ["in UTF-16BE without a mark", Buffer.from(KALLSYMS, "utf16le").swap16()],
  ["in upper-case hex", KALLSYMS.replace(/^\w+/gm, (address) => address.toUpperCase())],
  ["unsorted, with blank lines and no last newline", KALLSYMS.trim().split("\n").reverse().join("\n \n")],
  ["among nm's other lines", `vmlinux:\n                 U memcpy\n${KALLSYMS}`],
])("reads a table %s", (_, content) => {
  expect(printed(content)).toEqual([
    "0x10",
    "startup_64+0x1/0x40",
    "vfs_read+0x0/0xc0",
    "0xffffffff81000200",
    "ext4_sync+0x1/0x20 [ext4]",
    "ext4_last+0x10/0xfe0 [ext4]",
    "0xffffffffc0004000",
  ]);
});

it("prints build IDs only for %pSb, and only where the release has it", () => {
  const symbols = parseSymbols(KALLSYMS, { buildIds: { ext4: "AB".repeat(20) } });
  const print = (release) =>
    createKernel({ release, symbols }).sprintf("%ps|%pSb", 0xffffffffc0001001n, 0xffffffffc0001001n);
  expect(print("6.1")).toBe(`ext4_sync [ext4]|ext4_sync+0x1/0x20 [ext4 ${"ab".repeat(20)}]`);
  expect(print("5.10")).toBe("ext4_sync [ext4]|ext4_sync+0x1/0x20 [ext4]");
});

it("takes the last symbol's size from nm -S", () => {
  expect(createKernel({ symbols: parseSymbols("00001000 00000010 T only") }).sprintf("%pS %pS", 0x100f, 0x1010)).toBe(
    "only+0xf/0x10 0x1010",
  );
});

it.each([
  [KALLSYMS.replace(/^\w+/gm, "0000000000000000"), "kptr_restrict"],
  ["1000 T a\nnot a symbol", "line 2"],
  ["\n", "no symbols"],
])("refuses %#", (content, message) => {
  expect(() => parseSymbols(content)).toThrow(message);
});
