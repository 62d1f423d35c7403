/** Which specifier prints which type. The facts are those of the kernel's headers and its printk-formats page. */

/** How to print the types of one kind. */
export interface TypeSpecifiers {
  /** Spelled as in C, with no qualifier. */
  readonly types: readonly string[];
  /** The usual one comes first. An integer has a decimal one, and then one for hex. */
  readonly specifiers: readonly string[];
  /** The type to cast the value to, because its own differs between kernels. */
  readonly cast?: string;
  /** The function to pass the value through, such as `le32_to_cpu`. */
  readonly convert?: string;
  /** Set when the specifier, or `convert`, takes the address of the variable and not its value. */
  readonly byAddress?: true;
  readonly note?: string;
}

const INT = ["%d", "%x"];
const UNSIGNED = ["%u", "%x"];
const LONG_LONG = ["%lld", "%llx"];
const UNSIGNED_LONG_LONG = ["%llu", "%llx"];

const WIDENED = "%x would show a negative one as 32 bits";
const CONFIGURED_SIZE = "its size depends on the configuration";

export const TYPE_SPECIFIERS: readonly TypeSpecifiers[] = [
  { types: ["bool"], specifiers: ["%d"], note: "for a word, use %s with str_yes_no(x) or str_on_off(x), from 5.18" },
  {
    types: ["char"],
    specifiers: [...UNSIGNED, "%c"],
    note: "unsigned since 6.2; before, it depends on the architecture",
  },
  { types: ["signed char", "s8"], specifiers: ["%d", "%hhx"], note: WIDENED },
  { types: ["unsigned char", "u8"], specifiers: UNSIGNED },
  { types: ["short", "s16"], specifiers: ["%d", "%hx"], note: WIDENED },
  { types: ["unsigned short", "u16"], specifiers: UNSIGNED },
  {
    types: ["int", "s32", "pid_t", "clockid_t"],
    specifiers: INT,
    note: "for an errno's name, use %pe with ERR_PTR(x), from 5.5",
  },
  { types: ["enum"], specifiers: INT, note: "for the name, index an array of strings and use %s" },
  { types: ["unsigned int", "u32", "uid_t", "gid_t", "fmode_t", "vm_fault_t", "acpi_status"], specifiers: UNSIGNED },
  { types: ["long", "intptr_t", "off_t"], specifiers: ["%ld", "%lx"] },
  {
    types: ["unsigned long", "uintptr_t", "pgoff_t", "irq_hw_number_t", "efi_status_t"],
    specifiers: ["%lu", "%lx"],
    note: "it is the type of jiffies",
  },
  { types: ["long long", "s64", "loff_t"], specifiers: LONG_LONG },
  { types: ["unsigned long long", "u64"], specifiers: UNSIGNED_LONG_LONG },
  { types: ["sector_t", "blkcnt_t"], specifiers: UNSIGNED_LONG_LONG, note: "before 5.2, cast it to u64" },
  { types: ["ktime_t"], specifiers: LONG_LONG, note: "it counts nanoseconds; before 4.10, pass ktime_to_ns(x)" },
  { types: ["size_t"], specifiers: ["%zu", "%zx"], note: "it is the type of sizeof and ARRAY_SIZE()" },
  { types: ["ssize_t"], specifiers: ["%zd", "%zx"] },
  { types: ["ptrdiff_t"], specifiers: ["%td", "%tx"], note: "it is the type of one pointer minus another" },
  { types: ["umode_t"], specifiers: [...UNSIGNED, "%o"], note: "permissions are read in octal" },
  { types: ["time64_t"], specifiers: LONG_LONG, note: "for a date, use %ptT with &x, from 5.8" },
  { types: ["dev_t"], specifiers: UNSIGNED, note: "it is usually shown as %u:%u, with MAJOR(x) and MINOR(x)" },
  {
    types: ["cycles_t", "tcflag_t", "blk_status_t", "ino_t", "acpi_size"],
    specifiers: UNSIGNED_LONG_LONG,
    cast: "unsigned long long",
    note: "its size depends on the architecture, the release or the configuration",
  },

  { types: ["phys_addr_t", "resource_size_t"], specifiers: ["%pa", "%pap"], byAddress: true, note: CONFIGURED_SIZE },
  { types: ["dma_addr_t"], specifiers: ["%pad"], byAddress: true, note: CONFIGURED_SIZE },
  { types: ["gfp_t"], specifiers: ["%pGg"], byAddress: true, note: "for the number, use %#x with x" },
  { types: ["netdev_features_t"], specifiers: ["%pNF"], byAddress: true },
  { types: ["uuid_t"], specifiers: ["%pUb", "%pUB"], byAddress: true },
  { types: ["guid_t"], specifiers: ["%pUl", "%pUL"], byAddress: true },
  { types: ["struct in_addr"], specifiers: ["%pI4"], byAddress: true },
  { types: ["struct in6_addr"], specifiers: ["%pI6c", "%pI6"], byAddress: true },
  {
    types: ["struct sockaddr_in", "struct sockaddr_in6", "struct sockaddr_storage"],
    specifiers: ["%pISpc", "%pISc"],
    byAddress: true,
  },

  { types: ["__le16"], specifiers: UNSIGNED, convert: "le16_to_cpu" },
  { types: ["__le32"], specifiers: UNSIGNED, convert: "le32_to_cpu" },
  { types: ["__le64"], specifiers: UNSIGNED_LONG_LONG, convert: "le64_to_cpu" },
  { types: ["__be16"], specifiers: UNSIGNED, convert: "be16_to_cpu" },
  {
    types: ["__be32"],
    specifiers: UNSIGNED,
    convert: "be32_to_cpu",
    note: "for an IPv4 address, use %pI4 with &x",
  },
  { types: ["__be64"], specifiers: UNSIGNED_LONG_LONG, convert: "be64_to_cpu" },
  { types: ["atomic_t"], specifiers: INT, convert: "atomic_read", byAddress: true },
  { types: ["atomic_long_t"], specifiers: ["%ld", "%lx"], convert: "atomic_long_read", byAddress: true },
  { types: ["atomic64_t"], specifiers: LONG_LONG, convert: "atomic64_read", byAddress: true },
  { types: ["refcount_t"], specifiers: UNSIGNED, convert: "refcount_read", byAddress: true },
  { types: ["struct kref"], specifiers: UNSIGNED, convert: "kref_read", byAddress: true },

  {
    types: ["char *"],
    specifiers: ["%s"],
    note: "if the string may lack its NUL, use %.*s with the length and then x",
  },
  { types: ["struct device *"], specifiers: ["%s"], convert: "dev_name" },
  { types: ["struct net_device *"], specifiers: ["%s"], convert: "netdev_name" },
  { types: ["struct pci_dev *"], specifiers: ["%s"], convert: "pci_name" },
  {
    types: ["void *"],
    specifiers: ["%p", "%px"],
    note: "for any pointer; from 4.15, %p prints a hash of it, and %px the real address",
  },
  {
    types: ["cpumask_t", "struct cpumask"],
    specifiers: ["%*pbl", "%*pb"],
    convert: "cpumask_pr_args",
    byAddress: true,
  },
  { types: ["nodemask_t"], specifiers: ["%*pbl", "%*pb"], convert: "nodemask_pr_args", byAddress: true },
  { types: ["float", "double"], specifiers: [], note: "the kernel prints no floating point; scale it to an integer" },
];

const OTHER_SPELLINGS: Readonly<Record<string, string>> = {
  _Bool: "bool",
  u_char: "unsigned char",
  unchar: "unsigned char",
  u_short: "unsigned short",
  ushort: "unsigned short",
  u_int: "unsigned int",
  uint: "unsigned int",
  u_long: "unsigned long",
  ulong: "unsigned long",
};

const QUALIFIERS = /^(?:const|volatile|__iomem|__user|__rcu)$/;
const INTEGER_KEYWORDS = /^(?:signed|unsigned|char|short|int|long)$/;

/** C takes an integer's keywords in any order, and lets `int` and `signed` go unsaid. */
function integerSpelling(keywords: readonly string[]): string {
  const size = keywords.filter((word) => /char|short|long/.test(word)).join(" ") || "int";
  if (keywords.includes("unsigned")) return `unsigned ${size}`;
  return size === "char" && keywords.includes("signed") ? "signed char" : size;
}

/** A type's name as the table has it. */
export function tableSpelling(name: string): string {
  const words = (name.match(/\*|[^\s*]+/g) ?? []).filter((word) => !QUALIFIERS.test(word));
  if (words.length > 0 && words.every((word) => INTEGER_KEYWORDS.test(word))) return integerSpelling(words);
  if (words[0] === "enum" && words.at(-1) !== "*") return "enum";
  const spelled = words.join(" ");
  if (Object.hasOwn(OTHER_SPELLINGS, spelled)) return OTHER_SPELLINGS[spelled];
  return spelled
    .replace(/^__(?=[su]\d+$)|^__kernel_(?=s?size_t$)/, "")
    .replace(/^(u_?)?int(\d+)_t$/, (_, unsigned, bits) => `${unsigned ? "u" : "s"}${bits}`);
}

/** The row of a type, however it is spelled: `long unsigned int`, `__u8` and `const uint8_t` all have one. */
export function specifiersFor(name: string): TypeSpecifiers | undefined {
  const spelled = tableSpelling(name);
  return TYPE_SPECIFIERS.find(({ types }) => types.includes(spelled));
}

/** What to pass for a variable of the row's types, such as `&x` or `le32_to_cpu(x)`. */
export function argumentFor({ cast, convert, byAddress }: TypeSpecifiers, variable: string): string {
  const value = `${cast === undefined ? "" : `(${cast})`}${byAddress ? "&" : ""}${variable}`;
  return convert === undefined ? value : `${convert}(${value})`;
}
