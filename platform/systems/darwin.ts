import type { UnixSystem } from "./unix.ts";

/** macOS, as Apple's headers give it. */
// deno-fmt-ignore
export const DARWIN: UnixSystem = {
  library: "/usr/lib/libSystem.B.dylib",
  errnoFunction: "__error",
  pipe: { name: "pipe", flags: 0 },
  termiosSize: 72,
  flagWordSize: 8,
  flagWords: [
    {
      BRKINT: 0x2, IGNPAR: 0x4, PARMRK: 0x8, ISTRIP: 0x20, INLCR: 0x40, IGNCR: 0x80, ICRNL: 0x100, IXON: 0x200,
      IXOFF: 0x400, IXANY: 0x800, IMAXBEL: 0x2000,
    },
    { OPOST: 0x1, ONLCR: 0x2 },
    { PARENB: 0x1000 },
    {
      ECHOKE: 0x1, ECHOE: 0x2, ECHOK: 0x4, ECHO: 0x8, ECHONL: 0x10, ECHOPRT: 0x20, ECHOCTL: 0x40, ISIG: 0x80,
      ICANON: 0x100, IEXTEN: 0x400, NOFLSH: 0x80000000,
    },
  ],
  controlCharsOffset: 32,
  controlChars: {
    DISCARD: 15, DSUSPEND: 11, EOF: 0, EOL: 1, EOL2: 2, ERASE: 3, ERASEWORD: 4, INTERRUPT: 8, KILL: 5, MIN: 16, QUIT: 9,
    QUOTENEXT: 14, REPRINT: 6, START: 12, STATUS: 18, STOP: 13, SUSPEND: 10, TIME: 17,
  },
  disabledChar: 0xff,
  requests: { TIOCGWINSZ: 0x40087468, TIOCSWINSZ: 0x80087467, FIONREAD: 0x4004667f, TIOCSTI: 0x80017472 },
  EAGAIN: 35,
  O_CLOEXEC: 0x1000000,
};
