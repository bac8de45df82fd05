/*
 * Preloaded ahead of nouveau's shim, which answers the query for depth-culling sizes with zeros that NVK then divides
 * by. Refused, as an older kernel does, the query leaves NVK working without that optimisation.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>

#define GET_ZCULL_INFO ('d' << 8 | 0x53)

int ioctl(int file, unsigned long request, void *argument) {
  static int (*next)(int, unsigned long, void *);
  if (!next) next = dlsym(RTLD_NEXT, "ioctl");
  if ((request & 0xffff) != GET_ZCULL_INFO) return next(file, request, argument);
  errno = EINVAL;
  return -1;
}
