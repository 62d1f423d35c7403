import fc from "fast-check";
import { expect, it } from "vitest";
import { hexDigits, LOWER_DIGITS, separatedHex, UPPER_DIGITS } from "./digits.js";

it("gives the engine's hex of the low 64 bits, with zeros up to 16 digits", () => {
  const anySize = fc.tuple(fc.bigInt(-(2n ** 70n), 2n ** 70n), fc.nat(70)).map(([value, by]) => value >> BigInt(by));
  const property = fc.property(fc.oneof(anySize, fc.maxSafeNat()), fc.integer({ min: -1, max: 20 }), (value, least) => {
    const expected = BigInt.asUintN(64, BigInt(value)).toString(16).padStart(Math.min(least, 16), "0");
    expect(hexDigits(value, least, LOWER_DIGITS)).toBe(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

it("separates the last bytes of a word", () => {
  const texts = [1, 3, 4].map((count) => separatedHex(0xc0ffee01, count, 0x3a, UPPER_DIGITS));
  expect(texts).toEqual(["01", "FF:EE:01", "C0:FF:EE:01"]);
});
