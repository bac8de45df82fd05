// Speaks the protocol of bench/harness/peer.ts.
#include <stdio.h>
#include <string.h>

#include "scene.h"

int main(void) {
  char name[32];
  for (int count; scanf("%31s %d", name, &count) == 2; fflush(stdout)) {
    const double time = time_workload(name, count);
    if (time >= 0) printf("= %.0f\n", time);
    else if (!strcmp(name, "device")) printf("= %s\n", scene_device_name());
    else if (!strcmp(name, "checksum")) printf("= %u\n", scene_checksum());
    else puts("= none");
  }
  return 0;
}
