import { expect, it } from "vitest";
import { run } from "../harness.test-helper.js";

it("answers for a type, in one word or several", () => {
  expect(run(["list", "ssize_t"]).stdout).toBe("ssize_t: %zd or %zx\n");
  expect(run(["list", "long", "unsigned"]).stdout).toContain("%lu or %lx");
  expect(run(["list", "dma_addr_t"]).stdout).toMatch(/^dma_addr_t: %pad, with the argument &x\n.*\n%pa: /);
});

it("searches the extensions of the chosen release", () => {
  expect(run(["list", "pixel"]).stdout).toMatch(/^%p4cc: /);
  expect(run(["list", "pixel", "--release", "5.10"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("Linux 5.10"),
  });
});

it("lists only extensions with no word, and only types with --types", () => {
  const listed = (...words) => JSON.parse(run(["list", "--json", ...words]).stdout);
  expect(listed().filter(({ letters }) => letters === undefined)).toEqual([]);
  expect(listed("--types").filter(({ types }) => types === undefined)).toEqual([]);
  expect(listed("--types", "guid_t")).toMatchObject([{ specifiers: ["%pUl", "%pUL"], argument: "&x" }]);
});

it("says which releases have an extension that the chosen one lacks", () => {
  expect(run(["list", "%pF"]).stderr).toContain("%pF (since Linux 2.6.26, removed in 5.5)");
  expect(run(["list", "%pF", "--release", "5.4"]).stdout).toContain("removed in 5.5");
});
