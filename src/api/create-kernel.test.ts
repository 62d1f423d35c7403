import { expect, it } from "vitest";
import { createKernel, ptr, sprintf } from "../index.js";

it.each([
  [{ release: "4.4" }, "from 4.9 to 7.3"],
  [{ release: 6.1 }, "the number 6.1"],
  [{ arch: "vax" }, '"x86_64"'],
  [{ arch: { wordBytes: 32, byteOrder: "big" } }, "arch.wordBytes must be one of 4, 8"],
  [{ arch: null }, "arch must be an object"],
  [{ release: "5.10", pointers: "raw" }, "5.10 has no no_hash_pointers"],
  [{ kptrRestrict: 3 }, "kptr-restrict-3"],
  [{ kptr_restrict: 1 }, 'no "kptr_restrict"'],
  [{ hashKey: [1] }, "16 bytes"],
  [{ patches: ["pX"] }, "pD-full-path"],
  [{ patches: "par" }, "a list"],
  [{ symbols: "1000 T a" }, "parseSymbols"],
  [{ flags: { page: [["a", "zz"]], pageFields: [] } }, "a name and a mask"],
  [{ flags: { page: [["Ã©", 1]], pageFields: [] } }, "ASCII letters"],
  [{ extensions: [{ letters: ["Z"] }] }, "write function"],
  [{ onWarn: true }, "a function"],
  [null, "an object"],
])("refuses %j", (options, message) => {
  expect(() => createKernel(options)).toThrow(
    expect.objectContaining({ code: "bad-option", message: expect.stringContaining(message) }),
  );
});

it("cannot be changed, by its user or through its options", () => {
  const hashKey = new Uint8Array(16);
  const kernel = createKernel({ hashKey });
  const before = kernel.sprintf("%p", ptr(0x1000));
  hashKey.fill(9);
  expect(kernel.sprintf("%p", ptr(0x1000))).toBe(before);
  expect(before).not.toBe(sprintf("%p", ptr(0x1000)));
  for (const part of [kernel, kernel.config, kernel.config.arch, kernel.config.flags.gfp[0]])
    expect(part).toSatisfy(Object.isFrozen);
});

it("takes any word size, byte order and address size", () => {
  const { sprintf: print } = createKernel({
    arch: { wordBytes: 4, byteOrder: "big", physAddrBytes: 8, dmaAddrBytes: 4 },
  });
  expect(print("%lx %px %pa %pad %pI4h", -1, -1, -1, -1, "1.2.3.4")).toBe(
    "ffffffff ffffffff 0xffffffffffffffff 0xffffffff 1.2.3.4",
  );
});

it("prints with the user's flag tables", () => {
  const flags = {
    page: [["a", 1]],
    vma: [
      ["both", "0x3"],
      ["low", 1],
    ],
    gfp: [],
    pageFlagBits: 4,
    pageFields: [{ name: "zone", width: 2, shift: 4 }],
  };
  expect(createKernel({ flags }).sprintf("%pGv %pGv %pGp", 3, 5, 0x21)).toBe("both low|0x4 0x21(a|zone=2)");
});

it("lists only what its release has", () => {
  const { extensions } = createKernel({ release: "6.12" });
  expect(extensions.flatMap(({ letters }) => letters)).toEqual(expect.arrayContaining(["4cc", "ar"]));
  expect(extensions.flatMap(({ letters }) => letters)).not.toContain("ra");
  expect(Object.keys(extensions.find(({ letters }) => letters.includes("M")).modifiers)).toEqual(["F", "R"]);
});
