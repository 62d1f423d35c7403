import { expect, it } from "vitest";
import { findSpecifiers } from "./find-specifiers.js";

it.each([
  ["size_t", ["size_t"], []],
  ["const uint32_t", ["unsigned int"], []],
  ["dma_addr_t", ["dma_addr_t"], ["a"]],
  ["__be32", ["__be32"], ["I4"]],
  ["cpumask", ["cpumask_t"], ["b"]],
  ["const struct resource *", [], ["R", "r"]],
  ["MAC address", [], ["M"]],
  ["%zd", ["ssize_t"], []],
  ["%pI", [], ["I4", "I6", "IS"]],
  ["%-20pISpc", [], ["IS"]],
  ["%pZ", [], []],
  ["?", [], []],
])("finds %j", (query, types, letters) => {
  const found = findSpecifiers(query);
  expect([found.types.map((row) => row.types[0]), found.extensions.map((each) => each.letters[0])]).toEqual([
    types,
    letters,
  ]);
});
