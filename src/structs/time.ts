/** `struct rtc_time`, `struct timespec64` and `time64_t`. */
import { isDate, wrongType } from "../core/errors.js";
import type { ArgumentType } from "../core/extension.js";
import { type Integer, toInt } from "../core/values.js";
import { integerField, isStruct, structWith } from "./fields.js";

/** `struct rtc_time`. Years count from 1900 and months from 0; an absent field is 0. */
export interface RtcTime<Value = Integer> {
  readonly tm_year?: Value;
  readonly tm_mon?: Value;
  readonly tm_mday?: Value;
  readonly tm_hour?: Value;
  readonly tm_min?: Value;
  readonly tm_sec?: Value;
}

export type BrokenDownTime = Required<RtcTime<number>>;

/** `struct timespec64`. */
export interface Timespec<Value = Integer> {
  readonly tv_sec: Value;
  readonly tv_nsec: Value;
}

/** Any other argument is passed through. */
export function secondsOfDate(argument: unknown): unknown {
  return isDate(argument) ? Math.floor(validDate(argument).getTime() / 1000) : argument;
}

export function validDate(date: Date): Date {
  if (Number.isNaN(date.getTime())) throw wrongType("a valid Date", date);
  return date;
}

export function fieldsOfDate(date: Date): BrokenDownTime {
  return {
    tm_year: date.getUTCFullYear() - 1900,
    tm_mon: date.getUTCMonth(),
    tm_mday: date.getUTCDate(),
    tm_hour: date.getUTCHours(),
    tm_min: date.getUTCMinutes(),
    tm_sec: date.getUTCSeconds(),
  };
}

/**
 * A `struct timespec64`.
 *
 * @example
 * sprintf("%ptSp", timespec(1546615943, 500)); // => "1546615943.000000500"
 */
export function timespec(seconds: Integer, nanoseconds: Integer = 0): Timespec {
  return { tv_sec: seconds, tv_nsec: nanoseconds };
}

const AN_RTC_TIME = 'a Date, or a struct rtc_time such as rtcTime("2018-11-26T05:35:43")';
const A_TIMESPEC = "a Date, or a struct timespec64 such as timespec(seconds, nanoseconds)";
export const RTC_FIELDS = ["tm_year", "tm_mon", "tm_mday", "tm_hour", "tm_min", "tm_sec"] as const;

export const rtcTimeArgument: ArgumentType<RtcTime | Date, BrokenDownTime> = {
  cType: "const struct rtc_time *",
  jsType: AN_RTC_TIME,
  read(argument: unknown) {
    if (isDate(argument)) return fieldsOfDate(validDate(argument));
    if (!isStruct(argument) || !RTC_FIELDS.some((field) => field in argument)) throw wrongType(AN_RTC_TIME, argument);
    const fields = RTC_FIELDS.map((field) => [field, toInt(integerField(argument, field, 0n))]);
    return Object.fromEntries(fields) as BrokenDownTime;
  },
  notation: "rtcTime",
};

export const timespecArgument: ArgumentType<Timespec | Date, Timespec<bigint>> = {
  cType: "const struct timespec64 *",
  jsType: A_TIMESPEC,
  read(argument, { arch }) {
    const given = isDate(argument)
      ? { tv_sec: secondsOfDate(argument), tv_nsec: 1e6 * argument.getUTCMilliseconds() }
      : argument;
    const struct = structWith(given, "tv_sec", A_TIMESPEC);
    return {
      tv_sec: BigInt.asIntN(64, integerField(struct, "tv_sec")),
      tv_nsec: BigInt.asIntN(8 * arch.wordBytes, integerField(struct, "tv_nsec", 0n)),
    };
  },
  notation: "timespec",
};
