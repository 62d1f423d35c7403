/** Made-up log calls with the kernel's mix of conversions. */

let state = 1;
/** Park and Miller's generator, so that every run times the same calls. */
function below(limit) {
  state = (state * 48271) % 0x7fffffff;
  return state % limit;
}
const pick = (items) => items[below(items.length)];

const WORDS =
  "unable to map ring queue link state timeout while waiting for firmware reset bad slot port vector done".split(" ");
const NAMES = ["eth0", "nvme0n1", "probe_device", "0000:03:00.1", "idle", "kworker/u8:2"];
const integer = () => pick([below(2), below(16), below(300), below(70000), below(2 ** 31)]);
const bytes = (count) => Uint8Array.from({ length: count }, () => below(256));

/** Percentages of all conversions in the kernel; the last 3% are other lengths and widths. */
const MIX = [
  [36, () => ["%d", below(4) === 0 ? -1 - below(130) : integer()]],
  [24, () => ["%s", pick(NAMES)]],
  [18, () => [pick(["%x", "%x", "%08x", "%02x", "%04x"]), integer()]],
  [14, () => ["%u", integer()]],
  [
    3,
    () =>
      pick([
        ["%-12s", pick(NAMES)],
        ["%5d", integer()],
      ]),
  ],
  [
    5,
    () =>
      pick([
        ["%p", 0xffff888000001000n],
        ["%pM", bytes(6)],
        ["%pI4", bytes(4)],
        ["%pe", -12],
      ]),
  ],
];

function conversion(withPointers) {
  let roll = below(withPointers ? 100 : 95);
  for (const [share, make] of MIX) {
    roll -= share;
    if (roll < 0) return make();
  }
}

/** No peer has `%p…`, so the calls that are compared leave it out. */
export function makeCalls(count, { withPointers = false } = {}) {
  return Array.from({ length: count }, () => {
    const parts = Array.from({ length: pick([1, 1, 1, 1, 2, 2, 3]) }, () => conversion(withPointers));
    const words = (most) => Array.from({ length: below(most + 1) }, () => `${pick(WORDS)} `).join("");
    const format = [...parts.map(([specifier], index) => words(index === 0 ? 7 : 2) + specifier), "\n"].join(" ");
    return { format, args: parts.map(([, argument]) => argument) };
  });
}

/** `length` calls drawn at random, so that neither kprintf nor the processor can learn their order. */
export function shuffled(calls, length) {
  return Array.from({ length }, () => pick(calls));
}

export function cycled(calls, length) {
  return Array.from({ length }, (_, index) => calls[index % calls.length]);
}
