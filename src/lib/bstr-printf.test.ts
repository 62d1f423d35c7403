import { describe, expect, it } from "vitest";
import { bstr_printf, createKernel, cString, vbin_printf } from "../index.js";

const FORMAT = "%c %#x %hhd %*s %llu %pI4 %px";
const ARGS = [0x41, 255, -1, 6, "eth0", 2n ** 63n, "1.2.3.4", 0xab];

describe.each([
  ["7.3", "x86_64"],
  ["6.12", "i386"],
  ["5.10", "s390x"],
])("a record of %s on %s", (release, arch) => {
  const kernel = createKernel({ release, arch });
  const record = kernel.vbin_printf(FORMAT, ARGS);

  it("decodes to its text", () => {
    expect(kernel.bstr_printf(FORMAT, record)).toMatch(/^A 0xff -1 {3}eth0 9223372036854775808 1\.2\.3\.4 0+ab$/);
  });

  it("is refused when it is cut anywhere", () => {
    for (let length = 0; length < record.length; length++) {
      expect(() => kernel.bstr_printf(FORMAT, record.subarray(0, length))).toThrow(
        expect.objectContaining({ code: "bad-record" }),
      );
    }
  });
});

it("prints into a bounded buffer", () => {
  const buf = new Uint8Array(6);
  expect(bstr_printf(buf, 6, "%pI4:%u", vbin_printf("%pI4:%u", ["10.0.0.1", 80]))).toBe(11);
  expect(cString(buf)).toBe("10.0.");
});

it("takes the precision of an early extension for its width, as Linux 7.3 did", () => {
  expect([...vbin_printf("%-8.*pM|", [3, "01:02:03:04:05:06"])]).toEqual([3, 0, 0, 0, 0x20, 0x20, 0x20, 0]);
});

it("locates a bad argument", () => {
  expect(() => vbin_printf("%d %s", [1, 2])).toThrow(
    expect.objectContaining({ code: "wrong-type", offset: 3, argumentIndex: 1 }),
  );
  expect(() => vbin_printf("%p", [])).toThrow(expect.objectContaining({ code: "missing-argument" }));
});
