/** `struct rtc_time`, `struct timespec64` and `time64_t`. */
import { badText, wrongType } from "../core/errors.js";
import type { ArgumentType } from "../core/extension.js";
import { type Integer, toInt } from "../core/values.js";
import { integerField, isStruct, structWith } from "./fields.js";
import { tryInteger } from "./literals.js";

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

const A_DATE = "a date such as 2018-11-26T05:35:43, in UTC";

function parseDate(text: string): Date {
  const [, day, minutes = "00:00", seconds = ":00"] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?Z?)?$/i.exec(text.trim()) ?? [];
  const iso = `${day}T${minutes}${seconds}.000Z`;
  const date = new Date(iso);
  // Date rolls 30 February over into March.
  if (Number.isNaN(date.getTime()) || date.toISOString() !== iso) throw badText(A_DATE, text);
  return date;
}

export function parseSeconds(text: string): bigint {
  return tryInteger(text) ?? BigInt(parseDate(text).getTime() / 1000);
}

/**
 * A `struct rtc_time` from a date in UTC.
 *
 * @example
 * sprintf("%ptRd", rtcTime("2018-11-26T05:35:43")); // => "2018-11-26"
 */
export function rtcTime(when: string | Date): RtcTime {
  const date = typeof when === "string" ? parseDate(when) : when;
  if (!(date instanceof Date) || Number.isNaN(date.getTime())) throw wrongType(A_DATE, when);
  return fieldsOfDate(date);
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

function parseTimespec(text: string): Timespec {
  const [, whole = text, fraction = ""] = /^([^.]*)\.(\d{1,9})Z?$/i.exec(text.trim()) ?? [];
  if (whole.startsWith("-") && Number(fraction) !== 0) {
    throw badText('a negative time with its two fields apart: {"timespec":{"sec":-2,"nsec":500000000}}', text);
  }
  return timespec(parseSeconds(whole), Number(fraction.padEnd(9, "0")));
}

const AN_RTC_TIME = 'a struct rtc_time, such as rtcTime("2018-11-26T05:35:43")';
const A_TIMESPEC = "a struct timespec64, such as timespec(seconds, nanoseconds)";
export const RTC_FIELDS = ["tm_year", "tm_mon", "tm_mday", "tm_hour", "tm_min", "tm_sec"] as const;

export const rtcTimeArgument: ArgumentType<RtcTime, BrokenDownTime> = {
  cType: "const struct rtc_time *",
  jsType: AN_RTC_TIME,
  read(argument: unknown) {
    if (!isStruct(argument) || !RTC_FIELDS.some((field) => field in argument)) throw wrongType(AN_RTC_TIME, argument);
    const fields = RTC_FIELDS.map((field) => [field, toInt(integerField(argument, field, 0n))]);
    return Object.fromEntries(fields) as BrokenDownTime;
  },
  parse: rtcTime,
};

export const timespecArgument: ArgumentType<Timespec, Timespec<bigint>> = {
  cType: "const struct timespec64 *",
  jsType: A_TIMESPEC,
  read(argument, { arch }) {
    const struct = structWith(argument, "tv_sec", A_TIMESPEC);
    return {
      tv_sec: BigInt.asIntN(64, integerField(struct, "tv_sec")),
      tv_nsec: BigInt.asIntN(8 * arch.wordBytes, integerField(struct, "tv_nsec", 0n)),
    };
  },
  parse: parseTimespec,
};
