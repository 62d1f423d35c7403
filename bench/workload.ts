/** Made-up log calls with the kernel's mix of conversions. */

export interface Call {
  readonly format: string;
  readonly args: readonly unknown[];
}

type Conversion = readonly [specifier: string, argument: unknown];

let state = 1;
/** Park and Miller's generator, so that every run times the same calls. */
function below(limit: number): number {
  state = (state * 48271) % 0x7fffffff;
  return state % limit;
}
const pick = <Item>(items: readonly Item[]): Item => items[below(items.length)];

const WORDS =
  "unable to map ring queue link state timeout while waiting for firmware reset bad slot port vector done".split(" ");
const NAMES = ["eth0", "nvme0n1", "probe_device", "0000:03:00.1", "idle", "kworker/u8:2"];
const integer = (): number => pick([below(2), below(16), below(300), below(70000), below(2 ** 31)]);
const bytes = (count: number): Uint8Array => Uint8Array.from({ length: count }, () => below(256));

/** Percentages of all conversions in the kernel; the last 3% are other lengths and widths. */
const MIX: readonly (readonly [share: number, make: () => Conversion])[] = [
  [36, () => ["%d", below(4) === 0 ? -1 - below(130) : integer()]],
  [24, () => ["%s", pick(NAMES)]],
  [18, () => [pick(["%x", "%x", "%08x", "%02x", "%04x"]), integer()]],
  [14, () => ["%u", integer()]],
  [
    3,
    () =>
      pick<Conversion>([
        ["%-12s", pick(NAMES)],
        ["%5d", integer()],
      ]),
  ],
  [
    5,
    () =>
      pick<Conversion>([
        ["%p", 0xffff888000001000n],
        ["%pM", bytes(6)],
        ["%pI4", bytes(4)],
        ["%pe", -12],
      ]),
  ],
];

function conversion(withPointers: boolean): Conversion {
  return pick(MIX.slice(0, withPointers ? undefined : -1).flatMap(([share, make]) => Array(share).fill(make)))();
}

/** No peer has `%p…`, so the calls that are compared leave it out. */
export function makeCalls(count: number, { withPointers = false } = {}): Call[] {
  return Array.from({ length: count }, () => {
    const parts = Array.from({ length: pick([1, 1, 1, 1, 2, 2, 3]) }, () => conversion(withPointers));
    const words = (most: number): string => Array.from({ length: below(most + 1) }, () => `${pick(WORDS)} `).join("");
    const format = [...parts.map(([specifier], index) => words(index === 0 ? 7 : 2) + specifier), "\n"].join(" ");
    return { format, args: parts.map(([, argument]) => argument) };
  });
}

/** `length` calls drawn at random, so that neither kprintf nor the processor can learn their order. */
export function shuffled<Item>(calls: readonly Item[], length: number): Item[] {
  return Array.from({ length }, () => pick(calls));
}
