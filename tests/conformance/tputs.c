/* Prints what ncurses' tputs makes of a string at the terminal's speed: tputs STRING LINES, in hex on stderr. */
#include <curses.h>
#include <stdio.h>
#include <stdlib.h>
#include <term.h>

static int put(int byte) { return fprintf(stderr, "%02x", byte & 0xff); }

int main(int argc, char **argv) {
  /* xon and pb count only after newterm. */
  if (!newterm(NULL, stdout, stdin)) return 1;
  for (int i = 1; i + 1 < argc; i += 2) {
    fputs("<", stderr);
    tputs(argv[i], atoi(argv[i + 1]), put);
    fputs(">", stderr);
  }
  return 0;
}
