/** SipHash-2-4 (Aumasson and Bernstein, 2012) of one machine word, on 32-bit halves. */

/** v0 to v3, each as its low half and then its high half. */
const state = /* @__PURE__ */ new Int32Array(8);
const V0 = 0;
const V1 = 2;
const V2 = 4;
const V3 = 6;
/** "somepseudorandomlygeneratedbytes" */
const INITIAL = [0x70736575, 0x736f6d65, 0x6e646f6d, 0x646f7261, 0x6e657261, 0x6c796765, 0x79746573, 0x74656462];

/** `a += b; b = rotl(b, bits) ^ a`, for `bits` below 32. */
function mix(a: number, b: number, bits: number): void {
  const low = state[b];
  const high = state[b + 1];
  const sum = (state[a] >>> 0) + (low >>> 0);
  state[a] = sum;
  state[a + 1] += high + (sum > 0xffffffff ? 1 : 0);
  state[b] = ((low << bits) | (high >>> (32 - bits))) ^ state[a];
  state[b + 1] = ((high << bits) | (low >>> (32 - bits))) ^ state[a + 1];
}

function swapHalves(v: number): void {
  const low = state[v];
  state[v] = state[v + 1];
  state[v + 1] = low;
}

function rounds(count: number): void {
  for (let round = 0; round < count; round++) {
    mix(V0, V1, 13);
    swapHalves(V0);
    mix(V2, V3, 16);
    mix(V0, V3, 21);
    mix(V2, V1, 17);
    swapHalves(V2);
  }
}

function absorb(low: number, high: number): void {
  state[V3] ^= low;
  state[V3 + 1] ^= high;
  rounds(2);
  state[V0] ^= low;
  state[V0 + 1] ^= high;
}

/** The low 32 bits of the hash of `word`, taken as `size` little-endian bytes. */
export function siphash32(word: bigint, size: 4 | 8, key: readonly number[]): number {
  for (let half = 0; half < 8; half++) {
    const at = 4 * (half & 3);
    state[half] = INITIAL[half] ^ (key[at] | (key[at + 1] << 8) | (key[at + 2] << 16) | (key[at + 3] << 24));
  }
  const low = Number(word & 0xffffffffn);
  if (size === 8) absorb(low, Number(word >> 32n));
  absorb(size === 8 ? 0 : low, size << 24);
  state[V2] ^= 0xff;
  rounds(4);
  return (state[V0] ^ state[V1] ^ state[V2] ^ state[V3]) >>> 0;
}
