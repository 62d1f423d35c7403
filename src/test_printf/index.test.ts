import { expect, it } from "vitest";
import { argumentTypes, createKernel, defineExtension } from "../index.js";
import { testPrintf } from "./index.js";

const good = createKernel();
const spoiling = (spoil) => ({
  ...good,
  vsnprintf(buf, size, format, args) {
    const length = good.vsnprintf(buf, size, format, args);
    return (buf && spoil(buf, size, length)) ?? length;
  },
});

it.each([
  ["wrote past the buffer", (buf, size) => void buf.fill(0, size, size + 1)],
  ["wrote before the buffer", (buf) => void new Uint8Array(buf.buffer).fill(0, 0, 1)],
  ["wrote past the NUL", (buf, size, length) => void buf.fill(0, length + 1, size)],
  ["did not end the text with a NUL", (buf, size) => void (size === 2 && buf.fill(0x78, 1, 2))],
  ["returned 0, not 3", (_, size, length) => Math.min(size, length)],
])("catches a printer that %s", (message, spoil) => {
  expect(() => testPrintf("123", "%d", [123], spoiling(spoil))).toThrow(message);
});

it("catches the wrong text", () => {
  expect(() => testPrintf("124", "%d", [123])).toThrow('sprintf of "%d" returned "123"; expected "124"');
});

it("catches a handler that keeps state", () => {
  let calls = 0;
  const write = (out) => out.text(calls++ < 5 ? "a" : "b");
  const moody = defineExtension({ letters: ["Z"], summary: "", argument: argumentTypes.address, write });
  expect(() => testPrintf("a", "%pZ", [null], createKernel({ extensions: [moody] }))).toThrow('wrote "b"');
});
