/** The functions and macros that take a printk format, and which of their arguments it is. */

export interface Printer {
  /** Counted from 0. Absent when only the name suggests a printer: the format is then the first string with a `%`. */
  readonly formatIndex?: number;
  /** Whether the format's arguments follow it, rather than a `va_list`. */
  readonly isVariadic: boolean;
  /** Whether so little is known of it that `%f` or a bare `%` may be right. */
  readonly mayHaveOwnConversions?: boolean;
  /** Named by the user, whose word stands even in the file that defines it. */
  readonly isOwn?: boolean;
}

const LEVEL = "(?:emerg|alert|crit|err|warn|notice|info|dbg|vdbg)";
const RATE = "(?:_once|_ratelimited)?";
const OBJECTS =
  "(?:dev|netdev|pci|phydev|wiphy|ibdev|drm|v4l2|usb|hid|bt_dev|ata_(?:port|link|dev)|acpi_handle|xfs|btrfs|f2fs|kunit|nfc|fb)";

/** By the index of the format. */
const VARIADIC: readonly (readonly string[])[] = [
  [
    `pr_(?:${LEVEL}|debug|devel|cont|warning)${RATE}`,
    `printk(?:_deferred)?${RATE}`,
    `net_${LEVEL}_ratelimited`,
    `DRM_(?:ERROR|WARN|NOTE|INFO|DEBUG(?:_DRIVER|_KMS|_ATOMIC)?)(?:_ONCE|_RATELIMITED)?`,
    "BT_(?:ERR|WARN|INFO|DBG)|no_printk|early_printk|trace_printk|TP_printk|panic|request_module|kdb_printf",
  ],
  [
    `${OBJECTS}_${LEVEL}${RATE}`,
    "drm_dbg_(?:core|driver|kms|atomic|prime|vbl|state|lease|dp)|DRM_DEV_(?:ERROR|INFO|DEBUG)|drm_printf",
    "sprintf|kasprintf|seq_printf|seq_buf_printf|trace_seq_printf|sysfs_emit|audit_log_format|add_uevent_var",
    "WARN|WARN_ONCE|WARN_RATELIMIT|dev_WARN|netdev_WARN|netdev_WARN_ONCE|dev_set_name|kobject_set_name",
    "NL_SET_ERR_MSG_FMT(?:_MOD)?",
  ],
  [
    "snprintf|scnprintf|devm_kasprintf|sysfs_emit_at|kthread_(?:run|create)|WARN_TAINT(?:_ONCE)?|dev_WARN_ONCE|drm_WARN(?:_ONCE)?",
    "dev_(?:err|warn)_probe|dev_err_(?:ptr|cast)_probe|(?:dev|netdev|sdev|scmd|shost)_printk",
  ],
  [`netif_${LEVEL}`, "v4l2_dbg"],
  ["netif_printk"],
];
const WITH_VA_LIST = ["vprintk", "vsprintf|kvasprintf|seq_vprintf", "vsnprintf|vscnprintf"];

function anchored(alternatives: readonly string[]): RegExp {
  return new RegExp(`^(?:${alternatives.join("|")})$`);
}

/** Later entries win, so that `v4l2_dbg` overrides the pattern that it also matches. */
const KNOWN: readonly (readonly [RegExp, Printer])[] = [
  // The wrappers that drivers make for themselves.
  [
    /^(?:\w+_)?(?:dbg|debug|err|warn|info|DBG|DEBUG|ERR|ERROR|WARN|INFO)(?:_\w+)?$/,
    { isVariadic: false, mayHaveOwnConversions: true },
  ],
  // BPF programs have a printf of their own.
  [/^(?!bpf_)\w*print[fk]$/, { isVariadic: false }],
  ...WITH_VA_LIST.map((names, formatIndex) => [anchored([names]), { formatIndex, isVariadic: false }] as const),
  ...VARIADIC.map((names, formatIndex) => [anchored(names), { formatIndex, isVariadic: true }] as const),
];

/** Returns a look-up over the kernel's printers and the user's. */
export function printerFinder(own: ReadonlyMap<string, Printer> = new Map()): (name: string) => Printer | undefined {
  const any = new RegExp(KNOWN.map(([pattern]) => pattern.source).join("|"));
  return (name) =>
    own.get(name) ?? (any.test(name) ? KNOWN.findLast(([pattern]) => pattern.test(name))?.[1] : undefined);
}
