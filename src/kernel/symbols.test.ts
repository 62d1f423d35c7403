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

it.each([
  ["a module's first alias", "1000 t zeta [m]\n1000 T alpha [m]\n1040 t b [m]", 0x1001, "zeta+0x1/0x40 [m]"],
  [
    "past mapping symbols",
    "1000 t $x [m]\n1000 t a [m]\n1010 t $d [m]\n1018 t .L5 [m]\n1020 t L0\x01 [m]\n1040 t b [m]",
    0x1030,
    "a+0x30/0x40 [m]",
  ],
  [
    "past what the build drops",
    "1000 R a\n1010 r __kstrtab_a\n1014 t f_veneer\n1018 w weak\n101c t __efistub_x\n1040 R b",
    0x1020,
    "a+0x20/0x40",
  ],
  [
    "a BPF program with no module",
    "1000 t bpf_prog_1_a [bpf]\n1100 t bpf_prog_2_b [bpf]",
    0x1004,
    "bpf_prog_1_a+0x4/0x100",
  ],
  ["a trampoline as an address", "1000 t kprobe_insn_page [__builtin__kprobes]", 0x1004, "0x1004"],
  [
    "init code before _stext",
    "1000 T __init_begin\n1010 T early\n1100 T __init_end\n2000 T _stext\n3000 B _end",
    0x1014,
    "early+0x4/0xf0",
  ],
  [
    "nothing between init code and _stext",
    "1000 T __init_begin\n1100 T __init_end\n2000 T _stext\n3000 B _end",
    0x1200,
    "0x1200",
  ],
])("prints %s", (_, content, address, expected) => {
  expect(createKernel({ symbols: parseSymbols(content) }).sprintf("%pS", address)).toBe(expected);
});

it("shifts the image by the KASLR offset, and leaves the modules", () => {
  const symbols = parseSymbols(KALLSYMS, { kaslrOffset: 0x200000 });
  expect(createKernel({ symbols }).sprintf("%ps %ps", 0xffffffff81200040n, 0xffffffffc0001001n)).toBe(
    "vfs_read ext4_sync [ext4]",
  );
});

it("reads a file of many pieces, in which CRLF may fall across two", () => {
  const lines = Array.from({ length: 90_000 }, (_, index) => `${(0x1000 + 16 * index).toString(16)} t s${index}\r\n`);
  const symbols = parseSymbols(Buffer.from(lines.reverse().join("")));
  expect([symbols.lookup(0x1000n + 16n * 70_000n).name, symbols.addressOf("s4096")]).toEqual(["s70000", 0x11000n]);
});
