/** What a log says of the kernel that wrote it: its release, its architecture, its modules, and where it splats. */

/** The banner, and the line of a splat that names the task. */
const RELEASE = /^Linux version (\d+\.\d+\S*)|^CPU: \d+ .*Comm: .* (?:Not tainted|Tainted:[A-Z ]*) +(\d+\.\d+\S*)/;

/** Lines that only one architecture prints. */
const SPLATS: readonly (readonly [arch: string, line: RegExp])[] = [
  ["x86_64", /^R(?:IP|SP): [\da-f]{4}:|^RAX: [\da-f]{16} /],
  ["i386", /^EIP: |^EAX: [\da-f]{8} /],
  ["arm64", /^pstate: [\da-f]{8} |^Mem abort info:|^x29: [\da-f]{16}|^Booting Linux on physical CPU 0x[\da-f]{10} /],
  ["arm", /^(?:PC|LR) is at \S+\+0x|^CPU: ARMv[4-7]|^Internal error: .* (?:ARM|THUMB2)$/],
  ["riscv64", /^ ?epc : [\da-f]{16} ra : |^SBI specification v/],
  ["ppc64le", /^NIP: +[\da-f]{16} LR: |^LE PAGE_SIZE=/],
  ["ppc", /^NIP: +[\da-f]{8} LR: /],
  ["s390x", /^Krnl (?:PSW|GPRS) ?: /],
  ["loongarch64", /^ *ERA: [\da-f]{16} /],
  ["mips64el", /^epc +: [\da-f]{16} \S+\+0x/],
  ["mips", /^epc +: [\da-f]{8} \S+\+0x/],
  ["sparc64", /^TSTATE: [\da-f]{16} TPC: /],
];

/** As a distribution's release ends, or a cross compiler's name starts. */
const NAMED_ARCHITECTURE =
  /(?<![a-z\d])(x86[_-]64|amd64|i[3-6]86|aarch64|arm64|armv[5-7]l|arm(?=-linux-)|riscv64|(?:ppc|powerpc)64(?:le|el)?|s390x|loong(?:arch)?64|mips(?:64)?(?:el)?|sparc64)(?![a-z\d])/;

export function isBanner(message: string): boolean {
  return /^Linux version \d+\.\d/.test(message);
}

export function releaseIn(message: string): string | undefined {
  const [, inBanner, inSplat] = RELEASE.exec(message) ?? [];
  return inBanner ?? inSplat;
}

export function architectureIn(message: string): string | undefined {
  const release = releaseIn(message);
  if (release === undefined) return SPLATS.find(([, line]) => line.test(message))?.[0];
  // The name of the host that built it says nothing.
  const [, compiler = ""] = /\((\S+-linux-\S*gcc)/.exec(message) ?? [];
  return NAMED_ARCHITECTURE.exec(`${release} ${compiler}`)?.[1];
}

/** A distribution may keep the last number at 0, so that is no difference. */
export function isAnotherVersion(release: string, tree: string): boolean {
  const [, series, update = "0"] = /^(\d+\.\d+)(?:\.(\d+))?/.exec(release) ?? [];
  return !tree.startsWith(`${series}.`) || (update !== "0" && tree !== `${series}.${update}`);
}

export function modulesListedIn(message: string): string[] {
  return message.startsWith("Modules linked in:") ? (message.match(/(?<= )\w+/g) ?? []) : [];
}

const SPLAT_START =
  /-\[ cut here \]-|^(?:\w+: )?(?:WARNING|BUG|Oops|UBSAN|KASAN)\b|^(?:kernel BUG at|Unable to handle kernel|Internal error:|Kernel panic|general protection fault|Call [Tt]race:)|^(?:rcu: )?INFO: .*(?:blocked for|stall)| invoked oom-killer:|: page allocation failure/;
const SPLAT_END = /-\[ end (?:trace|Kernel panic)/;
/** The lines that any splat has, so that one whose start or end is missing is known too. */
const SPLAT_BODY =
  /^(?:CPU: \d+ .*Comm: |Hardware name: |Modules linked in:|Workqueue: |Tainted: |Code: | *<\/?(?:TASK|IRQ|NMI)>)|^ *\w{2,6} ?: +(?:[\da-f]{4}:)?[\da-f]{16}\b(?! \.\.)/;
/** Not every splat has an end, so it is over after so many lines that are not plainly a part of it. */
const LONGEST_GAP = 4;

/** Follows a log, and tells the lines of oopses, warnings and stack dumps. */
export class SplatTracker {
  private linesLeft = 0;

  /** `level` is the line's or its call's. */
  isInSplat(message: string, isFrame: boolean, level: number | undefined): boolean {
    const isEnd = SPLAT_END.test(message);
    if (isEnd || isFrame || SPLAT_START.test(message) || SPLAT_BODY.test(message)) {
      this.linesLeft = isEnd ? 0 : LONGEST_GAP;
      return true;
    }
    return this.linesLeft-- > 0 && level === undefined;
  }
}
