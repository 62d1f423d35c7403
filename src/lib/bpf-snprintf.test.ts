/** conformance/vectors has what real kernels answered. These are the library's side of it. */
import { expect, it } from "vitest";
import { bpf_snprintf, cString, explain } from "../index.js";

it("counts the NUL, and cuts the text to the buffer", () => {
  const buffer = new Uint8Array(6);
  expect(bpf_snprintf(buffer, 6, "%s:%u", ["eth0", 80])).toBe(8);
  expect(cString(buffer)).toBe("eth0:");
});

it("leaves the buffer alone when it refuses", () => {
  const buffer = Uint8Array.of(1, 2);
  expect(bpf_snprintf(buffer, 2, "%d %d", [1])).toBe(-22);
  expect(bpf_snprintf(buffer, 2, "%s %d", ["x".repeat(600), 1])).toBe(-28);
  expect([...buffer]).toEqual([1, 2]);
});

it("throws where the kernel would print stale memory, and for a wrong type", () => {
  expect(() => bpf_snprintf(null, 0, "%s %pI4 %d", ["x".repeat(505), "10.0.0.1", 1])).toThrow(
    expect.objectContaining({ code: "stack-overrun", specifier: "%d" }),
  );
  expect(() => bpf_snprintf(null, 0, "%d", ["one"])).toThrow(expect.objectContaining({ code: "wrong-type" }));
});

it("is explained as BPF reads it", () => {
  const [address, , name] = explain("%50pI6c %pks", ["fe80::1", null], { bpf: true });
  expect(address).toMatchObject({ length: { min: 39, max: 39 }, output: { start: 0, end: 39 } });
  expect(name.output).toEqual({ start: 40, end: 40 });
  const refused = (format, args) =>
    explain(format, args, { bpf: true }).flatMap((piece) => (piece.refused ? piece.text : []));
  expect(refused("%#x %d %pM")).toEqual(["%#x", "%pM"]);
  expect(refused("%s %d", ["x".repeat(600), 1])).toEqual(["%d"]);
});
