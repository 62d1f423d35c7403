/** The classic surprises, each with the call that shows it. */
import type { State } from "./state.js";

export interface Lesson {
  readonly title: string;
  readonly text: string;
  readonly state: Partial<State>;
}

const ADDRESS = "0xffff888000001000";

export const LESSONS: readonly Lesson[] = [
  {
    title: "Why (____ptrval____)?",
    text: "%p needs a random key, and early in boot there is none, so the kernel prints a placeholder. Set pointer hashing to “hashed” to see the same call a few seconds later.",
    state: { format: "ring at %p", args: [ADDRESS], pointers: "unseeded" },
  },
  {
    title: "%p is not the address",
    text: "%p prints a 32-bit hash: the same pointer always looks the same until a reboot, but the value says nothing about where it points. Change one digit of the first argument. %px prints the real address.",
    state: { format: "%p is really %px", args: [ADDRESS, ADDRESS], size: 48 },
  },
  {
    title: "%pK prints zeros",
    text: "%pK obeys kptr_restrict: 0 hashes, 1 shows the address to privileged readers only, and 2 shows it to nobody. Try the other levels, and the other contexts at level 1.",
    state: { format: "sk %pK", args: [ADDRESS], kptrRestrict: 1, context: "unprivileged" },
  },
  {
    title: "%pE is not %pe",
    text: "%pe names an error. %pE escapes a buffer, so it tries to follow the error pointer, and logs (efault) whatever the error was. The compiler sees only %p. Apply the fix.",
    state: { format: "no clock: %pE", args: ["-ENOMEM"] },
  },
  {
    title: "%pI4 in host order",
    text: "%pI4 prints four bytes in the order in which they lie in memory. 10.0.0.1 held in a little-endian u32 lies there as 1, 0, 0, 10, and needs %pI4h. On s390x, h changes nothing.",
    state: { format: "%pI4 should be %pI4h", args: ["1.0.0.10", "1.0.0.10"], size: 32 },
  },
  {
    title: "Swallowed letters",
    text: "Every letter and digit after %p belongs to the specifier, whether or not it means anything. A missing space, often where two string literals meet, loses a word.",
    state: { format: "moved %pon the list", args: [ADDRESS], size: 40 },
  },
  {
    title: "%ph stops at 64 bytes",
    text: "The width of %ph is the number of bytes, and the kernel silently caps it at 64. These 72 bytes count up to 47, but the output ends at 3f. Use print_hex_dump() for more.",
    state: {
      format: "%72phN",
      args: [Array.from({ length: 72 }, (_, byte) => byte.toString(16).padStart(2, "0")).join("")],
      size: 136,
    },
  },
  {
    title: "Adding up snprintf",
    text: "After n += snprintf(buf + n, 16 - n, …), n is 23 here: past the end. The next call then gets a pointer outside the buffer and a size that has wrapped. scnprintf returns 15, which is always safe to add. Move the slider to see where the two part.",
    state: { format: "rx %u tx %u\\n", args: ["18446744", "1048576"], size: 16 },
  },
  {
    title: "The * bug of Linux 0.12",
    text: "Linux 0.12 takes the argument of a *, and forgets to step past the * itself. It then reads the * as the conversion, prints it as an unknown one, and the d as plain text. See its row among the other kernels below.",
    state: { format: "[%*d]", args: ["5", "42"], size: 16 },
  },
];
