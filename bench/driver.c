/* Does one piece of work with libtermkey or ncurses, and prints nanoseconds an item: driver WORK, or driver decode FILE. */
#include <curses.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>
#include <termkey.h>
#include <time.h>

#define CHUNK 1024
#define TERMINAL "xterm-256color"

/* Does a batch and returns how many items it had. */
typedef long (*Work)(void);

static char input[1 << 21];
static size_t input_length;
static TermKey *termkey;
static const char *format;
static volatile long sink;

static long decode(void) {
  TermKeyKey key;
  long count = 0;
  for (size_t at = 0; at < input_length; at += CHUNK) {
    size_t left = input_length - at;
    termkey_push_bytes(termkey, input + at, left < CHUNK ? left : CHUNK);
    while (termkey_getkey(termkey, &key) == TERMKEY_RES_KEY) {
      sink += key.modifiers;
      count++;
    }
  }
  return count;
}

static long cup(void) {
  for (long i = 0; i < 10000; i++) sink += tparm(format, i % 50, i % 199)[3];
  return 10000;
}

static long setaf(void) {
  for (long i = 0; i < 10000; i++) sink += tparm(format, i & 255)[3];
  return 10000;
}

static long sgr(void) {
  for (long i = 0; i < 10000; i++) {
    sink += tparm(format, i & 1, i >> 1 & 1, i >> 2 & 1, i >> 3 & 1, i >> 4 & 1, i >> 5 & 1, i >> 6 & 1, 0L, i >> 7 & 1)[3];
  }
  return 10000;
}

static char frame[1 << 16];
static size_t frame_length;

static int put_byte(int byte) { return frame[frame_length++] = byte; }

/* 24 rows of ten words, each with a move and two colours, into a buffer. */
static long screen(void) {
  static const char *words[] = {"terminal", "keys 123", "a screen", "of words"};
  const char *move = tigetstr("cup"), *foreground = tigetstr("setaf"), *background = tigetstr("setab");
  const char *plain = tigetstr("sgr0");
  frame_length = 0;
  for (long row = 0; row < 24; row++) {
    for (long word = 0; word < 10; word++) {
      tputs(tparm(move, row, word * 8), 1, put_byte);
      tputs(tparm(foreground, row * 10 + word), 1, put_byte);
      tputs(tparm(background, word), 1, put_byte);
      memcpy(frame + frame_length, words[word & 3], 8);
      frame_length += 8;
    }
    tputs(plain, 1, put_byte);
  }
  sink += frame_length;
  return 1;
}

static long load(void) {
  int status;
  for (int i = 0; i < 100; i++) {
    setupterm(TERMINAL, 1, &status);
    sink += tigetstr("cup")[3];
    del_curterm(cur_term);
  }
  return 100;
}

static long construct(void) {
  for (int i = 0; i < 100; i++) termkey_destroy(termkey_new_abstract(TERMINAL, TERMKEY_FLAG_UTF8));
  return 100;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

/* The best of 60 stretches of 10 ms. On a shared machine, the others measure the neighbours. */
static double measure(Work work) {
  double best = 1e18;
  for (int stretch = 0; stretch < 60; stretch++) {
    double start = now();
    long items = 0;
    while (now() - start < 10e6) items += work();
    double each = (now() - start) / items;
    if (each < best) best = each;
  }
  return best;
}

static Work decoding(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file) err(1, "%s", path);
  input_length = fread(input, 1, sizeof input, file);
  fclose(file);
  /* Under xterm-256color, libtermkey misreads SGR mouse reports. */
  termkey = termkey_new_abstract("tmux-256color", TERMKEY_FLAG_UTF8);
  termkey_set_buffer_size(termkey, CHUNK * 2);
  return decode;
}

static Work expanding(const char *capability, Work loop) {
  int status;
  setupterm(TERMINAL, 1, &status);
  format = tigetstr(capability);
  return loop;
}

static Work work_named(const char *name, const char *path) {
  if (strcmp(name, "decode") == 0) return decoding(path);
  if (strcmp(name, "load") == 0) return load;
  if (strcmp(name, "construct") == 0) return construct;
  if (strcmp(name, "cup") == 0) return expanding(name, cup);
  if (strcmp(name, "setaf") == 0) return expanding(name, setaf);
  if (strcmp(name, "sgr") == 0) return expanding(name, sgr);
  if (strcmp(name, "screen") == 0) return expanding("cup", screen);
  errx(2, "unknown work: %s", name);
}

int main(int argc, char **argv) {
  if (argc < 2) errx(2, "usage: driver WORK [FILE]");
  printf("%f\n", measure(work_named(argv[1], argv[2])));
  return 0;
}
