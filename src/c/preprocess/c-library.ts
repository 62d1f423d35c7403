/** The headers of ISO C, POSIX and glibc. Those that a compiler brings, such as `stdarg.h`, are not among them. */

const PLAIN =
  "aio|alloca|argp|assert|byteswap|complex|ctype|dirent|dlfcn|elf|endian|err|errno|error|execinfo|fcntl|fenv|fnmatch|" +
  "getopt|glob|grp|iconv|ifaddrs|inttypes|libgen|libintl|locale|malloc|math|netdb|poll|pthread|pwd|regex|sched|" +
  "semaphore|setjmp|signal|spawn|stdio|stdlib|string|strings|syslog|termios|threads|time|unistd|wchar|wctype";
const IN_SYS =
  "epoll|eventfd|file|inotify|ioctl|ipc|mman|mount|param|poll|prctl|ptrace|queue|resource|select|shm|socket|stat|" +
  "statvfs|syscall|sysinfo|sysmacros|time|timerfd|types|uio|un|utsname|wait|xattr";
const C_LIBRARY = /* @__PURE__ */ new RegExp(String.raw`^(?:${PLAIN}|sys/(?:${IN_SYS})|(?:arpa|netinet)/\w+)\.h$`);

export function isOfCLibrary(name: string): boolean {
  return C_LIBRARY.test(name);
}
