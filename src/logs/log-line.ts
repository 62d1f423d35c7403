/** Finds the kernel's message in a line of a log, under whatever dmesg, the journal, syslog or a mail put before it. */

import { tryUtf8 } from "../core/bytes.js";
import { unescapeBytes } from "../input/literals.js";

export interface LogLine {
  /** Empty for a line that is not the kernel's. */
  readonly message: string;
  /** From 0 to 7, if the line shows it. */
  readonly level: number | undefined;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: dmesg's colours, and the noise of a serial line.
const NOISE = /\x1b\[[\d;?]*[A-Za-z]|\x1b\(B|[\0\r\ufeff]/g;
const LEVELS = ["emerg", "alert", "crit", "err", "warn", "notice", "info", "debug"];
const KMSG = /^(\d{1,4}),\d+,\d+,[-+c][^;]{0,80};/;
const DATE = String.raw`(?:\w{3} )?(?:\S{3,5} [ \d]?\d|\d{4}-\d\d-\d\d)[ T]\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[-+]\d\d:?\d\d| [A-Z]{3,4}(?= \S+ \S+:))?`;
const SYSLOG = new RegExp(
  String.raw`^(?:${DATE}|\[ *\d+\.\d+\]|\d{10}\.\d{6}) (?:\S+ )?(?:kern\.\w+ )?(?:kernel|klogd)(?:\[\d*\])?:(?: |$)`,
);
const OTHER_PROGRAM = new RegExp(
  String.raw`^${DATE} \S+ [\w./()-]+\[\d+\]: |^-- (?:Boot|Logs|Journal) |^ [A-Z_]+=\S*$`,
);
const FRAMES = [
  /^\w{3,8} *:(?<word>emerg|alert|crit|err|warn|notice|info|debug) *: ?/,
  /^<(?<number>\d{1,3})> ?(?=\[)|^<(?<digit>\d)>/,
  // Seconds, a difference, or a date; a capture program may have put its own before the kernel's.
  /^\s{0,16}\[(?: *\+?\d+[.,]\d{3,9})? *(?:< *\d+\.\d+>)?(?<!\[ *)\] ?/,
  /^\s{0,16}\[(?:\S{2,5} \S{3,5} [ \d]\d |\S{3,5} ?\d\d? |\d{4}-\d\d-\d\d[ T])\d\d:\d\d[\d:.,+ -]{0,20}\] ?/,
  /^\[\d\d:\d\d:\d\d(?:[.:]\d{3,6})?\] ?(?=[[<])/,
  /^ ?\[ *[TC]\d+\] ?/,
  new RegExp(`^${DATE} `),
];

/** Bytes that are not printable come as `\x09` from the kernel and dmesg, and as `#011` from syslog. */
function unescaped(message: string, isSyslog: boolean): string {
  const text = isSyslog
    ? message.replace(/#0([0-3][0-7])/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)))
    : message;
  return text.replace(/(?:\\x(?:09|5c|[89a-f][\da-f]))+/g, (run) => tryUtf8(unescapeBytes(run)) ?? run);
}

export function withoutNoise(line: string): string {
  return line.replace(NOISE, "");
}

export function readLogLine(line: string): LogLine {
  // Mail programs and web pages keep an indent with no-break spaces.
  let rest = withoutNoise(line)
    .replaceAll("\xa0", " ")
    .replace(/^(?: ?>){1,8} ?/, "");
  if (OTHER_PROGRAM.test(rest) && !SYSLOG.test(rest)) return { message: "", level: undefined };
  const [record, priority] = KMSG.exec(rest) ?? [];
  if (record !== undefined)
    return { message: unescaped(rest.slice(record.length), false), level: Number(priority) & 7 };
  const isSyslog = SYSLOG.test(rest);
  rest = rest.replace(SYSLOG, "");
  let level: number | undefined;
  for (let frames = 0; frames < 6; frames++) {
    const frame = FRAMES.reduce<RegExpExecArray | null>((found, pattern) => found ?? pattern.exec(rest), null);
    if (frame === null) break;
    const { word, number = frame.groups?.digit } = frame.groups ?? {};
    level ??= word !== undefined ? LEVELS.indexOf(word) : number === undefined ? undefined : Number(number) & 7;
    rest = rest.slice(frame[0].length);
  }
  return { message: unescaped(rest, isSyslog), level };
}
