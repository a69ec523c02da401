/*
 * In LD_PRELOAD, this gives Linux the habits of macOS's kernel that matter to a terminal:
 *
 * 1. poll(2) refuses a descriptor of /dev/tty at once, with POLLNVAL.
 * 2. Such a descriptor means the caller's controlling terminal at each call, so without one every call gives EIO.
 * 3. A job that reads its terminal or sets it up from the background is stopped, and the call then gives EINTR.
 * 4. A read of no bytes returns before any check of job control.
 *
 * It also stands in for the C library when that is opened for FFI, and hands itself on to every child.
 */

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <sys/uio.h>
#include <termios.h>
#include <unistd.h>

static const char *own_path;
static char preload[4096];
static __typeof__(dlopen) *real_dlopen;
static __typeof__(tcgetattr) *real_tcgetattr;
static __typeof__(tcsetattr) *real_tcsetattr;
static __typeof__(posix_spawn) *real_spawn, *real_spawnp;

__attribute__((constructor)) static void start(void) {
  Dl_info info;
  dladdr(start, &info);
  own_path = info.dli_fname;
  snprintf(preload, sizeof preload, "LD_PRELOAD=%s", own_path);
  real_dlopen = dlsym(RTLD_NEXT, "dlopen");
  real_tcgetattr = dlsym(RTLD_NEXT, "tcgetattr");
  real_tcsetattr = dlsym(RTLD_NEXT, "tcsetattr");
  real_spawn = dlsym(RTLD_NEXT, "posix_spawn");
  real_spawnp = dlsym(RTLD_NEXT, "posix_spawnp");
}

static int fail(int error) {
  errno = error;
  return -1;
}

static int is_dev_tty(int fd) {
  struct stat status;
  return fstat(fd, &status) == 0 && S_ISCHR(status.st_mode) && status.st_rdev == makedev(5, 0);
}

/* The terminal's foreground group, or -1 unless it is the caller's controlling terminal. */
static pid_t foreground_of(int fd) {
  pid_t group;
  int saved = errno;
  int result = syscall(SYS_ioctl, fd, TIOCGPGRP, &group);
  errno = saved;
  return result == 0 ? group : -1;
}

static int leads_nowhere(int fd) {
  return is_dev_tty(fd) && foreground_of(fd) < 0;
}

/* The error of a call that job control guards with `signal`, or 0 if the call may go on. */
static int check_job(int fd, int signal) {
  if (leads_nowhere(fd)) return EIO;
  pid_t foreground = foreground_of(fd);
  if (foreground <= 0 || foreground == getpgrp()) return 0;
  struct sigaction action;
  sigset_t blocked;
  sigaction(signal, NULL, &action);
  pthread_sigmask(SIG_BLOCK, NULL, &blocked);
  if (action.sa_handler == SIG_IGN || sigismember(&blocked, signal)) return 0;
  /* Linux stops the job at these calls, which change nothing. It gives EIO if no shell could continue the job. */
  char none;
  long result = signal == SIGTTIN ? syscall(SYS_read, fd, &none, 0) : syscall(SYS_ioctl, fd, TCSBRK, 1);
  return result < 0 && errno == EIO ? EIO : EINTR;
}

int poll(struct pollfd *requests, nfds_t count, int milliseconds) {
  int refused = 0;
  for (nfds_t i = 0; i < count; i++) {
    requests[i].revents = is_dev_tty(requests[i].fd) ? POLLNVAL : 0;
    if (requests[i].revents) refused++;
  }
  if (refused > 0) return refused;
  struct timespec timeout = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
  return ppoll(requests, count, milliseconds < 0 ? NULL : &timeout, NULL);
}

ssize_t readv(int fd, const struct iovec *parts, int count) {
  size_t size = 0;
  for (int i = 0; i < count; i++) size += parts[i].iov_len;
  if (size == 0) return 0;
  int error = check_job(fd, SIGTTIN);
  return error ? fail(error) : syscall(SYS_readv, fd, parts, count);
}

ssize_t read(int fd, void *buffer, size_t size) {
  return readv(fd, &(struct iovec){buffer, size}, 1);
}

ssize_t write(int fd, const void *buffer, size_t size) {
  return leads_nowhere(fd) ? fail(EIO) : syscall(SYS_write, fd, buffer, size);
}

int ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  int changes = request == TIOCSTI || request == TIOCSWINSZ || (request >= TCSETS && request <= TCSETSF);
  int error = changes ? check_job(fd, SIGTTOU) : leads_nowhere(fd) ? EIO : 0;
  return error ? fail(error) : syscall(SYS_ioctl, fd, request, argument);
}

int tcgetattr(int fd, struct termios *settings) {
  return leads_nowhere(fd) ? fail(EIO) : real_tcgetattr(fd, settings);
}

int tcsetattr(int fd, int action, const struct termios *settings) {
  int error = check_job(fd, SIGTTOU);
  return error ? fail(error) : real_tcsetattr(fd, action, settings);
}

int tcdrain(int fd) {
  int error = check_job(fd, SIGTTOU);
  return error ? fail(error) : syscall(SYS_ioctl, fd, TCSBRK, 1);
}

int isatty(int fd) {
  struct termios settings;
  return tcgetattr(fd, &settings) == 0;
}

void *dlopen(const char *path, int flags) {
  return real_dlopen(path && strcmp(path, "libc.so.6") == 0 ? own_path : path, flags);
}

/* Declares `name` as `env` with this library in it. It is on the stack, because the caller may be a child of vfork. */
#define WITH_PRELOAD(name, env)                                 \
  size_t size = 0;                                              \
  while (env && env[size]) size++;                              \
  char *name[size + 2];                                         \
  for (size_t i = 0; i < size; i++) name[i] = env[i];           \
  name[size] = preload;                                         \
  name[size + 1] = NULL

int execve(const char *path, char *const args[], char *const env[]) {
  WITH_PRELOAD(longer, env);
  return syscall(SYS_execve, path, args, longer);
}

int execvp(const char *file, char *const args[]) {
  WITH_PRELOAD(longer, environ);
  return execvpe(file, args, longer);
}

int posix_spawn(pid_t *pid, const char *path, const posix_spawn_file_actions_t *actions,
                const posix_spawnattr_t *attributes, char *const args[], char *const env[]) {
  WITH_PRELOAD(longer, env);
  return real_spawn(pid, path, actions, attributes, args, longer);
}

int posix_spawnp(pid_t *pid, const char *file, const posix_spawn_file_actions_t *actions,
                 const posix_spawnattr_t *attributes, char *const args[], char *const env[]) {
  WITH_PRELOAD(longer, env);
  return real_spawnp(pid, file, actions, attributes, args, longer);
}
