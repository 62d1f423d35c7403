/** The 32-bit halves of a 64-bit value. Storing a bigint wraps it and splits it, where arithmetic would allocate. */

const wide = /* @__PURE__ */ BigUint64Array.of(1n);
const halves = /* @__PURE__ */ new Int32Array(wide.buffer);
/** Which half comes first depends on the machine that runs this. */
const LOW = halves[0] === 1 ? 0 : 1;

export function lowWord(value: bigint): number {
  wide[0] = value;
  return halves[LOW];
}

export function highWord(value: bigint): number {
  wide[0] = value;
  return halves[1 - LOW];
}
