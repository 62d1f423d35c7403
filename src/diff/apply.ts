/** Makes the text that a patch leaves, and says which of its lines the patch touched. */
import type { Hunk } from "./diff.js";

export interface Patched {
  readonly text: string;
  /** How many lines of the file come before the text, if it is only a hunk. */
  readonly linesBefore: number;
  /** In order. An added line has its number in the text, from 1; a removed one lies halfway between its neighbours. */
  readonly changes: readonly number[];
}

function side({ lines }: Hunk, otherSign: string): string[] {
  return lines.filter((line) => line[0] !== otherSign).map((line) => line.slice(1));
}

function changesOf({ lines }: Hunk, linesBefore: number): number[] {
  let number = linesBefore;
  return lines.flatMap(([sign]) => {
    if (sign !== "-") number++;
    return sign === " " ? [] : sign === "+" ? number : number + 0.5;
  });
}

/** A hunk may have moved by this many lines since the diff was made. */
const FURTHEST_MOVE = 2000;

function findLines(lines: readonly string[], wanted: readonly string[], expected: number, earliest: number): number {
  for (let tries = 0; tries < 2 * FURTHEST_MOVE; tries++) {
    const start = expected + (tries % 2 === 0 ? tries / 2 : -(tries + 1) / 2);
    if (
      start >= earliest &&
      start <= lines.length &&
      wanted.every((line, index) => lines[start + index]?.trimEnd() === line.trimEnd())
    )
      return start;
  }
  return -1;
}

function rebuilt(
  lines: readonly string[],
  hunks: readonly Hunk[],
  isApplied: boolean,
): (Patched & { moves: number }) | undefined {
  const pieces: (readonly string[])[] = [];
  const changes: number[][] = [];
  let [read, written, moves] = [0, 0, 0];
  for (const hunk of hunks) {
    const [found, after] = [side(hunk, isApplied ? "-" : "+"), side(hunk, "-")];
    // A side with no lines is numbered by the line before it.
    const expected = (isApplied ? hunk.newStart : hunk.oldStart) - (found.length > 0 ? 1 : 0);
    const start = findLines(lines, found, expected, read);
    if (start < 0) return undefined;
    moves += Math.abs(start - expected) - (found.length > 0 ? found.length / 1e6 : 0);
    pieces.push(lines.slice(read, start), after);
    changes.push(changesOf(hunk, written + start - read));
    written += start - read + after.length;
    read = start + found.length;
  }
  return { text: [...pieces, lines.slice(read)].flat().join("\n"), linesBefore: 0, changes: changes.flat(), moves };
}

/** The whole file, if it agrees with the hunks either before the patch or after it. */
export function patchedFile(source: string, hunks: readonly Hunk[]): Patched | undefined {
  const lines = source.split("\n");
  const [applied, pending] = [true, false].map((isApplied) => rebuilt(lines, hunks, isApplied));
  // Where both fit, the side that lies nearer to its place wins, and then the one that has more lines.
  return applied && pending ? (pending.moves < applied.moves ? pending : applied) : (applied ?? pending);
}

/** A hunk may start inside a comment, whose lines are then left out. */
export function patchedHunk(hunk: Hunk): Patched {
  const lines = side(hunk, "-");
  const close = lines.findIndex((line) => line.includes("*/") || line.includes("/*"));
  const closesFirst = close >= 0 && !lines[close].split("*/")[0].includes("/*");
  const inComment = (line: string, index: number): boolean =>
    closesFirst ? index <= close : (close < 0 || index < close) && /^\s*\*\s/.test(line);
  const text = lines.map((line, index) => (inComment(line, index) ? "" : line)).join("\n");
  return { text, linesBefore: Math.max(hunk.newStart - 1, 0), changes: changesOf(hunk, 0) };
}
