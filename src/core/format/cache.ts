/** Keeps the plans of recent formats, in bounded memory. */
import type { Machine } from "../machine.js";
import { parseFormat } from "./parse.js";
import type { Format, Plan } from "./plan.js";

/** In bytes, as estimated from a plan's steps and its text: room for some 10,000 usual formats. */
const BUDGET = 8 << 20;
const STEP_BYTES = 260;
const CHARACTER_BYTES = 3;
const KEPT_ONE_IN = 7;

export class PlanCache {
  private plans = new Map<Format, Plan>();
  private spent = 0;
  private hasFilled = false;
  private misses = 0;
  private last: Plan | null = null;

  get(format: Format, machine: Machine): Plan {
    // Calls come from loops, so the format that followed the last one before is likely to do so again.
    const expected = this.last === null ? null : this.last.follower;
    if (expected === null || expected.format !== format) return this.find(format, machine);
    this.last = expected;
    return expected;
  }

  private find(format: Format, machine: Machine): Plan {
    let plan = this.plans.get(format);
    if (plan === undefined) {
      plan = parseFormat(format, machine);
      if (!this.keep(plan)) return plan;
    }
    if (this.last !== null) this.last.follower = plan;
    this.last = plan;
    return plan;
  }

  private keep(plan: Plan): boolean {
    const cost = CHARACTER_BYTES * plan.format.length + STEP_BYTES * (plan.specifierCount + 1);
    // Bytes can change under us, so only strings are remembered.
    if (typeof plan.format !== "string" || cost > BUDGET) return false;
    // A cache that has filled is being fed formats made on the fly. A plan that is not kept dies young and cheaply,
    // and a format that keeps coming soon gets its turn.
    if (this.hasFilled && ++this.misses % KEPT_ONE_IN !== 0) return false;
    // Starting afresh costs a hit nothing, whereas tracking recency would cost every hit something.
    if (this.spent + cost > BUDGET) {
      this.plans = new Map();
      this.spent = 0;
      this.last = null;
      this.hasFilled = true;
    }
    this.spent += cost;
    this.plans.set(plan.format, plan);
    return true;
  }
}

export function planOf(format: Format, machine: Machine): Plan {
  return machine.plans.get(format, machine);
}
