import type { UnixSystem } from "./unix.ts";

const O_CLOEXEC = 0o2000000;

/** Linux with glibc, on x86-64 and arm64. */
// deno-fmt-ignore
export const LINUX: UnixSystem = {
  library: "libc.so.6",
  errnoFunction: "__errno_location",
  pipe: { name: "pipe2", flags: O_CLOEXEC },
  termiosSize: 60,
  flagWordSize: 4,
  flagWords: [
    {
      BRKINT: 0x2, IGNPAR: 0x4, PARMRK: 0x8, ISTRIP: 0x20, INLCR: 0x40, IGNCR: 0x80, ICRNL: 0x100, IXON: 0x400,
      IXANY: 0x800, IXOFF: 0x1000, IMAXBEL: 0x2000,
    },
    { OPOST: 0x1, ONLCR: 0x4 },
    { PARENB: 0x100 },
    {
      ISIG: 0x1, ICANON: 0x2, ECHO: 0x8, ECHOE: 0x10, ECHOK: 0x20, ECHONL: 0x40, NOFLSH: 0x80, ECHOCTL: 0x200,
      ECHOPRT: 0x400, ECHOKE: 0x800, IEXTEN: 0x8000,
    },
  ],
  controlCharsOffset: 17,
  controlChars: {
    DISCARD: 13, EOF: 4, EOL: 11, EOL2: 16, ERASE: 2, ERASEWORD: 14, INTERRUPT: 0, KILL: 3, MIN: 6, QUIT: 1,
    QUOTENEXT: 15, REPRINT: 12, START: 8, STOP: 9, SUSPEND: 10, SWITCH: 7, TIME: 5,
  },
  disabledChar: 0,
  requests: { TIOCGWINSZ: 0x5413, TIOCSWINSZ: 0x5414, FIONREAD: 0x541b, TIOCSTI: 0x5412 },
  EAGAIN: 11,
  O_CLOEXEC,
};
