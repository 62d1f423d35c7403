import { expect, it } from "vitest";
import { longList, MOST_HELD } from "./long-list.js";

it.each([3, MOST_HELD + 1])("reads and writes as an array does, with %i items", (length) => {
  const list = longList(length, (index) => 2 * index);
  const plain = Array.from({ length }, (_, index) => 2 * index);
  for (const each of [list, plain]) {
    each[1] = -1;
    each.pop();
  }
  expect([Array.isArray(list), list.at(-1), list[length - 1], list["01"]]).toEqual([
    true,
    plain.at(-1),
    undefined,
    undefined,
  ]);
  expect(JSON.stringify(list)).toBe(JSON.stringify(plain));
  expect(list.filter((item) => item < 5)).toEqual(plain.filter((item) => item < 5));
});
