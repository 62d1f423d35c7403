import { expect, it } from "vitest";
import { isTaken, KERNEL_FACTS } from "./conditions.js";

it.each([
  ["ifdef", "__KERNEL__", true],
  ["ifndef", "_KERNEL", false],
  ["ifndef", "KERNEL", false],
  ["ifdef", "CONFIG_PM", undefined],
  ["if", "0 /* off */", false],
  ["if", "defined(__KERNEL__) || defined(X)", true],
  ["if", "defined __KERNEL__ && defined(X)", undefined],
  ["if", "!defined(__KERNEL__) && (A || B)", false],
  ["if", "!(defined(_WIN32) || __cplusplus)", true],
  ["if", "(__KERNEL__) == (2)", undefined],
  ["if", "0 && A ? 0 : 1", undefined],
])("#%s %s is %s", (keyword, condition, truth) =>
  expect(isTaken(keyword, condition, (name) => KERNEL_FACTS.get(name))).toBe(truth),
);

it.each([
  ["LINUX_VERSION_CODE >= KERNEL_VERSION(6, 1, 0)", true],
  ["(LINUX_VERSION_CODE < KERNEL_VERSION(6,1,0)) && defined(X)", false],
  ["KERNEL_VERSION(5, 15, 300) < LINUX_VERSION_CODE", true],
  ["LINUX_VERSION_CODE != KERNEL_VERSION(6, 1, 0)", false],
  ["LINUX_VERSION_CODE > KERNEL_VERSION(6, 1, 0) - 1", undefined],
  ["LINUX_VERSION_CODE < KERNEL_VERSION(4, 0, 0) || RHEL", undefined],
])("on Linux 6.1.0, #if %s is %s", (condition, truth) =>
  expect(isTaken("if", condition, (name) => ({ LINUX_VERSION_CODE: "393472" })[name])).toBe(truth),
);
