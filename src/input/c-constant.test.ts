import { expect, it } from "vitest";
import { createKernel } from "../index.js";

const valueOn = (arch, text) => {
  const kernel = createKernel({ arch });
  return kernel.vsprintf("%lld", kernel.parseArguments("%lld", [text]));
};

// What gcc 12 makes of each as a long long, with -m64 and with -m32.
it.each([
  ["1 + 2 * 3 - 4 / 3 % 2", "6", "6"],
  ["(1 << 4 | 3) ^ 1 & ~0", "18", "18"],
  ["-7 / 2", "-3", "-3"],
  ["-7 % 2", "-1", "-1"],
  ["-1 >> 1", "-1", "-1"],
  ["~0U", "4294967295", "4294967295"],
  ["~0UL", "-1", "4294967295"],
  ["~0 + 0ULL", "-1", "-1"],
  ["-1 < 0U", "0", "0"],
  ["-1L < 0U", "1", "0"],
  ["0x80000000 >> 31", "1", "1"],
  ["2147483648 - 1 > 0", "1", "1"],
  ["-0x80000000 + 0", "2147483648", "2147483648"],
  ["1 << 31", "-2147483648", "-2147483648"],
  ["(u8)300 + (s8)200", "-12", "-12"],
  ["(unsigned long)-1", "-1", "4294967295"],
  ["(unsigned short)-1 * 2", "131070", "131070"],
  ["(long long)INT_MIN - 1", "-2147483649", "-2147483649"],
  ["(_Bool)4 + !7", "1", "1"],
  ["1 ? -1 : 0U", "4294967295", "4294967295"],
  ["0 && 1 / 0", "0", "0"],
  ["'a' - 'A'", "32", "32"],
  ["sizeof(long) * 8", "64", "32"],
  ["ULONG_MAX / 2 == LONG_MAX", "1", "1"],
  ["SHRT_MIN", "-32768", "-32768"],
  ["010 + 0b11", "11", "11"],
])("evaluates %s as gcc does", (text, wide, narrow) => {
  expect([valueOn("x86_64", text), valueOn("i386", text)]).toEqual([wide, narrow]);
});

it.each([
  ["BIT(4) | GENMASK(11, 8)", 0xf10],
  ["GENMASK_ULL(39, 32) >> 32", 0xff],
  ["BIT_ULL(40)", 2 ** 40],
  ["SZ_2M - SZ_4K", 0x200000 - 0x1000],
  ["SZ_2G * 2", 0],
  ["SZ_4G", 2 ** 32],
  ["U16_MAX + S8_MIN", 65535 - 128],
  ["SIZE_MAX == U32_MAX", 1],
  ["-ENOGRACE", -531],
  ["-EFSCORRUPTED - 1", -118],
])("knows the kernel's %s", (text, value) => expect(valueOn("i386", text)).toBe(String(value)));

it.each([
  ["1 / (2 - 2)", "division by zero"],
  ["5 % 0", "division by zero"],
  ["1 << 32", "ULL"],
  ["BIT(32)", "0 to 31"],
  ["GENMASK(3, 4)", "high bit first"],
  [`${"(".repeat(5000)}1${")".repeat(5000)}`, "nested more than 64"],
  [`${"~".repeat(5000)}1`, "nested more than 64"],
  ["PID_MAX", "an integer"],
  ["process.exit(1)", "an integer"],
  ["constructor", "an integer"],
])("refuses expression %#", (text, message) => expect(() => valueOn("i386", text)).toThrow(message));
