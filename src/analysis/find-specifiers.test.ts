import { expect, it } from "vitest";
import { findSpecifiers } from "./find-specifiers.js";

it.each([
  ["size_t", ["size_t"], []],
  ["const uint32_t", ["unsigned int"], []],
  ["dma_addr_t", ["dma_addr_t"], ["a"]],
  ["__be32", ["__be32"], ["I4"]],
  ["cpumask", ["cpumask_t"], ["b"]],
  ["const struct resource *", [], ["R", "r"]],
  ["struct in_addr", ["struct in_addr"], ["I4"]],
  ["struct device *", ["struct device *"], []],
  ["dma_addr_t *", ["dma_addr_t"], ["a"]],
  ["struct mine *", ["void *"], []],
  ["int *", ["void *"], []],
  ["unsigned char[6]", ["void *"], ["h", "E", "M"]],
  ["char[IFNAMSIZ]", ["char *"], []],
  ["enum state", ["enum"], []],
  ["errno", ["int"], []],
  ["%08zx", ["size_t", "ssize_t"], []],
  ["MAC address", [], ["M"]],
  ["%zd", ["ssize_t"], []],
  ["%pI", [], ["I4", "I6", "IS"]],
  ["%-20pISpc", ["struct sockaddr_in"], ["IS"]],
  ["%pZ", [], []],
  ["?", [], []],
])("finds %j", (query, types, letters) => {
  const found = findSpecifiers(query);
  expect([found.types.map((row) => row.types[0]), found.extensions.map((each) => each.letters[0])]).toEqual([
    types,
    letters,
  ]);
});
