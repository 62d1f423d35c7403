import { expect, it } from "vitest";
import { createKernel, parseArguments, parseSymbols, unescapeFormat, vsprintf } from "../index.js";

const print = (format, ...texts) => vsprintf(format, parseArguments(format, texts));

it.each([
  ["%d", "31", ["31", "0x1f", "0X1F", "037", "0b11111", "+31", "31UL", " 31 ", '{"int":"31"}']],
  ["%d", "-12", ["-12", "-0xc", "-ENOMEM", "4294967284"]],
  ["%d", "65", ["'A'", "'A", "'\\x41'"]],
  ["%c", "A", ["A", "65", "0x41", "'A'"]],
  ["%c", "5", ["5"]],
  ["%s", "(null)", ["NULL"]],
  ["%s", "NULL", ['{"bytes":"4e554c4c"}']],
  ["%s", '{"int":1}', ['{"int":1}']],
  ["%s", "-ENOMEM", ["-ENOMEM"]],
  [
    "%pe",
    "-ENOMEM",
    [
      "-ENOMEM",
      "ENOMEM",
      "enomem",
      "-12",
      "ERR_PTR(-12)",
      "ERR_PTR(-ENOMEM)",
      "0xfffffffffffffff4",
      "fffffffffffffff4",
    ],
  ],
  ["%px", "0000000012345678", ["0x12345678", "0000000012345678", "305419896"]],
  [
    "%pM",
    "2d:48:d6:fc:7a:05",
    [
      "2D-48-D6-FC-7A-05",
      "2d48.d6fc.7a05",
      "2d.48.d6.fc.7a.05",
      "2d48d6fc7a05",
      "2d:48:d6:fc:7a:5",
      "[45,72,214,252,122,5]",
    ],
  ],
  ["%pM", "(efault)", ["-EIO", "ptr(1)", '{"ptr":"0xab"}']],
  [
    "%pU",
    "00010203-0405-0607-0809-0a0b0c0d0e0f",
    [
      "{00010203-0405-0607-0809-0A0B0C0D0E0F}",
      "000102030405060708090a0b0c0d0e0f",
      "urn:uuid:00010203-0405-0607-0809-0a0b0c0d0e0f",
    ],
  ],
  ["%pI4", "10.1.2.8", ["010.001.002.008", "10.1.2.8"]],
  ["%pI6c", "::102:304", ["::1.2.3.4", "00000000000000000000000001020304"]],
  ["%pI6c", "fe80::1", ["FE80::1", "fe80::1%2", "fe80::1%eth0", "[fe80::1]"]],
  ["%pISpsc", "[fe80::1]:80%2", ["[fe80::1%2]:80", "[fe80::1]:80%2"]],
  ["%pISsc", "[fe80::1]%2", ["fe80::1%2"]],
  ["%3ph", "c0 ff ee", ["c0ffee", "C0 FF EE", "c0:ff:ee", "0xc0ffee", "0xc0, 0xff, 0xee"]],
  ["%3pE", "a\\nb", ["61 0a 62", "a\\nb", '"a\\nb"']],
  ["%8pb", "8f", ["0-3,7", "7, 0-3", "0x8f", '{"bitmap":"143"}']],
  ["%pR", "[mem 0x00001000-0x00001fff]", ["0x1000-0x1fff", "4096 - 8191", "[mem 0x1000-0x1fff flags 0x200]"]],
  ["%pR", "[bus 00-1f window]", ["[bus 00-1f window]"]],
  ["%pR", "[io  size 0x1000 disabled]", ["[io  size 0x1000 disabled]"]],
  ["%par", "[range 0x0000000000000001-0x0000000000000002]", ["1-2", '{"range":{"start":1,"end":2}}']],
  ["%pg", "nvme0n1p2", ["nvme0n1p2", "/dev/nvme0n1p2"]],
  ["%ptT", "2019-01-04T15:32:23", ["1546615943", "2019-01-04 15:32:23", "2019-01-04T15:32:23Z"]],
  ["%ptSp", "1546615943.500000000", ["1546615943.5", "2019-01-04T15:32:23.5Z"]],
  ["%pGg", "GFP_KERNEL|__GFP_ZERO", ["GFP_KERNEL | __GFP_ZERO", "0xcc0|__GFP_ZERO"]],
  ["%p4ch", "ABCD (0x41424344)", ["ABCD"]],
])("%s prints %s however the argument is typed", (format, expected, texts) => {
  expect(texts.map((text) => print(format, text))).toEqual(texts.map(() => expected));
});

it.each([
  ["%d", "08", "octal"],
  ["%d", "1.5", "an integer"],
  ["%d", "", "an integer"],
  ["%llu", "18446744073709551616", "64 bits"],
  ["%llu", '{"int":18446744073709551615}', "2^53"],
  ["%c", "é", "one ASCII character"],
  ["%pe", "ENOSUCH", "-ENOMEM"],
  ["%pI4", "1.2.3.256", "IPv4"],
  ["%pI4", "0x7f.0.0.1", "IPv4"],
  ["%pI6", "1::2::3", "IPv6"],
  ["%pIS", "fe80::1%eth0", "interface number"],
  ["%pIS", "1.2.3.4:65536", "a port"],
  ["%pM", "2d:48", "MAC"],
  ["%3ph", "c0f", "pairs of hex digits"],
  ["%8pb", "3-1", "0-3,7"],
  ["%16pb", "0,077", "0x8f"],
  ["%ptR", "2019-02-30", "a date"],
  ["%pR", '{"resource":{"start":1,"end":2,"flag":3}}', '"flag"'],
  ["%pR", '{"resource"', "not valid JSON"],
])("%s refuses %j", (format, text, message) => {
  expect(() => print(`ab${format}`, text)).toThrow(
    expect.objectContaining({ offset: 2, message: expect.stringContaining(message) }),
  );
});

it("finds an address by its symbol", () => {
  const kernel = createKernel({ symbols: parseSymbols("1000 T probe\n1020 T next") });
  expect(kernel.parseArguments("%pS %pS", ["probe", "probe+0x9/0x20"])).toEqual([0x1000n, 0x1009n]);
});

it("resolves C escapes, keeping bytes that are not UTF-8", () => {
  expect(unescapeFormat(String.raw`\t\101\x42\u00e9\303\251\\\q`)).toBe("\tABéé\\\\q");
  expect(unescapeFormat(String.raw`a\xff`)).toEqual(Uint8Array.of(0x61, 0xff));
});
