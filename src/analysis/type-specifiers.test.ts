import { expect, it } from "vitest";
import { check } from "../index.js";
import { argumentFor, specifiersFor, TYPE_SPECIFIERS } from "./type-specifiers.js";

// From the table of integer types in the kernel's printk-formats.rst.
it.each([
  ["signed char", "%d %hhx"],
  ["short int", "%d %hx"],
  ["unsigned short int", "%u %x"],
  ["long", "%ld %lx"],
  ["unsigned long long", "%llu %llx"],
  ["size_t", "%zu %zx"],
  ["ssize_t", "%zd %zx"],
  ["s8", "%d %hhx"],
  ["u8", "%u %x"],
  ["s64", "%lld %llx"],
])("prints %s as the kernel advises", (type, specifiers) => {
  expect(specifiersFor(type).specifiers.join(" ")).toBe(specifiers);
});

it.each([
  ["long unsigned int", "unsigned long"],
  ["unsigned", "unsigned int"],
  ["signed", "int"],
  ["const  char*", "char *"],
  ["void __iomem *", "void *"],
  ["__u8", "u8"],
  ["uint64_t", "u64"],
  ["int16_t", "s16"],
  ["ulong", "unsigned long"],
])("knows %s as %s", (spelling, type) => expect(specifiersFor(spelling).types).toContain(type));

it.each(["", "constructor", "u128", "struct foo", "int *"])("has no row for %j", (name) => {
  expect(specifiersFor(name)).toBeUndefined();
});

it.each([
  ["phys_addr_t", "&v"],
  ["__le32", "le32_to_cpu(v)"],
  ["atomic_t", "atomic_read(&v)"],
  ["cycles_t", "(unsigned long long)v"],
])("passes a %s as %s", (type, argument) => expect(argumentFor(specifiersFor(type), "v")).toBe(argument));

it("gives each type one row, and advises no faulty specifier", () => {
  for (const row of TYPE_SPECIFIERS) {
    for (const type of row.types) expect(specifiersFor(type)).toBe(row);
    for (const specifier of row.specifiers) expect(check(specifier)).toEqual([]);
  }
});
