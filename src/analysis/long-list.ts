/** Lists that are too long to hold whole. */

/** With a kilobyte for each item, this many still fit a small heap. */
export const MOST_HELD = 1 << 17;

/**
 * An array of `itemAt(0)` to `itemAt(length - 1)`. A very long one makes each item whenever it is read, and holds
 * only what is written to it.
 */
export function longList<Item>(length: number, itemAt: (index: number) => Item): Item[] {
  if (length <= MOST_HELD) return Array.from({ length }, (_, index) => itemAt(index));
  const isUnmade = (held: Item[], key: string | symbol): boolean =>
    typeof key === "string" &&
    /^(?:0|[1-9]\d*)$/.test(key) &&
    Number(key) < Math.min(length, held.length) &&
    !(key in held);
  return new Proxy(new Array<Item>(length), {
    get: (held, key) => (isUnmade(held, key) ? itemAt(Number(key)) : Reflect.get(held, key)),
    has: (held, key) => isUnmade(held, key) || key in held,
  });
}
