/** Every example of the kernel's Documentation/core-api/printk-formats.rst, as of 7.3. */
import { expect, it } from "vitest";
import {
  acpiNode,
  bitmap,
  blockDevice,
  clk,
  createKernel,
  deviceNode,
  ERR_PTR,
  parseSymbols,
  ptr,
  range,
  resource,
  rtcTime,
  timespec,
} from "../index.js";

const BUILD_ID = "ed5019fdf5e53be37cb1ba7899292d7e143b259e";
const symbolsIn = (module) =>
  parseSymbols(
    `c0000f78 t prev_fn_of_versatile_init${module}\nc0001000 t versatile_init${module}\nc0001110 t next${module}`,
    {
      buildIds: { module_name: BUILD_ID },
    },
  );
const linux = createKernel({ symbols: symbolsIn("") });
const modular = createKernel({ symbols: symbolsIn(" [module_name]") });
const i386 = createKernel({ arch: "i386", kptrRestrict: 1 });
const s390x = createKernel({ arch: "s390x" });

const MAC = [0, 1, 2, 3, 4, 5];
const UUID = [...Array(16).keys()];
const SIXTY_FOUR = [...Array(64).keys()];
const counting = (separator) => SIXTY_FOUR.map((byte) => byte.toString(16).padStart(2, "0")).join(separator);
const ESCAPES = [0x1b, 0x62, 0x20, 0x5c, 0x43, 0x07, 0x22, 0x90, 0x0d, 0x5d];
const V4 = "1.2.3.4:12345";
const V6 = "[1:2:3:4:5:6:7:8]:12345/123456789%1234567890";
const BAR = deviceNode("/foo/bar@0", { phandle: 10, flags: ["populated"], compatible: ["foo,device"] });
const ACPI = "\\_SB.PCI0.CIO2.port@1.endpoint@0";
const OF = "/ocp@68000000/i2c@48072000/camera@10/port/endpoint";
const TIME = "2018-11-26T05:35:43";

it.each(
  [
    [linux, "(null) (efault) (einval)", "%pM %pM %pIS", null, ptr(1), { sa_family: 1 }],
    [linux, "test: latency: 5 cycles\n", "test: latency: %llu cycles\n", 5n],
    [createKernel({ arch: "i386", pointers: "unseeded" }), "(ptrval)", "%p", ptr(0xabcdef12)],
    [createKernel({ arch: "i386", pointers: "raw" }), "abcdef12", "%p", ptr(0xabcdef12)],
    [createKernel({ pointers: "raw" }), "00000000abcdef12", "%p", ptr(0xabcdef12)],
    [linux, "-ENOSPC", "%pe", ERR_PTR(-28)],
    [linux, "versatile_init+0x0/0x110", "%pS", 0xc0001000],
    [linux, "versatile_init", "%ps", 0xc0001000],
    [linux, "versatile_init+0x9/0x110", "%pSR", 0xc0001009],
    [linux, "prev_fn_of_versatile_init+0x88/0x88", "%pB", 0xc0001000],
    [modular, "versatile_init+0x0/0x110 [module_name]", "%pS", 0xc0001000],
    [modular, `versatile_init+0x0/0x110 [module_name ${BUILD_ID}]`, "%pSb", 0xc0001000],
    [modular, `versatile_init+0x9/0x110 [module_name ${BUILD_ID}]`, "%pSRb", 0xc0001009],
    [modular, `prev_fn_of_versatile_init+0x88/0x88 [module_name ${BUILD_ID}]`, "%pBb", 0xc0001000],
    [linux, "kernel string|user string", "%pks|%pus", "kernel string", "user string"],
    [i386, "01234567 01234567", "%pK %px", 0x01234567, 0x01234567],
    [
      createKernel({ kptrRestrict: 1 }),
      "0123456789abcdef 0123456789abcdef",
      "%pK %px",
      0x0123456789abcdefn,
      0x0123456789abcdefn,
    ],
    [linux, "2560 a00", "%td %tx", 2560, 2560],
    [i386, "[mem 0x60000000-0x6fffffff flags 0x2200]", "%pr", resource(0x60000000, 0x6fffffff, 0x2200)],
    [i386, "[mem 0x60000000 flags 0x2200]", "%pr", resource(0x60000000, 0x60000000, 0x2200)],
    [i386, "[mem 0x60000000-0x6fffffff pref]", "%pR", resource(0x60000000, 0x6fffffff, 0x2200)],
    [i386, "[mem 0x60000000 pref]", "%pR", resource(0x60000000, 0x60000000, 0x2200)],
    [i386, "0x01234567 0x01234567 0x01234567", "%pa %pap %pad", 0x01234567, 0x01234567, 0x01234567],
    [linux, "0x0123456789abcdef 0x0123456789abcdef", "%pa %pad", 0x0123456789abcdefn, 0x0123456789abcdefn],
    [linux, "[range 0x0000000060000000-0x000000006fffffff]", "%pra", range(0x60000000, 0x6fffffff)],
    [linux, "[range 0x0000000060000000]", "%pra", range(0x60000000, 0x60000000)],
    [linux, '\\eb \\C\\a"\\220\\r]', "%*pE", 10, ESCAPES],
    [linux, '\\x1bb \\C\\x07"\\x90\\x0d]', "%*pEhp", 10, ESCAPES],
    [createKernel({ release: "5.10" }), "\\e\\142\\040\\\\\\103\\a\\042\\220\\r\\135", "%*pEa", 10, ESCAPES],
    [linux, counting(" "), "%*ph", 64, SIXTY_FOUR],
    [linux, counting(":"), "%*phC", 64, SIXTY_FOUR],
    [linux, counting("-"), "%*phD", 64, SIXTY_FOUR],
    [linux, counting(""), "%*phN", 64, SIXTY_FOUR],
    [linux, "00:01:02:03:04:05 05:04:03:02:01:00 00-01-02-03-04-05", "%pM %pMR %pMF", MAC, MAC, MAC],
    [linux, "000102030405 050403020100", "%pm %pmR", MAC, MAC],
    [linux, "1.2.3.4 001.002.003.004", "%pI4 %pi4", "1.2.3.4", "1.2.3.4"],
    [linux, "0001:0002:0003:0004:0005:0006:0007:0008", "%pI6", "1:2:3:4:5:6:7:8"],
    [linux, "00010002000300040005000600070008", "%pi6", "1:2:3:4:5:6:7:8"],
    [linux, "1:2:3:4:5:6:7:8", "%pI6c", "1:2:3:4:5:6:7:8"],
    [linux, "1.2.3.4 0001:0002:0003:0004:0005:0006:0007:0008", "%pIS %pIS", V4, V6],
    [linux, "001.002.003.004 00010002000300040005000600070008", "%piS %piS", V4, V6],
    [linux, "1.2.3.4 1:2:3:4:5:6:7:8", "%pISc %pISc", V4, V6],
    [linux, "1.2.3.4:12345 [1:2:3:4:5:6:7:8]:12345", "%pISpc %pISpc", V4, V6],
    [linux, "1.2.3.4 [1:2:3:4:5:6:7:8]/123456789", "%pISfc %pISfc", V4, V6],
    [linux, "1.2.3.4 [1:2:3:4:5:6:7:8]%1234567890", "%pISsc %pISsc", V4, V6],
    [linux, "1.2.3.4:12345 [1:2:3:4:5:6:7:8]:12345/123456789", "%pISpfc %pISpfc", V4, V6],
    [linux, "00010203-0405-0607-0809-0a0b0c0d0e0f", "%pUb", UUID],
    [linux, "00010203-0405-0607-0809-0A0B0C0D0E0F", "%pUB", UUID],
    [linux, "sda sda1 loop0p1", "%pg %pg %pg", blockDevice("sda"), blockDevice("sda", 1), blockDevice("loop0", 1)],
    [linux, "/foo/bar@0 /foo/bar@0 /foo/bar@0:10", "%pOF %pOFf %pOFfp", BAR, BAR, BAR],
    [linux, "/foo/bar@0:foo,device:--P-", "%pOFfcF", BAR],
    [linux, `${ACPI} endpoint@0`, "%pfwf %pfwP", acpiNode(ACPI), acpiNode(ACPI)],
    [linux, `${OF} endpoint`, "%pfwf %pfwP", deviceNode(OF), deviceNode(OF)],
    [
      linux,
      `${TIME}|2018-11-26 05:35:43|2018-11-26|05:35:43`,
      "%ptR|%ptRs|%ptRd|%ptRt",
      ...Array(4).fill(rtcTime(TIME)),
    ],
    [linux, `${TIME}|2018-11-26 05:35:43|2018-11-26|05:35:43`, "%ptT|%ptTs|%ptTd|%ptTt", ...Array(4).fill(1543210543)],
    [linux, "1543210543.000000005", "%ptSp", timespec(1543210543, 5)],
    [linux, "pll1", "%pC", clk("pll1")],
    [linux, "0779 0,3-6,8-10", "%*pb %*pbl", 16, bitmap(0x779), 16, bitmap(0x779)],
    [
      createKernel({ release: "6.1" }),
      "0x17ffffc0002036(referenced|uptodate|lru|active|private|node=0|zone=2|lastcpupid=0x1fffff)",
      "%pGp",
      0x17ffffc0002036n,
    ],
    [createKernel({ release: "5.10" }), "read|exec|mayread|maywrite|mayexec|denywrite", "%pGv", 0x875],
    [linux, "0x000000000000c000", "%pNF", 0xc000],
    [linux, "BG12 little-endian (0x32314742)", "%p4cc", 0x32314742],
    [linux, "Y10  little-endian (0x20303159)", "%p4cc", 0x20303159],
    [linux, "NV12 big-endian (0xb231564e)", "%p4cc", 0xb231564e],
    [
      linux,
      "gP00 (0x67503030)|00Pg (0x30305067)|gP00 (0x67503030)|00Pg (0x30305067)",
      "%p4ch|%p4chR|%p4cl|%p4cb",
      ...Array(4).fill(0x67503030),
    ],
    [
      s390x,
      "gP00 (0x67503030)|00Pg (0x30305067)|00Pg (0x30305067)|gP00 (0x67503030)",
      "%p4ch|%p4chR|%p4cl|%p4cb",
      ...Array(4).fill(0x67503030),
    ],
  ].map(([kernel, expected, format, ...args]) => ({ kernel, expected, format, args })),
)("$format prints $expected", ({ kernel, expected, format, args }) => {
  expect(kernel.vsprintf(format, args)).toBe(expected);
});

/** Where the document is wrong, the expected text is a real 7.3 kernel's. docs/printk-formats.md lists these. */
it.each([
  ["[mem 0x60000000-0x6fffffff flags 0x2200]", "%pr", resource(0x60000000, 0x6fffffff, 0x2200)],
  ["[mem 0x60000000 pref]", "%pR", resource(0x60000000, 0x60000000, 0x2200)],
  ['\\e\\142\\040\\\\\\103\\a\\"\\220\\r\\135', "%10pEa", ESCAPES],
  ["03020100-0504-0706-0809-0a0b0c0d0e0f", "%pUl", UUID],
  ["03020100-0504-0706-0809-0A0B0C0D0E0F", "%pUL", UUID],
  [
    "0x17ffffc0002036(referenced|dirty|lru|reserved|writeback|node=0|zone=2|lastcpupid=0x1fffff)",
    "%pGp",
    0x17ffffc0002036n,
  ],
  ["GFP_USER|GFP_DMA32|__GFP_NOWARN", "%pGg", 0x102cc4],
  ["read|exec|mayread|maywrite|mayexec|maybe_guard", "%pGv", 0x875],
])("a real kernel prints %s for %s", (expected, format, argument) => {
  expect(linux.vsprintf(format, [argument])).toBe(expected);
});
