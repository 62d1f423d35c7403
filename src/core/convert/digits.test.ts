import fc from "fast-check";
import { expect, it } from "vitest";
import { sprintf } from "../../index.js";
import { hexDigits, LOWER_DIGITS } from "./digits.js";

it("gives the engine's hex of the low 64 bits, with zeros up to 16 digits", () => {
  const anySize = fc.tuple(fc.bigInt(-(2n ** 70n), 2n ** 70n), fc.nat(70)).map(([value, by]) => value >> BigInt(by));
  const property = fc.property(fc.oneof(anySize, fc.maxSafeNat()), fc.integer({ min: -1, max: 20 }), (value, least) => {
    const expected = BigInt.asUintN(64, BigInt(value)).toString(16).padStart(Math.min(least, 16), "0");
    expect(hexDigits(value, least, LOWER_DIGITS)).toBe(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

it.each(["", ":"])("gives Node's hex of any number of bytes, with %j between them", (separator) => {
  const bytes = Buffer.from("c0ffee0123456789ab", "hex");
  for (let count = 1; count <= bytes.length; count++) {
    const expected = bytes.toString("hex", 0, count).match(/../g).join(separator);
    expect(sprintf(separator ? "%*phC" : "%*phN", count, bytes)).toBe(expected);
  }
});
