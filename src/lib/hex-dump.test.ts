import { expect, it } from "vitest";
import { createKernel, hex_dump_to_buffer, print_hex_dump } from "../index.js";

const bytes = (first, count) => Array.from({ length: count }, (_, index) => first + index);

it("prints offsets, and a last row that does not fill its groups byte by byte", () => {
  expect(print_hex_dump(bytes(0x40, 19), { groupsize: 8, prefix: "rx " })).toBe(
    "rx 00000000: 4746454443424140 4f4e4d4c4b4a4948\nrx 00000010: 50 51 52\n",
  );
});

it("prints the examples of the kernel's documentation", () => {
  expect(print_hex_dump(bytes(0x40, 16), { prefixType: "none", ascii: true })).toBe(
    "40 41 42 43 44 45 46 47 48 49 4a 4b 4c 4d 4e 4f  @ABCDEFGHIJKLMNO\n",
  );
  const options = { prefixType: "address", address: 0xffffffff88089af0n, groupsize: 4, ascii: true };
  expect(createKernel({ pointers: "raw" }).print_hex_dump(bytes(0x70, 16), options)).toBe(
    "ffffffff88089af0: 73727170 77767574 7b7a7978 7f7e7d7c  pqrstuvwxyz{|}~.\n",
  );
});

it("hashes addresses, as %p does", () => {
  expect(print_hex_dump([1], { prefixType: "address", address: 0xffff0123456789abn })).toBe("00000000575c06d7: 01\n");
});

it("returns -1 for a probe of no data, as the kernel does", () => {
  expect(hex_dump_to_buffer(null, 0, [])).toBe(-1);
});

it.each([{ rowSize: 32 }, { groupsize: "2" }, { prefixType: "address" }, { prefix: 5 }])("refuses %j", (options) => {
  expect(() => print_hex_dump([1], options)).toThrow(expect.objectContaining({ code: "bad-option" }));
});
