/**
 * What changed in each release. Which extensions a release has follows from their `since`.
 * Flag tables are known only where a real kernel was recorded, so their changes stand at those releases.
 */

import type { Features } from "../core/config.js";
import { hasArrived } from "../core/extension-table.js";
import type { FlagChanges } from "./flag-history.js";

export interface Change {
  /** The stable update that a real kernel of this release ran. Absent if none was recorded. */
  readonly recorded?: number;
  /** The features that mainline gained. */
  readonly gains?: readonly (keyof Features)[];
  /** Later features that the recorded update already had. The next release does not inherit them. */
  readonly backports?: readonly (keyof Features)[];
  readonly flags?: FlagChanges;
  /** What the recorded kernel's configuration adds to the flags. The next release does not inherit it. */
  readonly configured?: FlagChanges;
  /** Error names that are new in the headers. */
  readonly errnos?: readonly string[];
}

const DEBIAN: FlagChanges = {
  page: "hwpoison idle=800000 young=400000 arch_2=1000000",
  vma: "uffd_missing uffd_minor=20000000000 dontdump softdirty=8000000",
  gfp: "__GFP_ZEROTAGS __GFP_NO_OBJ_EXT=1000000",
};

const FIRST_FLAGS: FlagChanges = {
  page: `
    locked=1 waiters=80 error=100 referenced=2 uptodate=4 dirty=8 lru=10 active=20 workingset=40 slab=200
    owner_priv_1=400 arch_1=800 reserved=1000 private=2000 private_2=4000 writeback=8000 head=10000
    mappedtodisk=20000 reclaim=40000 swapbacked=80000 unevictable=100000 mlocked=200000 uncached=400000
    hwpoison=800000 arch_2=1000000`,
  vma: `
    read=1 write=2 exec=4 shared=8 mayread=10 maywrite=20 mayexec=40 mayshare=80 growsdown=100 uffd_missing=200
    pfnmap=400 denywrite=800 uffd_wp=1000 locked=2000 io=4000 seqread=8000 randread=10000 dontcopy=20000
    dontexpand=40000 lockonfault=80000 account=100000 noreserve=200000 hugetlb=400000 sync=800000 pat=1000000
    wipeonfork=2000000 dontdump=4000000 mixedmap=10000000 hugepage=20000000 nohugepage=40000000 mergeable=80000000`,
  gfp: `
    GFP_TRANSHUGE=1c24ca GFP_TRANSHUGE_LIGHT=1c20ca GFP_HIGHUSER_MOVABLE=100cca GFP_HIGHUSER=100cc2 GFP_USER=100cc0
    GFP_KERNEL_ACCOUNT=400cc0 GFP_KERNEL=cc0 GFP_NOFS=c40 GFP_ATOMIC=a20 GFP_NOIO=c00 GFP_NOWAIT=800 GFP_DMA=1
    __GFP_HIGHMEM=2 GFP_DMA32=4 __GFP_HIGH=20 __GFP_ATOMIC=200 __GFP_IO=40 __GFP_FS=80 __GFP_NOWARN=2000
    __GFP_RETRY_MAYFAIL=4000 __GFP_NOFAIL=8000 __GFP_NORETRY=10000 __GFP_COMP=40000 __GFP_ZERO=100
    __GFP_NOMEMALLOC=80000 __GFP_MEMALLOC=20000 __GFP_HARDWALL=100000 __GFP_THISNODE=200000 __GFP_RECLAIMABLE=10
    __GFP_MOVABLE=8 __GFP_ACCOUNT=400000 __GFP_WRITE=1000 __GFP_RECLAIM=c00 __GFP_DIRECT_RECLAIM=400
    __GFP_KSWAPD_RECLAIM=800`,
  pageFields: "node=10@54 zone=3@51 lastcpupid=21@30",
};

/** Oldest first. A release that is not listed changed nothing that is known. */
export const HISTORY: Readonly<Record<string, Change>> = {
  "5.10": { recorded: 223, flags: FIRST_FLAGS },
  "5.12": { gains: ["rawPointers"] },
  "5.13": { gains: ["pageFlagFields", "bpfFormats"] },
  "5.14": { gains: ["scanRefusesLoneMinus"] },
  "5.15": {
    recorded: 135,
    gains: ["escapesQuote", "bpfChar"],
    flags: {
      vma: "-denywrite",
      gfp: `GFP_TRANSHUGE=11c24ca GFP_TRANSHUGE_LIGHT=11c20ca GFP_HIGHUSER_MOVABLE=1100cca
        __GFP_KSWAPD_RECLAIM __GFP_ZEROTAGS=800000 __GFP_SKIP_KASAN_POISON=1000000`,
    },
  },
  "5.16": { gains: ["pageFlagValue"] },
  "6.1": {
    recorded: 195,
    backports: ["guardsTimePointer", "bpfUtf8"],
    flags: {
      gfp: "-__GFP_SKIP_KASAN_POISON GFP_TRANSHUGE=1c24ca GFP_TRANSHUGE_LIGHT=1c20ca GFP_HIGHUSER_MOVABLE=100cca",
    },
  },
  "6.2": { gains: ["unsignedChar"] },
  "6.6": {
    recorded: 150,
    backports: ["guardsTimePointer", "bpfUtf8"],
    flags: {
      page: `-arch_2 error=400 referenced=4 uptodate=8 dirty=10 lru=20 active=100 workingset=200 slab=800
        owner_priv_1=1000 arch_1=2000 reserved=4000 private=8000 private_2=10000 writeback=2 head=40`,
      gfp: "-__GFP_ATOMIC GFP_ATOMIC=820",
    },
  },
  "6.8": { recorded: 0, flags: { gfp: "GFP_NOWAIT=2800" } },
  "6.12": {
    recorded: 121,
    backports: ["guardsTimePointer", "bpfUtf8"],
    flags: {
      page: `-error -slab -mappedtodisk -uncached owner_priv_1=400 owner_2=800 arch_1=1000 reserved=2000 private=4000
        private_2=8000 reclaim=10000 swapbacked=20000 unevictable=40000 mlocked=80000 hwpoison=100000 arch_2=200000`,
      vma: "nohugepage droppable=10000000000",
    },
  },
  "6.13": { recorded: 7 },
  "6.14": {
    recorded: 0,
    gains: ["integersBySize", "capitalH"],
    flags: { page: "unevictable dropbehind=80000 mlocked=100000 hwpoison=200000 arch_2=400000" },
  },
  "6.16": {
    recorded: 12,
    flags: {
      vma: "-pat arch_1=1000000",
      gfp: `
        -__GFP_HIGHMEM -__GFP_ZERO -__GFP_MEMALLOC -__GFP_RECLAIMABLE -__GFP_MOVABLE -__GFP_WRITE -__GFP_RECLAIM
        -__GFP_DIRECT_RECLAIM -__GFP_KSWAPD_RECLAIM GFP_DMA32 __GFP_RECLAIM=c00 __GFP_DMA=1 __GFP_HIGHMEM=2
        __GFP_DMA32=4 __GFP_MOVABLE=8 __GFP_RECLAIMABLE=10 __GFP_FS __GFP_ZERO=100 __GFP_DIRECT_RECLAIM=400
        __GFP_KSWAPD_RECLAIM=800 __GFP_WRITE=1000 __GFP_NORETRY __GFP_MEMALLOC=20000`,
    },
    configured: DEBIAN,
  },
  "6.17": { recorded: 13, backports: ["guardsTimePointer"], configured: DEBIAN },
  "6.18": { recorded: 15, backports: ["guardsTimePointer"], configured: DEBIAN },
  "6.19": { recorded: 14, gains: ["guardsTimePointer"], flags: { vma: "pfnmap maybe_guard=800" }, configured: DEBIAN },
  "7.0": { recorded: 13, backports: ["bpfUtf8"], errnos: ["EFSBADCRC", "EFSCORRUPTED"], configured: DEBIAN },
  "7.1": { recorded: 13, gains: ["clampsFieldSizes", "clampsLength", "bpfUtf8"], configured: DEBIAN },
  "7.2": { recorded: 12, gains: ["scanSaturates"], errnos: ["EFTYPE"], configured: DEBIAN },
  "7.3": { recorded: 4 },
};

export const LATEST = "7.3";

const NO_FEATURES: Features = {
  clampsFieldSizes: false,
  clampsLength: false,
  capitalH: false,
  integersBySize: false,
  c99Precision: false,
  rawPointers: false,
  guardsTimePointer: false,
  escapesQuote: false,
  pageFlagFields: false,
  pageFlagValue: false,
  scanSaturates: false,
  scanRefusesLoneMinus: false,
  unsignedChar: false,
  bpfFormats: false,
  bpfChar: false,
  bpfUtf8: false,
};

export function changesUpTo(release: string): Change[] {
  return Object.entries(HISTORY).flatMap(([since, change]) => (hasArrived(since, release) ? change : []));
}

export function featuresOf(release: string): Features {
  const names = [...changesUpTo(release).flatMap(({ gains = [] }) => gains), ...(HISTORY[release]?.backports ?? [])];
  return { ...NO_FEATURES, ...Object.fromEntries(names.map((name) => [name, true])) };
}
