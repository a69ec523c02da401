/*
 * Plays the terminal for an app on a pseudo-terminal, and prints nanoseconds:
 *
 *   terminal start COMMAND...        from starting the app until it has answered one key
 *   terminal roundtrip COMMAND...    from typing a key until its answer, as the median of many
 *   terminal flood FILE COMMAND...   for each key, when the ASCII text in FILE is typed as fast as the app takes it
 *
 * The app prints the line "#0" when it is ready. At each "!" it prints "#" and the number of keys that it has read.
 */
#include <err.h>
#include <pty.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define ROUND_TRIPS 3001
#define FLOOD_REPEATS 4
#define PATIENCE_SECONDS 120

static int master;
static FILE *app_output;
static long keys_typed;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

static void type(const char *text, size_t length) {
  keys_typed += length;
  while (length > 0) {
    ssize_t written = write(master, text, length);
    if (written < 0) err(1, "typing");
    text += written;
    length -= written;
  }
}

/* Waits for the app's next count, and fails unless it has read every key. Other lines go to stderr. */
static void await_count(void) {
  char line[4096];
  while (fgets(line, sizeof line, app_output)) {
    long count;
    const char *mark = strrchr(line, '#');
    if (!mark || sscanf(mark, "#%ld", &count) != 1) {
      fputs(line, stderr);
      continue;
    }
    if (count != keys_typed) errx(1, "the app read %ld keys of %ld", count, keys_typed);
    return;
  }
  errx(1, "the app ended");
}

static void round_trip(void) {
  type("!", 1);
  await_count();
}

static int by_size(const void *left, const void *right) {
  double difference = *(const double *)left - *(const double *)right;
  return (difference > 0) - (difference < 0);
}

static double median_round_trip(void) {
  static double times[ROUND_TRIPS];
  for (int i = 0; i < ROUND_TRIPS; i++) {
    double start = now();
    round_trip();
    times[i] = now() - start;
  }
  qsort(times, ROUND_TRIPS, sizeof *times, by_size);
  return times[ROUND_TRIPS / 2];
}

static double flood(const char *path) {
  static char text[1 << 21];
  FILE *file = fopen(path, "rb");
  if (!file) err(1, "%s", path);
  size_t length = fread(text, 1, sizeof text, file);
  fclose(file);
  double start = now();
  for (int i = 0; i < FLOOD_REPEATS; i++) type(text, length);
  round_trip();
  return (now() - start) / (FLOOD_REPEATS * length);
}

static pid_t start_app(char **command) {
  struct winsize size = {.ws_row = 24, .ws_col = 80};
  pid_t app = forkpty(&master, NULL, NULL, &size);
  if (app < 0) err(1, "forkpty");
  if (app == 0) {
    execvp(command[0], command);
    err(1, "%s", command[0]);
  }
  app_output = fdopen(master, "r");
  return app;
}

int main(int argc, char **argv) {
  if (argc < 3) errx(2, "usage: terminal start|roundtrip|flood FILE COMMAND...");
  const char *work = argv[1];
  int is_flood = strcmp(work, "flood") == 0;
  alarm(PATIENCE_SECONDS);

  double start = now();
  pid_t app = start_app(argv + (is_flood ? 3 : 2));
  await_count();
  round_trip();
  double result = now() - start;
  if (is_flood) result = flood(argv[2]);
  if (strcmp(work, "roundtrip") == 0) result = median_round_trip();

  kill(app, SIGKILL);
  waitpid(app, NULL, 0);
  printf("%f\n", result);
  return 0;
}
