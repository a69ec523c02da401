/* Stands in for macOS's C library on Linux: its poll(2) refuses a descriptor of /dev/tty at once, with POLLNVAL. */

#define _GNU_SOURCE
#include <poll.h>
#include <stddef.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

static int is_dev_tty(int fd) {
  struct stat status;
  return fstat(fd, &status) == 0 && S_ISCHR(status.st_mode) && status.st_rdev == makedev(5, 0);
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
