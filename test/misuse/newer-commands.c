/* A driver with two commands that the registry describes incompletely, and that the mock's headers may lack. */
#include <stdint.h>
#include <string.h>

typedef void (*Function)(void);

static int32_t register_border_color(void *device, const void *color, uint32_t is_requested, uint32_t *index) {
  if (!is_requested) *index = 3;
  return 0;
}

/* VK_NOT_READY at first. */
static int32_t session_status(void *device, void *session) {
  static int calls;
  return calls++ == 0;
}

Function vkGetInstanceProcAddr(void *owner, const char *name) {
  if (!strcmp(name, "vkGetDeviceProcAddr")) return (Function)vkGetInstanceProcAddr;
  if (!strcmp(name, "vkRegisterCustomBorderColorEXT")) return (Function)register_border_color;
  if (!strcmp(name, "vkGetGpaSessionStatusAMD")) return (Function)session_status;
  return 0;
}
