import { describe, expect, it } from "vitest";
import { run } from "../harness.test-helper.js";

describe("match", () => {
  it("shows each specifier, its text and its value", () => {
    expect(run(["match", "%#x: %pe\\n", "0x10: -EIO"]).stdout).toBe('%#x  "0x10"  16\n%pe  "-EIO"  -5\n');
  });

  it("points at where the text stops matching", () => {
    expect(run(["match", "irq %d up", "irq 12q up"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/offset 6: expected " up".*\n {8}\^/s),
    });
  });

  it("answers in a batch, in the JSON forms", () => {
    const lines = ["1.2.3.4 0x0000000000000010", "no"].map((text) =>
      JSON.stringify({ op: "match", fmt: "%pI4 %pa", text }),
    );
    const [hit, miss] = run(["batch"], lines.join("\n"))
      .stdout.trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect([hit.args, miss]).toEqual([[{ bytes: "01020304" }, { ref: "0x10" }], { fields: null }]);
  });
});
