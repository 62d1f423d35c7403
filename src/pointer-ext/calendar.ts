/** Seconds since 1970 as a date in the Gregorian calendar, over the whole range of a `time64_t`. */
import type { Architecture } from "../core/config.js";
import { type BrokenDownTime, fieldsOfDate } from "../structs/time.js";

const SECONDS_PER_DAY = 86400n;
/** The calendar repeats every 400 years, so `Date` only has to know one such era. */
const DAYS_PER_ERA = 146097n;

export function breakDown(seconds: bigint, { wordBytes }: Architecture): BrokenDownTime {
  const timeOfDay = ((seconds % SECONDS_PER_DAY) + SECONDS_PER_DAY) % SECONDS_PER_DAY;
  // The kernel keeps the days in a long and the year in an int.
  const days = BigInt.asIntN(8 * wordBytes, (seconds - timeOfDay) / SECONDS_PER_DAY);
  const time = fieldsOfDate(new Date(1000 * Number((days % DAYS_PER_ERA) * SECONDS_PER_DAY + timeOfDay)));
  return { ...time, tm_year: (time.tm_year + 400 * Number(days / DAYS_PER_ERA)) | 0 };
}
