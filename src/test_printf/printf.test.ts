/**
 * The cases of the kernel's printf suite, under its group names. The groups that are empty there,
 * and the hashes, hold answers recorded from Linux 7.3.4 on x86_64.
 */
import { describe, expect, it } from "vitest";
import {
  AF_INET,
  AF_INET6,
  bitmap,
  clk,
  createKernel,
  ERR_PTR,
  errno,
  IORESOURCE_DISABLED,
  IORESOURCE_IO,
  IORESOURCE_MEM,
  IORESOURCE_UNSET,
  parseSymbols,
  ptr,
  range,
  resource,
  softwareNode,
  timespec,
  vaFormat,
} from "../index.js";
import { testPrintf } from "./index.js";

const cases = (rows, kernel = undefined) => {
  for (const [expected, format, ...args] of rows) {
    it(JSON.stringify(format), () => expect(() => testPrintf(expected, format, args, kernel)).not.toThrow());
  }
};

const PTR = ptr(0xffff0123456789abn);
const PTR_HASH = "00000000575c06d7";
const PTR_INVALID = ptr(0xab);
const i386 = createKernel({ arch: "i386" });

describe("test_basic", () =>
  cases([
    ["", ""],
    ["100%", "100%%"],
    ["xxx%yyy", "xxx%cyyy", 0x25],
    ["xxx\0yyy", "xxx%cyyy", 0],
  ]));

describe("test_number", () =>
  cases([
    ["0x1234abcd  ", "%#-12x", 0x1234abcd],
    ["  0x1234abcd", "%#12x", 0x1234abcd],
    ["0|001| 12|+123| 1234|-123|-1234", "%d|%03d|%3d|%+d|% d|%+d|% d", 0, 1, 12, 123, 1234, -123, -1234],
    ["0|1|1|128|255", "%hhu|%hhu|%hhu|%hhu|%hhu", 0, 1, 257, 128, -1],
    ["0|1|1|-128|-1", "%hhd|%hhd|%hhd|%hhd|%hhd", 0, 1, 257, 128, -1],
    ["2015122420151225", "%ho%ho%#ho", 1037, 5282, -11627],
    ["00|0|0|0|0", "%.2d|%.1d|%.0d|%.*d|%1.0d", 0, 0, 0, 0, 0, 0],
  ]));

describe("test_string", () =>
  cases([
    ["", "%s%.0s", "", "123"],
    ["ABCD|abc|123", "%s|%.3s|%.*s", "ABCD", "abcdef", 3, "123456"],
    ["1  |  2|3  |  4|5  ", "%-3s|%3s|%-*s|%*s|%*s", "1", "2", 3, "3", 3, "4", -3, "5"],
    ["1234      ", "%-10.4s", "123456"],
    ["      1234", "%10.4s", "123456"],
    ["    ", "%4.*s", -5, "123456"],
    ["123456", "%.s", "123456"],
    ["a||", "%.s|%.0s|%.*s", "a", "b", 0, "c"],
    ["a  |   |   ", "%-3.s|%-3.0s|%-3.*s", "a", "b", 0, "c"],
  ]));

describe("hash_pointer", () => {
  cases([[PTR_HASH, "%p", PTR]]);
  cases([["(____ptrval____)", "%p", PTR]], createKernel({ pointers: "unseeded" }));
  cases([["(ptrval)", "%p", ptr(0x456789ab)]], createKernel({ arch: "i386", pointers: "unseeded" }));
});

describe("null_pointer", () => {
  cases([
    ["0000000000000000", "%p", null],
    ["0000000000000000", "%px", null],
    ["(null)", "%pE", null],
  ]);
  cases(
    [
      ["00000000", "%p", null],
      ["00000000", "%px", null],
    ],
    i386,
  );
});

describe("error_pointer", () => {
  cases([
    ["fffffffffffffff5", "%p", ERR_PTR(-11)],
    ["fffffffffffffff5", "%px", ERR_PTR(-11)],
    ["(efault)", "%pE", ERR_PTR(-11)],
  ]);
  cases(
    [
      ["fffffff5", "%p", ERR_PTR(-11)],
      ["fffffff5", "%px", ERR_PTR(-11)],
    ],
    i386,
  );
});

describe("invalid_pointer", () =>
  cases([
    ["000000004c795d61", "%p", PTR_INVALID],
    ["00000000000000ab", "%px", PTR_INVALID],
    ["(efault)", "%pE", PTR_INVALID],
  ]));

describe("symbol_ptr", () => {
  const symbols = parseSymbols(
    "ffffffff812a8610 t pointer\nffffffff812a8a00 T vsnprintf\nffffffff812a8f20 t va_format",
  );
  const start = 0xffffffff812a8a00n;
  cases(
    [
      ["vsnprintf+0x0/0x520", "%pS", start],
      ["vsnprintf+0x9/0x520", "%pSR", start + 9n],
      ["vsnprintf+0x9/0x520", "%pSb", start + 9n],
      ["vsnprintf   |", "%-12ps|", start + 9n],
      ["pointer+0x3f0/0x3f0", "%pB", start],
      ["vsnprintf+0x9/0x520", "%pB", start + 9n],
      ["0x1234", "%pS", ptr(0x1234)],
      ["0x0", "%pS", null],
    ],
    createKernel({ symbols }),
  );
});

describe("kernel_ptr", () => {
  cases([[PTR_HASH, "%pK", PTR]]);
  cases([["ffff0123456789ab", "%pK", PTR]], createKernel({ pointers: "raw" }));
  cases([["ffff0123456789ab", "%pK", PTR]], createKernel({ kptrRestrict: 1 }));
  cases([["0000000000000000", "%pK", PTR]], createKernel({ kptrRestrict: 2 }));
});

describe("struct_resource", () =>
  cases([
    ["[mem 0xc0ffee00 flags 0x200]", "%pr", resource(0xc0ffee00, 0xc0ffee00, IORESOURCE_MEM)],
    ["[mem 0x00c0ffee-0xba5eba11 flags 0x200]", "%pr", resource(0xc0ffee, 0xba5eba11, IORESOURCE_MEM)],
    ["[mem 0xba5eba11-0x00c0ffee flags 0x200]", "%pr", resource(0xba5eba11, 0xc0ffee, IORESOURCE_MEM)],
    ["[mem 0xba5eba11-0xba5eca11 flags 0x200]", "%pr", resource(0xba5eba11, 0xba5eca11, IORESOURCE_MEM)],
    [
      "[io  size 0x1000 disabled]",
      "%pR",
      resource(0xba11, 0xca10, IORESOURCE_IO | IORESOURCE_DISABLED | IORESOURCE_UNSET),
    ],
  ]));

describe("struct_range", () =>
  cases([
    ["[range 0xc0ffee00ba5eba11]", "%pra", range(0xc0ffee00ba5eba11n, 0xc0ffee00ba5eba11n)],
    ["[range 0x0000000000c0ffee-0x00000000ba5eba11]", "%pra", range(0xc0ffee, 0xba5eba11)],
    ["[range 0x00000000ba5eba11-0x0000000000c0ffee]", "%pra", range(0xba5eba11, 0xc0ffee)],
  ]));

describe("addr", () =>
  cases(["%pa", "%pap", "%pad", "%30pa"].map((format) => ["0x0123456789abcdef", format, 0x0123456789abcdefn])));

describe("escaped_str", () => {
  const bytes = [0x1b, 0x62, 0x20, 0x5c, 0x43, 0x07, 0x22, 0x90, 0x0d, 0x5d];
  cases([
    ['\\eb \\C\\a"\\220\\r]', "%*pE", 10, bytes],
    ["\\x1b\\x62\\x20\\x5c\\x43\\x07\\x22\\x90\\x0d\\x5d", "%*pEh", 10, bytes],
    ["\\033\\142\\040\\134\\103\\007\\042\\220\\015\\135", "%*pEo", 10, bytes],
    [Buffer.from("1b62205c430722905c725d", "hex"), "%*pEs", 10, bytes],
    [Buffer.from("5c6562205c5c435c615c22900d5d", "hex"), "%*pEc", 10, bytes],
    ["a\\0b", "%3pEn", "a\0b"],
    ["\\e", "%pE", bytes],
    ["", "%*pE", 0, null],
  ]);
});

describe("hex_string", () => {
  const buf = [0xc0, 0xff, 0xee];
  cases([
    ["c0 ff ee|c0:ff:ee|c0-ff-ee|c0ffee", "%3ph|%3phC|%3phD|%3phN", buf, buf, buf, buf],
    ["c0 ff ee|c0:ff:ee|c0-ff-ee|c0ffee", "%*ph|%*phC|%*phD|%*phN", 3, buf, 3, buf, 3, buf, 3, buf],
  ]);
});

describe("mac", () => {
  const addr = [0x2d, 0x48, 0xd6, 0xfc, 0x7a, 0x05];
  cases([
    ["2d:48:d6:fc:7a:05", "%pM", addr],
    ["05:7a:fc:d6:48:2d", "%pMR", addr],
    ["05:7A:FC:D6:48:2D", "%pMRU", addr],
    ["2d-48-d6-fc-7a-05", "%pMF", addr],
    ["2d48d6fc7a05", "%pm", addr],
    ["2D48D6FC7A05", "%pmU", addr],
    ["057afcd6482d", "%pmR", addr],
  ]);
});

describe("ip4", () => {
  const loopback = { sin_family: AF_INET, sin_port: 12345, sin_addr: [127, 0, 0, 1] };
  const other = { ...loopback, sin_addr: [1, 2, 3, 4] };
  cases([
    ["127.000.000.001|127.0.0.1", "%pi4|%pI4", loopback.sin_addr, loopback.sin_addr],
    ["127.000.000.001|127.0.0.1", "%piS|%pIS", loopback, loopback],
    ["001.002.003.004:12345|1.2.3.4:12345", "%piSp|%pISp", other, other],
  ]);
});

describe("ip6", () => {
  const addr = [0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8];
  const sa = { sin6_family: AF_INET6, sin6_port: 12345, sin6_addr: addr };
  const both = "00010002000300040005000600070008|0001:0002:0003:0004:0005:0006:0007:0008";
  cases([
    [both, "%pi6|%pI6", addr, addr],
    [both, "%piS|%pIS", sa, sa],
    ["1:2:3:4:5:6:7:8", "%pI6c", addr],
    ["1:0:3:4:5:6:7:8", "%pI6c", addr.with(3, 0)],
    ["[1:2:3:4:5:6:7:8]:12345", "%pISpc", sa],
  ]);
});

describe("uuid", () => {
  const uuid = [...Array(16).keys()];
  cases([
    ["00010203-0405-0607-0809-0a0b0c0d0e0f", "%pUb", uuid],
    ["00010203-0405-0607-0809-0A0B0C0D0E0F", "%pUB", uuid],
    ["03020100-0504-0706-0809-0a0b0c0d0e0f", "%pUl", uuid],
    ["03020100-0504-0706-0809-0A0B0C0D0E0F", "%pUL", uuid],
  ]);
});

describe("dentry", () => {
  const foo = { d_name: { name: "foo" }, d_parent: undefined };
  foo.d_parent = foo;
  const alfa = { d_name: { name: "alfa" }, d_parent: { d_name: { name: "bravo" }, d_parent: foo } };
  const romeo = { d_name: { name: "romeo" }, d_parent: alfa };
  cases([
    ["foo", "%pd", foo],
    ["foo", "%pd2", foo],
    ["(null)", "%pd", null],
    ["(efault)", "%pd", PTR_INVALID],
    ["(null)", "%pD", null],
    ["(efault)", "%pD", PTR_INVALID],
    ["romeo", "%pd", romeo],
    ["alfa/romeo", "%pd2", romeo],
    ["bravo/alfa/romeo", "%pd3", romeo],
    ["/bravo/alfa/romeo", "%pd4", romeo],
    ["/bravo/alfa", "%pd4", alfa],
    ["bravo/alfa  |bravo/alfa  ", "%-12pd2|%*pd2", alfa, -12, alfa],
    ["  bravo/alfa|  bravo/alfa", "%12pd2|%*pd2", alfa, 12, alfa],
  ]);
});

describe("struct_va_format", () =>
  cases([
    ["<id=0xff>", "<%pV>", vaFormat("%s=%#x", "id", 255)],
    ["1234", "%20.2pV", vaFormat("%d", 1234)],
    ["a|7", "%pV|%d", vaFormat("a%fb"), 7],
  ]));

describe("time_and_date", () => {
  const tm = { tm_sec: 43, tm_min: 35, tm_hour: 5, tm_mday: 26, tm_mon: 10, tm_year: 118 };
  const t = 1546615943;
  const ts = timespec(t, 11235813);
  cases([
    ["(%pt?)", "%pt", tm],
    ["2018-11-26T05:35:43", "%ptR", tm],
    ["0118-10-26T05:35:43", "%ptRr", tm],
    ["05:35:43|2018-11-26", "%ptRt|%ptRd", tm, tm],
    ["05:35:43|0118-10-26", "%ptRtr|%ptRdr", tm, tm],
    ["05:35:43|2018-11-26", "%ptRttr|%ptRdtr", tm, tm],
    ["05:35:43 tr|2018-11-26 tr", "%ptRt tr|%ptRd tr", tm, tm],
    ["2019-01-04T15:32:23", "%ptT", t],
    ["0119-00-04T15:32:23", "%ptTr", t],
    ["15:32:23|2019-01-04", "%ptTt|%ptTd", t, t],
    ["15:32:23|0119-00-04", "%ptTtr|%ptTdr", t, t],
    ["2019-01-04 15:32:23", "%ptTs", t],
    ["0119-00-04 15:32:23", "%ptTsr", t],
    ["15:32:23|2019-01-04", "%ptTts|%ptTds", t, t],
    ["15:32:23|0119-00-04", "%ptTtrs|%ptTdrs", t, t],
    ["2019-01-04T15:32:23.011235813", "%ptS", ts],
    ["1546615943.011235813", "%ptSp", ts],
  ]);
});

describe("struct_clk", () =>
  cases([
    ["pll1", "%pC", clk("pll1")],
    ["pll1", "%pCn", clk("pll1")],
    ["pll1", "%pCr", clk("pll1", 24000000)],
    ["pll1  |", "%-6pC|", clk("pll1")],
    ["pl", "%.2pC", clk("pll1")],
  ]));

describe("bitmap", () => {
  const twice = (expected, letters, bits) => [
    `${expected}|${expected}`,
    `%20p${letters}|%*p${letters}`,
    bits,
    20,
    bits,
  ];
  const primes = bitmap([2, 3, 5, 7, 11, 13, 17, 19]);
  const full = bitmap(2n ** 64n - 1n);
  cases([
    twice("00000", "b", bitmap([])),
    twice("", "bl", bitmap([])),
    twice("a28ac", "b", primes),
    twice("2-3,5,7,11,13,17,19", "bl", primes),
    twice("fffff", "b", full),
    twice("0-19", "bl", full),
    ["1-20,60000-60014", "%*pbl", 1 << 16, bitmap((((1n << 20n) - 1n) << 1n) | (((1n << 15n) - 1n) << 60000n))],
  ]);
});

describe("netdev_features", () =>
  cases([
    ["0x000000000000c000", "%pNF", 0xc000],
    ["(%pN?)", "%pN", 1],
  ]));

describe("flags", () =>
  cases([
    ["0x0(node=0|zone=0|lastcpupid=0x0)", "%pGp", 0],
    ["0x800000(node=0|zone=0|lastcpupid=0x0)", "%pGp", 1 << 23],
    [
      "0x4fffffc0820138(uptodate|dirty|lru|active|swapbacked|node=1|zone=1|lastcpupid=0x1fffff)",
      "%pGp",
      0x4fffffc0820138n,
    ],
    ["read|exec|mayread|maywrite|mayexec", "%pGv", 0x75],
    ["GFP_TRANSHUGE", "%pGg", 0x1c24ca],
    ["GFP_ATOMIC|GFP_DMA", "%pGg", 0x821],
    ["__GFP_HIGH", "%pGg", 0x20],
    ["0xff000000", "%pGg", 0xff000000],
    ["__GFP_HIGH|0xff000000", "%pGg", 0xff000020],
  ]));

describe("errptr", () =>
  cases([
    ["-1234", "%pe", ERR_PTR(-1234)],
    [PTR_HASH, "%pe", PTR],
    ["(-ENOTSOCK)", "(%pe)", ERR_PTR(-errno.ENOTSOCK)],
    ["(-EAGAIN)", "(%pe)", ERR_PTR(-errno.EAGAIN)],
    ["(-EAGAIN)", "(%pe)", ERR_PTR(-errno.EWOULDBLOCK)],
    ["[-EIO    ]", "[%-8pe]", ERR_PTR(-errno.EIO)],
    ["[    -EIO]", "[%8pe]", ERR_PTR(-errno.EIO)],
    ["-EPROBE_DEFER", "%pe", ERR_PTR(-errno.EPROBE_DEFER)],
  ]));

describe("fwnode_pointer", () => {
  const [second, third] = [softwareNode("first/second"), softwareNode("first/second/third")];
  cases([
    ["first/second", "%pfw", second],
    ["first/second/third", "%pfw", third],
    ["first/second/third", "%pfwf", third],
    ["second", "%pfwP", second],
    ["third", "%pfwP", third],
  ]);
});

describe("fourcc_pointer", () =>
  cases([
    ["NV12 little-endian (0x3231564e)", "%p4cc", 0x3231564e],
    ["NV12 big-endian (0xb231564e)", "%p4cc", 0xb231564e],
    [".... little-endian (0x10111213)", "%p4cc", 0x10111213],
    ["Y10  little-endian (0x20303159)", "%p4cc", 0x20303159],
    ["ABCD (0x41424344)", "%p4ch", 0x41424344],
    ["DCBA (0x44434241)", "%p4chR", 0x41424344],
    ["ABCD (0x41424344)", "%p4cl", 0x41424344],
    ["ABCD (0x41424344)", "%p4cb", 0x44434241],
  ]));
