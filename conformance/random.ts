/** Seeded randomness for the case generators, so that a seed names a run. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed | 0;
  }

  /** A Weyl sequence through an integer hash. */
  uint32(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (mixed ^ (mixed >>> 15)) >>> 0;
  }

  /** From `min` to `max`, both included. */
  between(min: number, max: number): number {
    return min + (this.uint32() % (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.uint32() < probability * 2 ** 32;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.between(0, items.length - 1)];
  }

  list<Item>(min: number, max: number, make: () => Item): Item[] {
    return Array.from({ length: this.between(min, max) }, make);
  }

  /** Characters drawn from an alphabet. */
  word(alphabet: string, min: number, max: number): string {
    return this.list(min, max, () => this.pick([...alphabet])).join("");
  }

  /** An unsigned integer of up to `bits` bits, often at or beside a power of two or of ten. */
  integer(bits: number): bigint {
    const size = this.between(0, bits);
    const nudge = BigInt(this.between(-2, 1));
    const any = (BigInt(this.uint32()) << 32n) | BigInt(this.uint32());
    const choices = [any, BigInt.asUintN(size, any), (1n << BigInt(size)) + nudge, 10n ** BigInt(size % 20) + nudge];
    return BigInt.asUintN(bits, this.pick([...choices, BigInt(this.between(-200, 200))]));
  }

  hex(byteCount: number): string {
    return this.word("0123456789abcdef", 2 * byteCount, 2 * byteCount);
  }
}
