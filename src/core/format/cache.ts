/** Remembers what was made of recent formats, in bounded memory. */
import type { Format } from "./plan.js";

/** In bytes, as estimated from a format's text: room for some 10,000 usual formats. */
const BUDGET = 6 << 20;
const STEP_BYTES = 160;
const CHARACTER_BYTES = 3;

export class FormatCache<Value> {
  private readonly values = new Map<Format, Value>();
  private readonly make: (format: Format) => Value;
  private spent = 0;

  constructor(make: (format: Format) => Value) {
    this.make = make;
  }

  get(format: Format): Value {
    const known = this.values.get(format);
    return known === undefined ? this.add(format) : known;
  }

  private add(format: Format): Value {
    const value = this.make(format);
    // Bytes can change under us, so only strings are remembered.
    if (typeof format !== "string") return value;
    const cost = CHARACTER_BYTES * format.length + STEP_BYTES * format.split("%").length;
    if (cost > BUDGET) return value;
    // Starting afresh costs a hit nothing, whereas tracking recency would cost every hit something.
    if (this.spent + cost > BUDGET) {
      this.values.clear();
      this.spent = 0;
    }
    this.spent += cost;
    this.values.set(format, value);
    return value;
  }
}
